#pragma once

#include "lowvar/engine/exact_controls.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

/// Points whose logits are stretched, each point by its own factor, up to about 1e-12 from a face.
inline Matrix far_points(Index dim, std::uint64_t seed) {
  constexpr double deepest = 27;
  const Count n = std::clamp<Count>((1 << 16) / dim, 16, 1024);
  Matrix points = cube_points(IID(), replicate_key(seed, pilot_replicate + 1), n, dim, 1);
  for (Index i = 0; i < points.size(); ++i) {
    const double stretch = 1 + real(i % points.rows() % 16);
    const double logit = stretch * std::log(points(i) / (1 - points(i)));
    points(i) = 1 / (1 + std::exp(-std::clamp(logit, -deepest, deepest)));
  }
  return points;
}

LOWVAR_INLINE Findings check_exact_controls(const Simulation& simulation, const Indices& matched,
                                            const VectorEstimate& result) {
  constexpr double rounding = 1e-6;  // of the terms of a residual, whose coefficients were fitted
  if (matched.empty()) return {};
  const Problem& problem = simulation.problem;
  Matrix points = far_points(problem.domain.dim, simulation.seed);
  Vector weights;
  Matrix values;
  const bool defined = runs_without_error([&] {
    weights = problem.domain(points);
    evaluate(problem.f, points, values);
  });
  if (!defined) return {};
  Findings found;
  const Index controls = simulation.layout.controls;
  const Index outputs = values.cols() / problem.groups - controls;
  for (const Index k : matched) {
    const Index first = k / outputs * controls;
    const Vector& beta = result.report[k].mc_coefficient;
    const Vector means = problem.control_means.segment(first, controls);
    for (Index i = 0; i < values.rows(); ++i) {
      double residual = weights[i] * values(i, k) - result.value[k];
      double size = std::abs(weights[i] * values(i, k)) + std::abs(result.value[k]);
      for (Index j = 0; j < controls; ++j) {
        const double control = weights[i] * values(i, problem.groups * outputs + first + j);
        residual -= beta[j] * (control - means[j]);
        size += std::abs(beta[j]) * (std::abs(control) + std::abs(means[j]));
      }
      if (std::abs(residual) <= rounding * size + 10 * result.standard_error[k]) continue;
      found += Findings(cause::far_residual).about(k);
      break;
    }
  }
  return found;
}

}  // namespace lowvar::detail
