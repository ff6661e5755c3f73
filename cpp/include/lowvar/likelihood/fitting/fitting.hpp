// The estimators of the constants, each as its sequence of steps.
#pragma once

#include "lowvar/likelihood/fitting/constraints.hpp"
#include "lowvar/likelihood/fitting/overlap.hpp"

namespace lowvar::detail {

/// In squared standard errors: a step of 1e-8 of one changes nothing that a user can see.
inline constexpr double fully_solved = 1e-16;

/// The maximum likelihood measure (Kong et al. 2003, 3.4 and 3.5).
inline Fitted free_fit(const Measure& measure, const FitOptions& options) {
  Fitted fit = fit_constants(measure, options, options.known_log_c, fully_solved);
  if (measure.counts.minCoeff() == 0 || options.correlated) survey(fit);
  factor_slope(fit);
  return fit;
}

/// The same under the constraints: c = sum_i q_i / (q*_i + delta . g_i) (Tan 2004, 16).
inline Fitted constrained_fit(const Measure& measure, const FitOptions& options) {
  constexpr double as_a_start = 1;  // the constraints move the constants by a standard error anyway
  Fitted fit = fit_constants(measure, options, options.known_log_c, as_a_start);
  add_constraints(fit);
  solve_constraints(fit);
  factor_slope(fit);
  check_knowledge(fit, fit.measure.delta);
  return fit;
}

/// Its first Newton step: c = sum_i (q_i - beta . g_i) / q*_i (Tan 2004, 17).
inline Fitted regression_fit(const Measure& measure, const FitOptions& options) {
  Fitted fit = fit_constants(measure, options, options.known_log_c, fully_solved);
  add_constraints(fit);
  survey(fit);
  const Vector step = first_order_step(fit, factor_slope(fit));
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

/// The free log c, projected onto the constraints in the metric of its covariance (Kong et al.
/// 2003, 3.8, in logarithms).
inline Fitted projected_fit(const Measure& measure, const FitOptions& options) {
  Fitted fit = fit_constants(measure, options, {}, fully_solved);
  add_constraints(fit);
  survey(fit);
  Vector residual = factor_slope(fit);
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
  constexpr double weak_link = 4;  // draws' worth; below it a log ratio's error exceeds 1/2
  const Measure& measure = fit.measure;
  const Sweep& s = fit.totals;
  Provenance& result = fit.provenance;
  result.n = measure.rows();
  warn_of_few_draws(measure.rows(), length(sampled_columns(measure.counts)), result);
  const auto groups = overlapping_groups(measure.counts, s.gram, fit.anchors.pinned, weak_link);
  if (groups.size() > 1) {
    fit.weak_groups = groups;
    warn(result, "poor_overlap",
         text("fewer than 4 draws' worth of weight joins the groups ", listed_groups(groups),
              ", so ratios between them and their error bars are unreliable; add samplers "
              "between them"));
  }
  fit.column_doubts.resize(measure.cols());
  for (Index j = 0; j < measure.cols(); ++j) {
    if (measure.counts[j] > 0 || fit.options.known_log_c.count(j) > 0) continue;
    const double effective = 1 / s.gram(j, j);
    warn_of_few_effective_draws(effective, text("column ", j), fit.column_doubts[j]);
    diagnose_weights(s.extremes[j], measure.rows(), effective, text("column ", j),
                     fit.column_doubts[j]);
  }
}

/// For densities that are all known at every draw.
inline Fitted full_fit(const Measure& measure, const FitOptions& options) {
  const bool constrained = options.known_log_c.size() > 1 || options.controls.cols() > 0;
  Fitted fit = !constrained                              ? free_fit(measure, options)
               : options.method == FitMethod::likelihood ? constrained_fit(measure, options)
               : options.method == FitMethod::regression ? regression_fit(measure, options)
                                                         : projected_fit(measure, options);
  for (const auto& [j, value] : options.known_log_c) fit.log_c[j] = value;
  diagnose_fit(fit);
  return fit;
}

}  // namespace lowvar::detail
