// The likelihood, regression and projection estimators of the normalizing constants.
#pragma once

#include "lowvar/likelihood/fitting/constraints.hpp"
#include "lowvar/likelihood/fitting/overlap.hpp"

namespace lowvar::detail {

/// In squared standard errors: a step of 1e-8 standard errors is negligible.
inline constexpr double solver_tolerance = 1e-16;

/// The maximum likelihood measure (Kong et al. 2003, 3.4 and 3.5).
inline Fitted unconstrained_fit(const Measure& measure, const FitOptions& options) {
  Fitted fit = fit_constants(measure, options, options.known_log_c, solver_tolerance);
  if (measure.counts.minCoeff() == 0 || options.correlated) update_full_sums(fit);
  factor_jacobian(fit);
  return fit;
}

/// The same under the constraints: c = sum_i q_i / (q*_i + delta . g_i) (Tan 2004, 16).
inline Fitted constrained_fit(const Measure& measure, const FitOptions& options) {
  constexpr double start_tolerance = 1;  // the constraints shift log c by a standard error anyway
  Fitted fit = fit_constants(measure, options, options.known_log_c, start_tolerance);
  add_constraints(fit);
  solve_constraints(fit);
  factor_jacobian(fit);
  fit.findings += check_constraints(fit, fit.measure.delta);
  return fit;
}

/// Its first Newton step: c = sum_i (q_i - beta . g_i) / q*_i (Tan 2004, 17).
inline Fitted regression_fit(const Measure& measure, const FitOptions& options) {
  Fitted fit = fit_constants(measure, options, options.known_log_c, solver_tolerance);
  add_constraints(fit);
  update_full_sums(fit);
  const Vector step = first_order_step(fit, factor_jacobian(fit));
  Vector changes(measure.cols());
  for (Index j = 0; j < measure.cols(); ++j) {
    const double total = fit.totals.sums[j] + fit.totals.gram.col(j).dot(step);
    if (!(total > 0)) {
      throw ConvergenceError(text("the regression estimate of the constant of column ", j,
                                  " is not positive; use more draws"));
    }
    changes[j] = std::log(total);
  }
  take_step(fit, step, changes);
  return fit;
}

/// The unconstrained log c, projected onto the constraints in the metric of its covariance (Kong et
/// al. 2003, 3.8, in logarithms).
inline Fitted projected_fit(const Measure& measure, const FitOptions& options) {
  Fitted fit = fit_constants(measure, options, {}, solver_tolerance);
  add_constraints(fit);
  update_full_sums(fit);
  Vector residual = factor_jacobian(fit);
  for (Index l = 0; l < fit.measure.delta.size(); ++l) {
    const Constraint& c = fit.measure.constraints[l];
    if (c.control) continue;
    residual[fit.unknowns.free + l] = fit.log_c[*c.column] - options.known_log_c.at(*c.column);
  }
  const Vector step = first_order_step(fit, residual);
  const Vector changes = fit.totals.gram * step;
  fit.remainder = step.dot(changes) / real(measure.rows());
  take_step(fit, step, changes.head(measure.cols()));
  return fit;
}

inline void diagnose_fit(Fitted& fit) {
  constexpr double min_overlap = 4;  // effective draws; with fewer, a log ratio's error exceeds 1/2
  const Measure& measure = fit.measure;
  const PassSums& s = fit.totals;
  fit.findings += check_draws_per_sampler(measure.rows(), length(sampled_columns(measure.counts)));
  const auto groups = overlapping_groups(measure.counts, s.gram, fit.parameters.fixed, min_overlap);
  if (groups.size() > 1) {
    fit.weak_groups = groups;
    fit.findings += {cause::weak_groups, {listed_groups(groups)}};
  }
  fit.column_findings.resize(measure.cols());
  for (Index j = 0; j < measure.cols(); ++j) {
    if (measure.counts[j] > 0 || fit.options.known_log_c.count(j) > 0) continue;
    const double effective = 1 / s.gram(j, j);
    const std::string name = text("column ", j);
    fit.column_findings[j] = check_effective_size(effective, name) +
                             check_weighted_values(s.extremes[j], measure.rows(), effective, name);
  }
}

/// The fit when every density is known at every draw.
inline Fitted full_fit(const Measure& measure, const FitOptions& options) {
  const bool constrained = options.known_log_c.size() > 1 || options.controls.cols() > 0;
  Fitted fit = !constrained                              ? unconstrained_fit(measure, options)
               : options.method == FitMethod::likelihood ? constrained_fit(measure, options)
               : options.method == FitMethod::regression ? regression_fit(measure, options)
                                                         : projected_fit(measure, options);
  for (const auto& [j, value] : options.known_log_c) fit.log_c[j] = value;
  diagnose_fit(fit);
  return fit;
}

}  // namespace lowvar::detail
