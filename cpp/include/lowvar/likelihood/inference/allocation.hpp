// Neyman allocation of new draws: the counts that minimize the variance of given contrasts.
#pragma once

#include "lowvar/likelihood/inference/forecast.hpp"
#include "lowvar/likelihood/inference/results.hpp"

namespace lowvar::detail {

/// max(least, lambda wanted), with the lambda that adds `budget` to the sum.
inline Vector scale_above_minimum(const Vector& minimum, const Vector& wanted, double budget) {
  Vector active = wanted;  // 0 for the entries that stay at their minimum
  for (;;) {
    const double lambda = (budget + (active.array() > 0).select(minimum, 0).sum()) / active.sum();
    const Vector next = (lambda * active.array() > minimum.array()).select(active, 0);
    if (next == active || next.isZero(0)) return minimum.cwiseMax(lambda * active);
    active = next;
  }
}

/// If sampler j contributes v_j to the variance with m_j draws, one more draw lowers it by r_j^2 =
/// v_j / m_j. Neyman's update m_j <- lambda m_j r_j is optimal for the current estimator, so it
/// never raises the variance. Higher powers of r_j take longer steps, while those still help.
inline Vector best_counts(const VarianceForecast& forecast, const Vector& now, double budget) {
  constexpr int max_steps = 40;
  constexpr double tolerance = 0.01;  // relative, in the variance, which is convex in the counts
  Vector counts = now.array() + budget / real(now.size());
  Vector parts = forecast(counts);
  double power = 1;
  for (int step = 0; step < max_steps; ++step) {
    const Eigen::ArrayXd gains = (counts.array() > 0).select(parts.cwiseQuotient(counts), 0);
    const double max_gain = ((counts - now).array() * (gains.maxCoeff() - gains)).sum();
    if (!(max_gain > tolerance * parts.sum())) break;
    const Vector wanted = counts.array() * (gains / gains.maxCoeff()).pow(power / 2);
    const Vector trial = scale_above_minimum(now, wanted, budget);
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

inline Allocation allocation_of(const Solution& solution, Count n, Matrix weights) {
  const Fitted& fit = solution.fit;
  const Vector& now = fit.measure.counts;
  check_contrasts(fit, weights);
  require(n >= 1 && n <= Count{1} << 48, "n must be from 1 to 2^48, not ", n);
  require(fit.measure.constraints.empty(),
          "new draws are allocated for a fit without controls or several known_log_c");
  auto [present, findings] = combine_constants(solution, weights);
  const double error = stable_norm(present.standard_error);
  require(error > 0, "that contrast has no error to reduce; name two states that differ");
  weights.row(fit.parameters.reference) -= weights.colwise().sum().eval();
  weights /= weights.cwiseAbs().maxCoeff();

  const VarianceForecast forecast = variance_forecast(solution, weights);
  const Vector more =
      rounded_to_sum((best_counts(forecast, now, real(n)) - now).cwiseMax(0), real(n));

  for (const Index j : sampled_columns(more)) findings += fit.column_findings[j];
  const double variance_ratio = forecast(now + more).sum() / forecast(now).sum();
  return {{more.begin(), more.end()}, error * std::sqrt(variance_ratio), findings.in_words()};
}

}  // namespace lowvar::detail
