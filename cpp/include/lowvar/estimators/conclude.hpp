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

inline void check_control_means(const ControlProblem& problem, Index first, Provenance& result) {
  const Observations& errors = problem.errors();
  if (problem.controls() == 0) return;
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

/// The survey estimator: mean(y) times the known mean of the control over its sample mean.
inline Candidate survey_ratio(const ControlProblem& problem, Index output) {
  require(problem.mean(0) != 0, "coefficient \"ratio\" needs a control whose sample mean is not 0");
  const double slope =
      (problem.mean(1 + output) / problem.unit(1 + output)) / (problem.mean(0) / problem.unit(0));
  Candidate c = problem.with_coefficient(output, Vector::Constant(1, slope));
  c.error *= std::abs(1 - problem.gap()[0] * problem.unit(0) / problem.mean(0));
  return c;
}

inline Candidate pick(const ControlProblem& problem, const Strategies& strategies,
                      const Coefficient& coefficient, Index output, Index fixed_column) {
  if (problem.controls() == 0) return strategies.none(output);
  if (coefficient.strategy == Strategy::ratio) return survey_ratio(problem, output);
  if (coefficient.values.size() == 0) return strategies.choose(coefficient.strategy, output);
  Vector beta = coefficient.values.col(coefficient.values.cols() == 1 ? 0 : fixed_column);
  for (Index j = 0; j < beta.size(); ++j) {
    beta[j] *= problem.useful(j) ? problem.unit(j) / problem.unit(problem.controls() + output) : 0;
  }
  return problem.with_coefficient(output, beta);
}

/// Writes the outputs of one group into `all`, from position `first`.
inline void conclude_group(const ControlProblem& problem, const Strategies& strategies,
                           const Coefficient& coefficient, Index first, Conclusion& all) {
  VectorEstimate& result = all.estimate;
  const Index controls = problem.controls();
  for (Index k = 0; k < problem.outputs(); ++k) {
    const double unit = problem.unit(controls + k);
    const auto unscaled = [&](Vector beta) {
      for (Index j = 0; j < controls; ++j) beta[j] *= unit / problem.unit(j);
      return beta;
    };
    Candidate c = pick(problem, strategies, coefficient, k, first + k);
    double rounding = problem.rounding(controls + k);
    for (Index j = 0; j < controls; ++j) rounding += std::abs(c.beta[j]) * problem.rounding(j);
    const bool constant = problem.constant(controls + k);
    if (c.error <= (problem.independent() ? 0 : rounding) && !strategies.explained(k)) {
      warn(result, "no_variation",
           constant ? "every value is the same, so the error bar says nothing of any event too "
                      "rare to have been met"
                    : "the replicates agree exactly although the values vary, so the error bar "
                      "says nothing of "
                      "features finer than the points");
    }
    c.error = constant ? c.error : std::max(c.error, rounding);
    result.value[first + k] = problem.mean(controls + k) + unit * c.shift;
    result.coefficient.col(first + k) = unscaled(c.beta);
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, c.degrees);
    if (norm(c.residuals) == 0) c.residuals[0] = 1;
    if (first + k == 0) all.error_rows.resize(c.residuals.size(), result.size());
    all.error_rows.col(first + k) = c.residuals / norm(c.residuals) * (unit * c.error);
    if (controls == 0) continue;
    const Candidate plain = strategies.none(k);
    const Vector mc = strategies.mc_coefficient(k);
    ControlReport report{strategy_names[static_cast<int>(coefficient.strategy)],
                         problem.mean(controls + k),
                         unit * plain.error,
                         unscaled(c.beta_error),
                         unscaled(mc),
                         problem.with_coefficient(k, mc).error > plain.error * (1 + 1e-9),
                         {}};
    for (Index j = 0; j < controls; ++j) {
      if (strategies.dropped(j)) report.dropped.push_back(j);
    }
    result.reports.push_back(std::move(report));
  }
}

/// `control_means` runs through the groups in order.
inline Conclusion conclude(const std::vector<Tally>& parts, const Layout& layout,
                           const Vector& control_means, const Coefficient& coefficient) {
  const Index outputs = parts[0].groups[0].cols() - layout.controls;
  const Index total = layout.groups * outputs;
  require(coefficient.values.cols() <= 1 || coefficient.values.cols() == total,
          "coefficient must have one column, or one for each of the ", total, " outputs, not ",
          coefficient.values.cols());
  Conclusion all;
  all.estimate.value.resize(total);
  all.estimate.coefficient.resize(layout.controls, total);
  for (Index g = 0; g < layout.groups; ++g) {
    std::vector<Moments> moments;
    std::vector<const RunSums*> runs;
    for (const Tally& part : parts) {
      moments.push_back(part.groups[g]);
      runs.push_back(&part.runs);
    }
    const ControlProblem problem(std::move(moments), layout.independent,
                                 control_means.segment(g * layout.controls, layout.controls));
    conclude_group(problem, Strategies(problem, runs), coefficient, g * outputs, all);
    check_control_means(problem, g * layout.controls, all.estimate);
    all.estimate.n = static_cast<Count>(problem.count());
  }
  set_error_rows(all.estimate, all.error_rows);
  return all;
}

inline void diagnose_tails(const Ledger& ledger, VectorEstimate& result) {
  for (Index k = 0; k < result.size(); ++k) {
    const double mean =
        result.reports.empty() ? result.value[k] : result.reports[k].uncontrolled_value;
    diagnose_tails(ledger.extremes[k], real(result.n), mean, result);
  }
}

}  // namespace lowvar::detail
