// From tallies to an estimate, with its report and its warnings.
#pragma once

#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/strategies.hpp"

namespace lowvar::detail {

/// An estimate, with rows whose cross product is its covariance.
struct Conclusion {
  VectorEstimate estimate;
  Matrix error_rows;
};

LOWVAR_BOOKKEEPING inline void check_control_means(const ControlProblem& problem, Index first,
                                                   Provenance& result) {
  const Observations& errors = problem.errors();
  const double limit = critical_value(1 - 1e-6, errors.count - 1);
  std::vector<Index> suspects;
  double worst = 0;
  for (Index j = 0; j < problem.controls(); ++j) {
    const double error = norm(column(errors.rows, j), errors.rows.rows()) /
                         std::sqrt(errors.count * (errors.count - 1));
    const double distance = std::abs(problem.gap()[j]) / (error + 4 * problem.rounding(j));
    if (!problem.useful(j) || distance <= limit) continue;
    suspects.push_back(first + j);
    worst = std::max(worst, distance);
  }
  if (suspects.empty()) return;
  warn(result, "wrong_control_mean",
       text("the sample mean of control ",
            suspects.size() == 1 ? text(suspects[0]) : listed(suspects), " is ", std::round(worst),
            " standard errors from its entry in control_means; a wrong mean biases the estimate"));
}

/// Controls can match the values but for a rare event, which the values alone do not show. Then
/// much of the sample has almost no residual.
LOWVAR_BOOKKEEPING inline bool has_rare_residuals(const ControlProblem& problem, Index output) {
  const Index controls = problem.controls();
  const Index own = controls + output;
  std::vector<double> squares;
  for (Index r = 0; r < problem.size(); ++r) {
    const Moments& part = problem.part(r);
    if (part.count < real(32 + 4 * controls) || problem.constant(own)) return false;
    const double rest = norm(column(part.root, own) + controls, part.root.rows() - controls);
    squares.push_back(std::pow(rest / problem.unit(own), 2) / part.count);
  }
  const double mean = sum(squares.data(), problem.size()) / real(problem.size());
  const double quiet = std::max(1e-3 * mean, 1e-18);
  const auto count =
      std::count_if(squares.begin(), squares.end(), [=](double s) { return s < quiet; });
  return 4 * count >= problem.size();
}

/// The survey estimator: mean(y) times the known mean of the control over its sample mean.
LOWVAR_BOOKKEEPING inline Candidate survey_ratio(const ControlProblem& problem, Index output) {
  require(problem.mean(0) != 0, "coefficient \"ratio\" needs a control whose sample mean is not 0");
  const double slope =
      (problem.mean(1 + output) / problem.unit(1 + output)) / (problem.mean(0) / problem.unit(0));
  Candidate c = problem.with_coefficient(output, filled(1, slope));
  c.error *= std::abs(1 - problem.gap()[0] * problem.unit(0) / problem.mean(0));
  return c;
}

LOWVAR_BOOKKEEPING inline Candidate pick(const ControlProblem& problem,
                                         const Strategies& strategies,
                                         const Coefficient& coefficient, Index output,
                                         Index fixed_column) {
  if (coefficient.strategy == Strategy::ratio) return survey_ratio(problem, output);
  if (coefficient.values.size() == 0) return strategies.choose(coefficient.strategy, output);
  Vector beta =
      col_of(coefficient.values, coefficient.values.cols() == 1 ? 0 : fixed_column).vector();
  for (Index j = 0; j < beta.size(); ++j) {
    beta[j] *= problem.useful(j) ? problem.unit(j) / problem.unit(problem.controls() + output) : 0;
  }
  return problem.with_coefficient(output, beta);
}

/// A coefficient in the units of the user's values.
inline Vector unscaled(const ControlProblem& problem, Index output, Vector beta) {
  for (Index j = 0; j < beta.size(); ++j) {
    beta[j] *= problem.unit(beta.size() + output) / problem.unit(j);
  }
  return beta;
}

/// Writes an output at position `at`. If the controls explain every value, another warning is
/// given.
LOWVAR_BOOKKEEPING inline void record(const ControlProblem& problem, Index output, Candidate c,
                                      bool explained, Index at, Conclusion& all) {
  VectorEstimate& result = all.estimate;
  const Index own = problem.controls() + output;
  double rounding = problem.rounding(own);
  for (Index j = 0; j < problem.controls(); ++j) {
    rounding += std::abs(c.beta[j]) * problem.rounding(j);
  }
  const double tied = std::max(epsilon, 4 * rounding / std::sqrt(problem.count()));
  if (c.error <= (problem.independent() ? 0 : tied) && !explained) {
    if (problem.constant(own)) warn_of_equal_values(result);
    warn(result, "no_variation",
         "the replicates agree exactly although the values vary, so the error bar says nothing of "
         "features finer than the points");
  }
  if (!problem.constant(own)) c.error = std::max(c.error, rounding / 2 + epsilon);
  result.value[at] = problem.mean(own) + problem.unit(own) * c.shift;
  col_of(result.coefficient, at) = unscaled(problem, output, c.beta);
  result.degrees_of_freedom = std::min(result.degrees_of_freedom, c.degrees);
  if (norm(c.residuals) == 0) c.residuals[0] = 1;
  if (at == 0) all.error_rows.resize(c.residuals.size(), result.size());
  col_of(all.error_rows, at) =
      scaled(divided(c.residuals, norm(c.residuals)), problem.unit(own) * c.error);
}

/// Records the outputs of one group.
using GroupRule = void (*)(const ControlProblem&, const std::vector<Tally>& parts,
                           const Coefficient&, Index group, Conclusion&);

inline void without_controls(const ControlProblem& problem, const std::vector<Tally>& /*parts*/,
                             const Coefficient& /*coefficient*/, Index group, Conclusion& all) {
  for (Index k = 0; k < problem.outputs(); ++k) {
    record(problem, k, problem.with_coefficient(k, {}), false, group * problem.outputs() + k, all);
  }
}

LOWVAR_BOOKKEEPING inline void with_controls(const ControlProblem& problem,
                                             const std::vector<Tally>& parts,
                                             const Coefficient& coefficient, Index group,
                                             Conclusion& all) {
  if (problem.controls() == 0) {
    without_controls(problem, parts, coefficient, group, all);
    return;
  }
  const Strategies strategies(problem, parts);
  for (Index k = 0; k < problem.outputs(); ++k) {
    const Index at = group * problem.outputs() + k;
    const Candidate c = pick(problem, strategies, coefficient, k, at);
    const bool explained = strategies.explained(k);
    record(problem, k, c, explained, at, all);
    if (explained || has_rare_residuals(problem, k)) {
      warn(all.estimate, "rare_residual",
           "the controls match all the values, or all but a few, so the error bar says little of "
           "any rare event in which they differ");
    }
    const double plain_error = strategies.none(k).error;
    const Vector mc = strategies.mc_coefficient(k);
    ControlReport report{strategy_names[static_cast<int>(coefficient.strategy)],
                         problem.mean(problem.controls() + k),
                         problem.unit(problem.controls() + k) * plain_error,
                         unscaled(problem, k, c.beta_error),
                         unscaled(problem, k, mc),
                         problem.with_coefficient(k, mc).error > plain_error * (1 + 1e-9),
                         {}};
    for (Index j = 0; j < problem.controls(); ++j) {
      if (strategies.dropped(j)) report.dropped.push_back(j);
    }
    all.estimate.report.push_back(std::move(report));
  }
  check_control_means(problem, group * problem.controls(), all.estimate);
}

/// `control_means` runs through the groups in order.
LOWVAR_BOOKKEEPING inline Conclusion conclude(const std::vector<Tally>& parts, const Layout& layout,
                                              const Vector& control_means,
                                              const Coefficient& coefficient,
                                              GroupRule rule = with_controls) {
  const Index outputs = parts[0].groups[0].cols() - layout.controls;
  const Index total = layout.groups * outputs;
  require(coefficient.values.cols() <= 1 || coefficient.values.cols() == total,
          "coefficient must have one column, or one for each of the ", total, " outputs, not ",
          coefficient.values.cols());
  Conclusion all;
  all.estimate.value.resize(total);
  all.estimate.coefficient.resize(layout.controls, total);
  for (Index g = 0; g < layout.groups; ++g) {
    std::vector<Moments> moments(parts.size());
    for (Index r = 0; r < length(parts); ++r) moments[r] = parts[r].groups[g];
    const ControlProblem problem(
        std::move(moments), layout.independent,
        rows_of(control_means, g * layout.controls, layout.controls).vector());
    const std::size_t warnings = all.estimate.diagnostics.size();
    rule(problem, parts, coefficient, g, all);
    if (g >= layout.groups - layout.silent_groups) all.estimate.diagnostics.resize(warnings);
    all.estimate.n = static_cast<Count>(problem.count());
  }
  set_error_rows(all.estimate, all.error_rows);
  return all;
}

inline void diagnose_tails(const Ledger& ledger, VectorEstimate& result) {
  for (Index k = 0; k < result.size(); ++k) {
    const double mean =
        result.report.empty() ? result.value[k] : result.report[k].uncontrolled_value;
    diagnose_tails(ledger.extremes[k], real(result.n), mean, result);
  }
}

}  // namespace lowvar::detail
