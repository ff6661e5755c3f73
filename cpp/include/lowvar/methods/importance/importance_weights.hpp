// The estimators of importance sampling from a stratified mixture, on any sampler's points.
#pragma once

#include "lowvar/engine/problem.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/methods/importance/options.hpp"
#include "lowvar/methods/importance/proposal_checks.hpp"

namespace lowvar::detail {

/// The log of what divides the target at each draw.
inline Vector log_denominators(const MixtureSample& sample, ImportanceMethod method) {
  Vector own = large_vector(sample.points.rows());
  for (Index i = 0; i < own.size(); ++i) {
    own[i] = sample.log_terms(i, sample.owner[i]);
    require(own[i] > -infinity, "proposal ", sample.owner[i],
            " has density 0 at one of its own draws");
  }
  if (method == ImportanceMethod::power) {
    return rowwise_log_sum_exp(Matrix(2 * sample.log_terms)) - own;
  }
  if (method != ImportanceMethod::plain) return large_copy(sample.log_mixture);
  for (Index i = 0; i < own.size(); ++i) own[i] -= std::log(sample.shares[sample.owner[i]]);
  return own;
}

struct WeightedValues {
  Matrix columns;  // the weights times f - centres, then the weights, all over exp(log_unit)
  double log_unit = 0;
  Vector centres;
  double log_rounding = 0;  // of the target, where it is heaviest
  Provenance doubts;
};

/// Measures f from its weighted mean, or the errors of a ratio's two parts would cancel.
inline void centre_values(Matrix& f, const Vector& weights, WeightedValues& weighted) {
  const Index heaviest = std::max_element(weights.begin(), weights.end()) - weights.begin();
  for (Index j = 0; j < f.cols(); ++j) {
    warn_of_rare_event(extremes_of(f.col(j)), real(f.rows()), weighted.doubts);
    const double origin = f(heaviest, j);
    weighted.centres[j] =
        origin + ((f.col(j).array() - origin) * weights.array()).sum() / weights.sum();
    f.col(j).array() -= weighted.centres[j];
  }
}

inline WeightedValues weigh(const MixtureSample& sample, const Function& log_target,
                            const ImportanceOptions& options) {
  Vector w = evaluate_log_density(log_target, sample.points, "log_target", options.threads);
  const Vector denominators = log_denominators(sample, options.method);
  w -= denominators;
  Indices support = large_list(w.size());
  for (Index i = 0; i < w.size(); ++i) {
    if (w[i] > vanishing) support.push_back(i);
  }
  if (support.empty()) {
    throw IdentifiabilityError(
        "the target has density 0 at every draw; move or widen the proposals");
  }
  WeightedValues weighted;
  Index heaviest = 0;
  weighted.log_unit = w.maxCoeff(&heaviest);
  weighted.log_rounding =
      roundoff(log_target) * (1 + std::abs(weighted.log_unit + denominators[heaviest]));
  w = exp_or_zero(w.array() - weighted.log_unit);
  Matrix f(length(support), 0);  // f need not be defined where the target vanishes
  if (options.f) {
    f = evaluate_rows(options.f, sample.points(support, Eigen::indexing::all), "f",
                      options.threads);
  }
  weighted.centres.setZero(std::max<Index>(f.cols(), 1));
  if (options.self_normalized) centre_values(f, w(support), weighted);
  weighted.columns = large_copy(Matrix::Zero(w.size(), f.cols() + 1));
  for (Index j = 0; j < f.cols(); ++j) {
    poll_before_pass(f.size());
    for (Index i = 0; i < f.rows(); ++i) weighted.columns(support[i], j) = w[support[i]] * f(i, j);
  }
  weighted.columns.col(f.cols()) = w;
  return weighted;
}

/// Minimizes the pilot's estimate of the second moment, sum of y^2 q* / (shares . q), which is
/// convex in the shares.
inline Vector tuned_shares(const MixtureSample& pilot, Vector values) {
  constexpr double defensive = 0.1;  // of the draws stay evenly spread, for what the pilot missed
  if (normalize_columns(values)[0] == 0) return pilot.shares;
  const Matrix ratios = pilot.density_ratios();
  Vector shares = pilot.shares;
  for (int iteration = 0; iteration < 100; ++iteration) {
    poll_before_pass(ratios.size());
    const Vector mixture = ratios * shares;
    const Vector pulls = values.cwiseQuotient(mixture).cwiseAbs2();
    for (Index j = 0; j < shares.size(); ++j) {
      shares[j] *= std::sqrt(ratios.col(j).dot(pulls)) + 1e-12;
    }
    shares /= shares.sum();
  }
  return (1 - defensive) * shares.array() + defensive / real(shares.size());
}

/// The means of the weighted columns. Where the method asks, the controls are q_j / q* (4, 14).
inline VectorEstimate average(const MixtureSample& sample, const WeightedValues& weighted,
                              const ImportanceOptions& options) {
  const ImportanceMethod how = options.method;
  const Index k = sample.shares.size();
  const bool independent = impl(options.sampler)->traits(sample.points.cols()).independent;
  EstimateOptions estimator;
  estimator.threads = options.threads;
  if (k > 1 && (how == ImportanceMethod::automatic || how == ImportanceMethod::regression ||
                how == ImportanceMethod::likelihood)) {
    estimator.controls = large_copy(sample.density_ratios().rightCols(k - 1));
    estimator.control_means.setOnes(k - 1, 1);
    estimator.coefficient = how == ImportanceMethod::automatic    ? Strategy::automatic
                            : how == ImportanceMethod::regression ? Strategy::mc
                                                                  : Strategy::likelihood;
  } else if (independent) {
    estimator.strata = sample.owner;
  }
  if (!independent) estimator.replicates = sample.replicate;
  const Matrix& columns = weighted.columns;
  const Index outputs = weighted.centres.size();
  const auto used = columns.leftCols(options.self_normalized ? outputs + 1 : outputs);
  VectorEstimate result = estimate_columns(used, estimator);
  if (k > 1 && how != ImportanceMethod::plain) {
    check_densities(sample, independent, result);
  }
  withdraw(result, "rare_residual");  // a target may well be a combination of the proposals
  result.effective_sample_size = effective_size(columns.col(columns.cols() - 1));
  const bool proportional = result.effective_sample_size > (1 - 1e-9) * real(columns.rows());
  const bool varied = result.standard_error.head(outputs).minCoeff() > 0;
  if (proportional && (!options.f || (options.self_normalized && varied))) {
    withdraw(result, "no_variation");
  }
  if (!options.f || options.self_normalized) {
    warn_of_few_effective_draws(result.effective_sample_size, "the target", result);
  }
  inherit_warnings(result, weighted.doubts.diagnostics);
  return result;
}

/// From those means to the integrals, the expectations or their logarithms, by the delta method.
inline VectorEstimate rescale(const VectorEstimate& raw, const WeightedValues& weighted,
                              const ImportanceOptions& options) {
  const Index outputs = weighted.centres.size();
  const double divisor = options.self_normalized ? raw.value[outputs] : 1;
  const double log_unit = options.self_normalized ? 0 : weighted.log_unit;
  Vector value(outputs);
  Matrix changes = Matrix::Zero(outputs, raw.size());
  for (Index j = 0; j < outputs; ++j) {
    const double excess = raw.value[j] / divisor;
    const double mean = excess + weighted.centres[j];
    require(!options.log || mean > 0, "log needs a positive estimate, but this one is not",
            options.f ? "" : "; method \"likelihood\" keeps it so");
    require(options.log || std::abs(log_unit) < 700, "the integral is of the order of exp(",
            log_unit, "), beyond a double; set log");
    const double slope = (options.log ? 1 / mean : std::exp(log_unit)) / divisor;
    value[j] = options.log ? std::log(mean) + log_unit : mean * std::exp(log_unit);
    changes(j, j) = slope * raw.standard_error[j];
    if (options.self_normalized) {
      changes(j, outputs) = -slope * excess * raw.standard_error[outputs];
    }
  }
  VectorEstimate result = propagate(raw, value, changes);
  // A ratio is free of the rounding of the target's constant.
  double relative = roundoff(options.f);
  respect_log_rounding(weighted.log_rounding, relative, result);
  if (options.self_normalized) relative = roundoff(options.f);
  for (Index j = 0; j < outputs; ++j) {
    const double least = relative * (options.log ? 1 : std::abs(value[j]));
    result.standard_error[j] = std::max(result.standard_error[j], least);
  }
  return result;
}

/// A sample seldom reaches the region that makes a variance infinite, so look there: along each
/// axis of each proposal, see how fast the weight grows as the tail probability falls.
inline void probe_tails(const Mixture& mixture, const Vector& shares, const Function& log_target,
                        double log_largest, const ImportanceOptions& options, Provenance& result) {
  constexpr double depths[] = {1e-5, 1e-9, 1 - 1e-5, 1 - 1e-9};  // a sample's edge, and beyond it
  const double decades = std::log(depths[0] / depths[1]);
  const Index axes = std::min<Index>(mixture.dim(), 32);
  Matrix cube = Matrix::Constant(4 * axes * mixture.size(), mixture.dim(), 0.5);
  Indices owners(cube.rows());
  for (Index i = 0; i < cube.rows(); ++i) {
    cube(i, i / 4 % axes) = depths[i % 4];
    owners[i] = i / (4 * axes);
  }
  const MixtureSample probes = mixture.transform(std::move(cube), owners, shares);
  Matrix target, f;
  evaluate(log_target, probes.points, target);
  const auto log_weight = [&](Index i) {
    return target(i, 0) - (options.method == ImportanceMethod::plain
                               ? probes.log_terms(i, owners[i])
                               : probes.log_mixture[i]);
  };
  const auto heavy = [](double index) { return index > 0.5 && index < infinity; };
  for (Index i = 0; i < target.rows(); i += 2) {
    double index = (log_weight(i + 1) - log_weight(i)) / decades;
    if (!(heavy(index) && log_weight(i + 1) > log_largest - 1)) continue;
    if (options.f && !options.self_normalized) {  // f may vanish there, as for a rare event
      evaluate(options.f, probes.points.middleRows(i, 2), f);
      index += std::log(stable_norm(f.row(1)) / stable_norm(f.row(0))) / decades;
      if (!heavy(index)) continue;
    }
    result.tail_index = std::fmax(result.tail_index, index);
    warn(result, "heavy_tail",
         text("far out in proposal ", owners[i], " the weights grow with a tail index of about ",
              std::round(100 * index) / 100,
              "; above 0.5 the variance is infinite. Add a proposal with heavier tails"));
  }
}

inline void check_importance_options(const ImportanceOptions& options, Index dim, Index proposals) {
  require(options.f || !options.self_normalized,
          "self_normalized needs f, whose expectation it gives");
  require(options.n >= 1, "n must be at least 1");
  random_traits(options.sampler, dim, options.replicates);
  require_memory(real(options.n) * real(2 * dim + 4 * proposals + 8),
                 "importance_sampling holds all its draws, so lower n");
}

struct ImportanceRun {
  VectorEstimate result;
  Vector shares;       // as drawn
  double log_largest;  // of the weights
  double log_error;    // the least of the outputs', on the same scale
};

inline ImportanceRun sample_and_weigh(const Mixture& mixture, const Vector& shares,
                                      const Function& log_target, const ImportanceOptions& options,
                                      std::uint64_t seed) {
  std::vector<Key> keys(options.replicates);
  for (Index r = 0; r < options.replicates; ++r) keys[r] = replicate_key(seed, r);
  const MixtureSample sample = mixture.draw(options.sampler, options.n, shares, keys);
  const WeightedValues weighted = weigh(sample, log_target, options);
  const VectorEstimate raw = average(sample, weighted, options);
  ImportanceRun run{rescale(raw, weighted, options), sample.shares, weighted.log_unit,
                    weighted.log_unit + std::log(std::max(raw.standard_error.minCoeff(), epsilon))};
  run.result.seed = seed;
  return run;
}

}  // namespace lowvar::detail
