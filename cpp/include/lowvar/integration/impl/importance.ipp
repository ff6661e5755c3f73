#pragma once

#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/integration/importance.hpp"
#include "lowvar/methods/importance/importance_method.hpp"

namespace lowvar {

LOWVAR_INLINE VectorEstimate importance_sampling_columns(const Function& log_target,
                                                         const std::vector<Distribution>& proposals,
                                                         const ImportanceOptions& options) {
  using namespace detail;
  const Mixture mixture(proposals, options.threads);
  const Index k = mixture.size();
  Vector shares = options.shares;
  if (shares.size() == 0) shares.setConstant(k, 1 / real(k));
  require(shares.size() == k, "shares must have one entry for each of the ", k, " proposals, not ",
          shares.size());
  check_probabilities(shares, "shares");
  require(
      options.lower.size() == 0 && options.upper.size() == 0,
      "bounds are for learned proposals; with your own, return -inf from log_target outside them");
  check_importance_options(options, mixture.dim(), k);
  Monitor monitor(options);
  ImportanceOptions seeded = options;
  seeded.seed = seed_or_entropy(options.seed);
  Learned pilots;
  if (options.tune_shares && k > 1) {
    const Count n =
        std::max<Count>(asked_n(options) / 8, 64 * k);  // cheap, yet sees every proposal
    Matrix pilot_points;
    MixtureDraws drawn = mixture.draw(options.sampler, Vector::Zero(k),
                                      mixture.balanced_sizes(options.sampler, real(n), shares),
                                      {replicate_key(*seeded.seed, pilot_replicate)}, pilot_points);
    const TargetDraws pilot(std::move(drawn), pilot_points, log_target, options.f, options.threads);
    shares = tuned_shares(pilot, {pilot, options});
    pilots.evaluations = pilot.size();
  }
  ImportanceSampler method(mixture, shares, log_target, seeded, pilots);
  return run_in_stages(method, options, monitor).estimate;
}

LOWVAR_INLINE Estimate importance_sampling(const Function& log_target,
                                           const std::vector<Distribution>& proposals,
                                           const ImportanceOptions& options) {
  return detail::only_output(importance_sampling_columns(log_target, proposals, options),
                             "call importance_sampling_columns");
}

}  // namespace lowvar
