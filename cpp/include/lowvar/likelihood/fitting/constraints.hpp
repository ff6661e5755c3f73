// Known constants and integrals as constraints on the measure, met exactly or to first order.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// The factor that scales a control to about 1, or 0 if the control carries no information.
inline double control_factor(const FitOptions& options, Index control) {
  Vector h(options.controls.rows());
  impl(options.controls).read(0, control, h);
  const double size = options.controls_under ? h.maxCoeff() - h.minCoeff() : largest_magnitude(h);
  return size > 0 ? 1 / size : 0;
}

/// One constraint for each known constant but the reference's, then one for each control.
inline void add_constraints(Fitted& fit) {
  Measure& measure = fit.measure;
  const FitOptions& options = fit.options;
  const Index reference = fit.parameters.reference;
  for (const auto& [j, value] : options.known_log_c) {
    if (j != reference) measure.constraints.push_back({std::nullopt, j, reference});
  }
  const std::optional<Index> under = options.controls_under;
  for (Index l = 0; l < options.controls.cols(); ++l) {
    measure.constraints.push_back({l, under, under.value_or(reference), options.control_means[l],
                                   under ? measure.log_c[*under] : 0, under.has_value(),
                                   control_factor(options, l)});
  }
  measure.controls = options.controls;
  measure.delta.setZero(length(measure.constraints));
  fit.unknowns = Unknowns(measure, fit.parameters.free);
}

/// Solves for the free constants and the multipliers together (Tan 2004, 14 and 16).
inline void solve_constraints(Fitted& fit) {
  Measure& measure = fit.measure;
  const Indices& free = fit.parameters.free;
  const Vector start = measure.log_c;
  const auto linearize = [&](const Vector& x) -> std::optional<Linearization> {
    for (Index a = 0; a < length(free); ++a) measure.log_c[free[a]] = start[free[a]] - x[a];
    measure.delta = x.tail(measure.delta.size());
    update_full_sums(fit);
    if (!fit.totals.positive) return std::nullopt;
    Linearization at = fit.unknowns.linearize(measure, fit.totals);
    if (++fit.iterations > fit.options.max_iterations) {
      throw_not_converged(fit.options.max_iterations, largest_magnitude(at.residual),
                          "use the regression estimator");
    }
    return at;
  };
  solve_multipliers(Vector::Zero(fit.unknowns.size()), linearize, "method \"regression\"");
  if (measure.counts.minCoeff() > 0 && !fit.parameters.fixed.empty()) return;
  // The constants of unsampled columns follow from the weights, and may change the scale.
  for (Index j = 0; j < measure.cols(); ++j) {
    if (measure.counts[j] == 0) measure.log_c[j] += std::log(fit.totals.sums[j]);
  }
  // Each term delta g must change only by the common scale factor.
  const double log_scale =
      measure.log_c[fit.parameters.reference] - start[fit.parameters.reference];
  for (Index l = 0; l < measure.delta.size(); ++l) {
    Constraint& c = measure.constraints[l];
    c.log_c -= log_scale;
    if (!c.expectation) measure.delta[l] *= std::exp(log_scale);
  }
  set_scale(fit);
  update_full_sums(fit);
}

/// Lagrange multiplier test: if a constraint holds, its multiplier has mean 0, and its variance is
/// minus its diagonal entry of K^-1.
inline Findings check_constraints(const Fitted& fit, const Vector& multipliers) {
  // In standard errors for independent draws; those of a chain may be far larger.
  const double limit = fit.options.correlated ? 50 : 6;
  for (Index l = 0; l < multipliers.size(); ++l) {
    const Index at = fit.unknowns.free + l;
    const double variance = -fit.jacobian.solve(Vector(Vector::Unit(fit.unknowns.size(), at)))(at);
    if (!(variance > 0 && std::abs(multipliers[l]) > limit * std::sqrt(variance))) continue;
    const Constraint& c = fit.measure.constraints[l];
    return {cause::wrong_constraint,
            {c.control ? "the mean of control" : "known_log_c for column",
             c.control ? *c.control : *c.column}};
  }
  return {};
}

/// One linear step x = K^-1 residual towards the constraints, which multiplies the weights by
/// 1 + X x. Returns it as a combination of the columns.
inline Vector first_order_step(Fitted& fit, const Vector& residual) {
  Vector step = fit.unknowns.expand_rows(fit.jacobian.solve(residual), fit.measure.width());
  fit.findings += check_constraints(fit, step.tail(fit.measure.delta.size()));
  return step;
}

/// Adds the step's `changes` to log_c, relative to the reference, and updates the weights.
inline void take_step(Fitted& fit, const Vector& step, const Vector& changes) {
  fit.measure.step = step;
  fit.measure.log_rescale = changes[fit.parameters.reference];
  fit.log_c.array() += changes.array() - fit.measure.log_rescale;
  update_weights(fit.measure);
}

}  // namespace lowvar::detail
