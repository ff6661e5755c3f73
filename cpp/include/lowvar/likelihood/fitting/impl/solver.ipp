#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/likelihood/fitting/equations.hpp"
#include "lowvar/likelihood/fitting/solver.hpp"
#include "lowvar/likelihood/passes/selection.hpp"
#include "lowvar/likelihood/passes/sum_over_draws.hpp"

namespace lowvar::detail {

/// One self-consistent iteration, c_j <- sum_i q_ij / D_i (3.5). It converges slowly but globally.
inline void self_consistent_step(Measure& measure) {
  const Indices sampled = sampled_columns(measure.counts);
  update_weights(measure);
  const Vector sums = run_pass(measure, ColumnSumsPass{{}, sampled}).logs;
  for (const Index j : sampled) {
    if (sums[j] > log_zero) measure.log_c[j] = sums[j];
  }
}

inline constexpr double min_damping = 1e-14;  // keeps K definite where samplers do not overlap

/// (K + damping diag(n))^-1 residual. K is an M-matrix, so no entry exceeds the largest relative
/// residual over the damping.
inline Vector damped_step(const Linearization& at, const Unknowns& unknowns, double damping) {
  Matrix jacobian = at.jacobian;
  jacobian.diagonal() += damping * unknowns.scales;
  return SymmetricSolver(jacobian).solve(at.residual);
}

/// Chebyshev's correction to a Newton step: K^-1 times the nonlinear part of the next residual. A
/// subsample estimates that to a few percent, which saves a whole pass over the draws.
inline Vector curvature_correction(const Measure& measure, Measure& sample, const Indices& free,
                                   const Linearization& at, const Vector& newton) {
  constexpr double max_correction =
      0.01;  // of the step's squared length; a larger one is unreliable
  const Unknowns unknowns(sample, free);
  sample.log_c = measure.log_c;
  const Linearization before = unknowns.linearize(sample, sum_over_draws(sample, {}));
  for (Index a = 0; a < newton.size(); ++a) sample.log_c[free[a]] += newton[a];
  Linearization nonlinear = at;
  nonlinear.residual =
      unknowns.linearize(sample, sum_over_draws(sample, without_products(sample))).residual;
  nonlinear.residual += before.jacobian * newton - before.residual;
  nonlinear.residual *= real(measure.rows()) / real(sample.rows());
  Vector correction = damped_step(nonlinear, Unknowns(measure, free), min_damping);
  if (!(correction.dot(nonlinear.residual) < max_correction * newton.dot(at.residual))) {
    correction.setZero();
  }
  return correction;
}

LOWVAR_INLINE SolverResult minimize(Measure& measure, const Indices& free, Index max_iterations,
                                    double tolerance, std::optional<Measure> sample) {
  // Below this residual, a step that no longer shrinks is limited by rounding.
  constexpr double near_solution = 1e-9;
  constexpr double max_floor = 1e-5;  // the most that rounding in a huge log c raises it to
  constexpr double stalled = 0.6;
  // Fractions of the decrease that the gradient predicts. A full step on a quadratic achieves half.
  constexpr double acceptable = 1e-3;
  constexpr double trusted = 0.4;
  double radius = 8;  // of the trust region in log c; a longer step changes which draws count
  const Unknowns unknowns(measure, free);
  SolverResult result{update_sums(measure)};
  for (double previous = infinity;; ++result.iterations) {
    const Linearization at = unknowns.linearize(measure, result.totals);
    result.residual = largest_magnitude(at.residual.cwiseQuotient(unknowns.scales));
    Vector newton = damped_step(at, unknowns, min_damping);
    const double distance = newton.dot(at.residual);
    const double floor =
        std::clamp(4 * epsilon * largest_magnitude(measure.log_c), near_solution, max_floor);
    result.converged =
        distance < tolerance || (result.residual < floor && distance > stalled * previous);
    if (result.converged) return result;
    previous = distance;
    // Convergence is quadratic, so the plain Newton step may already meet the tolerance.
    if (sample && distance * distance > tolerance && largest_magnitude(newton) <= radius) {
      newton += curvature_correction(measure, *sample, free, at, newton);
    }
    const Vector from = measure.log_c;
    const double level = result.totals.log_mixture;
    for (;; ++result.iterations) {
      if (result.iterations >= max_iterations) return result;
      const Vector step = largest_magnitude(newton) <= radius
                              ? newton
                              : damped_step(at, unknowns, result.residual / radius);
      for (Index a = 0; a < step.size(); ++a) measure.log_c[free[a]] = from[free[a]] + step[a];
      result.totals = update_sums(measure);
      const double increase =
          measure.counts.dot(measure.log_c - from) + (result.totals.log_mixture - level);
      const double predicted = step.dot(at.residual);
      const double rounding = 16 * epsilon * (result.totals.magnitude + real(measure.rows()));
      if (increase <= rounding - acceptable * predicted) {
        if (increase < -trusted * predicted) radius = std::min(3 * radius, 1e12);
        break;
      }
      radius = std::min(radius, 2 * largest_magnitude(step)) / 5;
    }
  }
}

/// Every step-th draw, with counts that are right for draws grouped by sampler, and on average for
/// any other order.
inline Measure subsample(const Measure& measure, Index step) {
  Vector counts(measure.cols());
  for (Index j = 0, end = 0; j < counts.size(); ++j) {
    const Index begin = end;
    end += static_cast<Index>(measure.counts[j]);
    counts[j] = real(divide_up(end, step) - divide_up(begin, step));
  }
  return {every_row(measure.log_q, step), counts, measure.threads};
}

LOWVAR_INLINE LogSums StartingValuesPass::operator()(Measure sample, const Tables&) const {
  constexpr double tolerance = 0.1;  // squared standard errors; a subsample is no more accurate
  const Indices sampled = sampled_columns(sample.counts);
  LogSums start;
  start.logs.setZero(sample.cols());
  try {
    find_start(sample);
    start.logs = sample.log_c;
    if (minimize(sample, {sampled.begin() + 1, sampled.end()}, 200, tolerance).converged) {
      start.logs = sample.log_c;
    }
  } catch (const std::invalid_argument&) {
    start.logs.setZero();  // the full pass meets the same bad entry, and names its true row
  }
  return start;
}

LOWVAR_INLINE std::optional<Measure> find_start(Measure& measure) {
  constexpr Index min_step = 32;          // so that all its passes cost about one full pass
  constexpr Index max_entries = 1 << 22;  // in the subsample, which is a copy
  constexpr Index min_draws = 16;         // per sampler in the subsample
  const Indices sampled = sampled_columns(measure.counts);
  measure.log_c.setZero(measure.cols());
  if (sampled.size() == 1) return {};
  const Index step = std::max(min_step, measure.rows() * measure.cols() / max_entries);
  if (Vector(measure.counts(sampled)).minCoeff() < real(min_draws * step)) {
    for (int k = 0; k < 2; ++k) self_consistent_step(measure);
    return {};
  }
  Measure sample = subsample(measure, step);
  measure.log_c = run_pass(sample, StartingValuesPass{}).logs;
  if (sample.log_q.remote) return {};
  return sample;
}

}  // namespace lowvar::detail
