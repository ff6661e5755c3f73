#pragma once

#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/integration/importance.hpp"
#include "lowvar/methods/importance/importance_weights.hpp"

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
  const std::uint64_t seed = seed_or_entropy(options.seed);
  Count spent = 0;
  if (options.tune_shares && k > 1) {
    const Count n = std::max<Count>(options.n / 8, 64 * k);  // cheap, yet sees every proposal
    const MixtureSample pilot =
        mixture.draw(options.sampler, n, shares, {replicate_key(seed, pilot_replicate)});
    shares = tuned_shares(pilot, weigh(pilot, log_target, options).columns.col(0));
    spent = pilot.points.rows();
  }
  ImportanceRun run = sample_and_weigh(mixture, shares, log_target, options, seed);
  check_support(mixture, run.shares, options.method == ImportanceMethod::plain, log_target,
                options.self_normalized ? Function() : options.f, run.log_error, run.result);
  probe_tails(mixture, run.shares, log_target, run.log_largest, options, run.result);
  run.result.n += spent;
  return std::move(run.result);
}

LOWVAR_INLINE Estimate importance_sampling(const Function& log_target,
                                           const std::vector<Distribution>& proposals,
                                           const ImportanceOptions& options) {
  return detail::only_output(importance_sampling_columns(log_target, proposals, options),
                             "call importance_sampling_columns");
}

}  // namespace lowvar
