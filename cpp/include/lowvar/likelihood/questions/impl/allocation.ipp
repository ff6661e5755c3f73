#pragma once

#include "lowvar/likelihood/questions/allocation.hpp"
#include "lowvar/likelihood/questions/forecast.hpp"

namespace lowvar::detail {

/// max(least, lambda wanted), with the lambda that adds `budget` to the sum.
inline Vector raise_towards(const Vector& least, const Vector& wanted, double budget) {
  Vector rising = wanted;  // 0 for those that stay at their least
  for (;;) {
    const double lambda = (budget + (rising.array() > 0).select(least, 0).sum()) / rising.sum();
    const Vector still = (lambda * rising.array() > least.array()).select(rising, 0);
    if (still == rising || still.isZero(0)) return least.cwiseMax(lambda * rising);
    rising = still;
  }
}

/// With r_j^2 = part_j / m_j, one more draw of j lowers the variance by r_j^2. Neyman's step
/// m_j <- lambda m_j r_j is the best for the present estimator, so it never raises the variance of
/// the best one. A power of r_j goes further, for as long as that gains.
inline Vector best_counts(const VarianceForecast& forecast, const Vector& now, double budget) {
  constexpr int max_steps = 40;
  constexpr double near_best = 0.01;  // of the variance, which is convex in the counts
  Vector counts = now.array() + budget / real(now.size());
  Vector parts = forecast(counts);
  double power = 1;
  for (int step = 0; step < max_steps; ++step) {
    const Eigen::ArrayXd gains = (counts.array() > 0).select(parts.cwiseQuotient(counts), 0);
    const double most_to_gain = ((counts - now).array() * (gains.maxCoeff() - gains)).sum();
    if (!(most_to_gain > near_best * parts.sum())) break;
    const Vector wanted = counts.array() * (gains / gains.maxCoeff()).pow(power / 2);
    const Vector trial = raise_towards(now, wanted, budget);
    const Vector trial_parts = forecast(trial);
    if (trial_parts.sum() < parts.sum()) {
      counts = trial;
      parts = trial_parts;
      power *= 1.5;
    } else if (std::exchange(power, 1) == 1) {
      break;
    }
  }
  return counts;
}

/// Whole numbers that sum to `total`, by rounding the running sum.
inline Vector rounded_to_sum(const Vector& shares, double total) {
  Vector whole(shares.size());
  double running = 0;
  double given = 0;
  for (Index j = 0; j < shares.size(); ++j) {
    running += shares[j] / shares.sum() * total;
    const double reached = j + 1 < shares.size() ? std::min(std::round(running), total) : total;
    whole[j] = reached - std::exchange(given, reached);
  }
  return whole;
}

LOWVAR_INLINE Allocation allocation_of(const Solution& solution, Count n, Matrix weights) {
  const Fitted& fit = solution.fit;
  const Vector& now = fit.measure.counts;
  check_contrasts(fit, weights);
  require(n >= 1 && n <= Count{1} << 48, "n must be from 1 to 2^48, not ", n);
  require(fit.measure.constraints.empty(),
          "new draws are allocated for a fit without controls or several known_log_c");
  const VectorEstimate present = combine_constants(solution, weights);
  const double error = stable_norm(present.standard_error);
  require(error > 0, "that contrast has no error to reduce; name two states that differ");
  weights.row(fit.anchors.reference) -= weights.colwise().sum().eval();
  weights /= weights.cwiseAbs().maxCoeff();

  const VarianceForecast forecast = variance_forecast(solution, weights);
  const Vector more =
      rounded_to_sum((best_counts(forecast, now, real(n)) - now).cwiseMax(0), real(n));
  Provenance doubts = present;
  for (const Index j : sampled_columns(more)) inherit_doubts(fit, j, doubts);
  const double left = forecast(now + more).sum() / forecast(now).sum();
  return {{more.begin(), more.end()}, error * std::sqrt(left), doubts.diagnostics};
}

}  // namespace lowvar::detail
