// Known constants and known integrals as constraints on the measure, met exactly or to first order.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// The factor that brings a control to a size of about 1. One that says nothing gets 0.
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
  const Index reference = fit.anchors.reference;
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
  fit.unknowns = Unknowns(measure, fit.anchors.free);
}

/// Solves for the free constants and the multipliers together (Tan 2004, 14 and 16).
inline void solve_constraints(Fitted& fit) {
  Measure& measure = fit.measure;
  const Indices& free = fit.anchors.free;
  const Vector start = measure.log_c;
  const auto linearize = [&](const Vector& x) -> std::optional<Linearization> {
    for (Index a = 0; a < length(free); ++a) measure.log_c[free[a]] = start[free[a]] - x[a];
    measure.delta = x.tail(measure.delta.size());
    survey(fit);
    if (!fit.totals.positive) return std::nullopt;
    Linearization at = fit.unknowns.linearize(measure, fit.totals);
    if (++fit.iterations > fit.options.max_iterations) {
      give_up(fit.options.max_iterations, largest_magnitude(at.residual),
              "use the regression estimator");
    }
    return at;
  };
  solve_multipliers(Vector::Zero(fit.unknowns.size()), linearize, "method \"regression\"");
  if (measure.counts.minCoeff() > 0 && !fit.anchors.pinned.empty()) return;
  // The unsampled constants follow from the weights, and may move the scale.
  for (Index j = 0; j < measure.cols(); ++j) {
    if (measure.counts[j] == 0) measure.log_c[j] += std::log(fit.totals.sums[j]);
  }
  // Keep each delta g as it is, but for the common change of scale.
  const double moved = measure.log_c[fit.anchors.reference] - start[fit.anchors.reference];
  for (Index l = 0; l < measure.delta.size(); ++l) {
    Constraint& c = measure.constraints[l];
    c.log_c -= moved;
    if (!c.expectation) measure.delta[l] *= std::exp(moved);
  }
  set_scale(fit);
  survey(fit);
}

/// Under a true constraint the multiplier has mean 0, and the variance -1 times its entry of K^-1.
inline void check_knowledge(Fitted& fit, const Vector& multipliers) {
  // In standard errors. That variance is for independent draws, and a chain's may be far larger.
  const double limit = fit.options.correlated ? 50 : 6;
  for (Index l = 0; l < multipliers.size(); ++l) {
    const Index at = fit.unknowns.free + l;
    const double variance = -fit.slope.solve(Vector(Vector::Unit(fit.unknowns.size(), at)))(at);
    if (!(variance > 0 && std::abs(multipliers[l]) > limit * std::sqrt(variance))) continue;
    const Constraint& c = fit.measure.constraints[l];
    warn(fit.provenance, "wrong_control_mean",
         text("the draws contradict ",
              c.control ? "the mean of control " : "known_log_c for column ",
              c.control ? *c.control : *c.column,
              " by many standard errors; a wrong value biases the fit"));
  }
}

/// One linear step x = K^-1 residual towards the constraints, which multiplies the weights by
/// 1 + X x. Returns it as a combination of the columns.
inline Vector first_order_step(Fitted& fit, const Vector& residual) {
  Vector step = fit.unknowns.spread(fit.slope.solve(residual), fit.measure.width());
  check_knowledge(fit, step.tail(fit.measure.delta.size()));
  return step;
}

/// Adds the step's `changes` to log_c and sets its factors, on the scale of the reference.
inline void take_step(Fitted& fit, const Vector& step, const Vector& changes) {
  fit.measure.step = step;
  fit.measure.drift = changes[fit.anchors.reference];
  fit.log_c.array() += changes.array() - fit.measure.drift;
  weigh_rows(fit.measure);
}

}  // namespace lowvar::detail
