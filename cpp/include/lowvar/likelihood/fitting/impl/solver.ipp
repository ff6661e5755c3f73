#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/likelihood/fitting/equations.hpp"
#include "lowvar/likelihood/fitting/solver.hpp"
#include "lowvar/likelihood/passes/selection.hpp"
#include "lowvar/likelihood/passes/sweep.hpp"

namespace lowvar::detail {

/// One step of c_j <- sum_i q_ij / D_i (3.5). It is slow to converge, but works from any distance.
inline void scale_proportionally(Measure& measure) {
  const Indices sampled = sampled_columns(measure.counts);
  weigh_rows(measure);
  const Vector sums = run_pass(measure, ColumnSumming{{}, sampled}).logs;
  for (const Index j : sampled) {
    if (sums[j] > vanishing) measure.log_c[j] = sums[j];
  }
}

inline constexpr double least_damping = 1e-14;  // keeps K definite where samplers do not overlap

/// (K + damping diag(n))^-1 residual. K is an M-matrix, so no entry exceeds the largest relative
/// residual over the damping.
inline Vector damped_step(const Linearization& at, const Unknowns& unknowns, double damping) {
  Matrix slope = at.slope;
  slope.diagonal() += damping * unknowns.scales;
  return SymmetricSolver(slope).solve(at.residual);
}

/// Chebyshev's correction to a Newton step: K^-1 times what the linear model leaves out of the next
/// residual. A subsample tells that to a few percent, which saves a whole pass over the draws.
inline Vector curvature_correction(const Measure& measure, Measure& sample, const Indices& free,
                                   const Linearization& at, const Vector& newton) {
  constexpr double modest = 0.01;  // of the step's squared length; more shows that it is too long
  const Unknowns unknowns(sample, free);
  sample.log_c = measure.log_c;
  const Linearization before = unknowns.linearize(sample, sweep(sample, {}));
  for (Index a = 0; a < newton.size(); ++a) sample.log_c[free[a]] += newton[a];
  Linearization left_out = at;
  left_out.residual = unknowns.linearize(sample, sweep(sample, without_products(sample))).residual;
  left_out.residual += before.slope * newton - before.residual;
  left_out.residual *= real(measure.rows()) / real(sample.rows());
  Vector correction = damped_step(left_out, Unknowns(measure, free), least_damping);
  if (!(correction.dot(left_out.residual) < modest * newton.dot(at.residual))) correction.setZero();
  return correction;
}

LOWVAR_INLINE Descent minimize(Measure& measure, const Indices& free, Index max_iterations,
                               double tolerance, std::optional<Measure> sample) {
  // So near the solution, a step that gains less than this has met the floor set by rounding.
  constexpr double near_solution = 1e-9;
  constexpr double coarsest_floor = 1e-5;  // to which the rounding of a huge log c may raise it
  constexpr double stalled = 0.6;
  // Shares of the fall that the gradient foresees. A full step on a quadratic gets a half.
  constexpr double acceptable = 1e-3;
  constexpr double trusted = 0.4;
  double radius = 8;  // at first; farther than this in log c, the weights tell of other draws
  const Unknowns unknowns(measure, free);
  Descent descent{renew(measure)};
  for (double earlier = infinity;; ++descent.iterations) {
    const Linearization at = unknowns.linearize(measure, descent.totals);
    descent.residual = largest_magnitude(at.residual.cwiseQuotient(unknowns.scales));
    Vector newton = damped_step(at, unknowns, least_damping);
    const double distance = newton.dot(at.residual);
    const double floor =
        std::clamp(4 * epsilon * largest_magnitude(measure.log_c), near_solution, coarsest_floor);
    descent.converged =
        distance < tolerance || (descent.residual < floor && distance > stalled * earlier);
    if (descent.converged) return descent;
    earlier = distance;
    // Newton's own step squares the distance, so it may be enough.
    if (sample && distance * distance > tolerance && largest_magnitude(newton) <= radius) {
      newton += curvature_correction(measure, *sample, free, at, newton);
    }
    const Vector from = measure.log_c;
    const double level = descent.totals.log_mixture;
    for (;; ++descent.iterations) {
      if (descent.iterations >= max_iterations) return descent;
      const Vector step = largest_magnitude(newton) <= radius
                              ? newton
                              : damped_step(at, unknowns, descent.residual / radius);
      for (Index a = 0; a < step.size(); ++a) measure.log_c[free[a]] = from[free[a]] + step[a];
      descent.totals = renew(measure);
      const double rise =
          measure.counts.dot(measure.log_c - from) + (descent.totals.log_mixture - level);
      const double foreseen = step.dot(at.residual);
      const double rounding = 16 * epsilon * (descent.totals.magnitude + real(measure.rows()));
      if (rise <= rounding - acceptable * foreseen) {
        if (rise < -trusted * foreseen) radius = std::min(3 * radius, 1e12);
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

LOWVAR_INLINE LogSums Starting::operator()(Measure sample, const Tables&) const {
  constexpr double rough = 0.1;  // squared standard errors; the subsample knows no better
  const Indices sampled = sampled_columns(sample.counts);
  LogSums start;
  start.logs.setZero(sample.cols());
  try {
    find_start(sample);
    start.logs = sample.log_c;
    if (minimize(sample, {sampled.begin() + 1, sampled.end()}, 200, rough).converged) {
      start.logs = sample.log_c;
    }
  } catch (const std::invalid_argument&) {
    start.logs.setZero();  // the next pass finds the same flaw, and names its true row
  }
  return start;
}

LOWVAR_INLINE std::optional<Measure> find_start(Measure& measure) {
  constexpr Index least_step = 32;         // so that the subsample's passes cost about one of ours
  constexpr Index most_entries = 1 << 22;  // in the subsample, which is a copy
  constexpr Index fewest_draws = 16;       // of a sampler in it, to say anything of its constant
  const Indices sampled = sampled_columns(measure.counts);
  measure.log_c.setZero(measure.cols());
  if (sampled.size() == 1) return {};
  const Index step = std::max(least_step, measure.rows() * measure.cols() / most_entries);
  if (Vector(measure.counts(sampled)).minCoeff() < real(fewest_draws * step)) {
    for (int k = 0; k < 2; ++k) scale_proportionally(measure);
    return {};
  }
  Measure sample = subsample(measure, step);
  measure.log_c = run_pass(sample, Starting{}).logs;
  if (sample.log_q.remote) return {};
  return sample;
}

}  // namespace lowvar::detail
