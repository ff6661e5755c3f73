#pragma once

#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/controls/conclude.hpp"
#include "lowvar/estimators/controls/strategies.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void warn_of_control_means(const Indices& suspects, double worst,
                                         Provenance& result) {
  if (suspects.empty()) return;
  warn(result, "wrong_control_mean",
       text("the sample mean of control ",
            suspects.size() == 1 ? text(suspects[0]) : listed(suspects), " is ", std::round(worst),
            " standard errors from its entry in control_means; a wrong mean biases the estimate"));
}

inline void check_control_means(const ControlProblem& problem, Index first, Provenance& result) {
  const Observations& errors = problem.errors();
  constexpr double false_alarms = 1e-6;  // low, for there may be thousands of controls
  const double limit = critical_value(1 - false_alarms, errors.count - 1);
  Indices suspects;
  double worst = 0;
  for (Index j = 0; j < problem.controls(); ++j) {
    const double error = errors.rows.col(j).norm() / std::sqrt(errors.count * (errors.count - 1));
    const double distance =
        std::abs(problem.gap()[j]) / (error + ControlProblem::roundings * problem.rounding()[j]);
    if (!problem.useful(j) || distance <= limit) continue;
    suspects.push_back(first + j);
    worst = std::max(worst, distance);
  }
  warn_of_control_means(suspects, worst, result);
}

/// Controls can match the values but for a rare event, which the values alone do not show. Then
/// much of the sample has almost no residual.
inline bool has_rare_residuals(const ControlProblem& problem, Index output) {
  const Index controls = problem.controls();
  const Index own = controls + output;
  const double fewest_rows = real(32 + 4 * controls);  // a smaller part may fit well by chance
  constexpr double quiet_share = 1e-3;                 // of the mean square: no chance fluctuation
  constexpr double rounding = 1e-18;
  Eigen::ArrayXd squares(problem.size());
  for (Index r = 0; r < problem.size(); ++r) {
    const Moments& part = problem.part(r);
    if (part.count < fewest_rows || problem.constant(own)) return false;
    squares[r] = (part.root.col(own).tail(part.root.rows() - controls) / problem.units()[own])
                     .squaredNorm() /
                 part.count;
  }
  return 4 * (squares < std::max(quiet_share * squares.mean(), rounding)).count() >= problem.size();
}

LOWVAR_INLINE void warn_of_rare_residuals(Index output, VectorEstimate& result) {
  warn_of_output(output, result, "rare_residual",
                 text("the controls match all but a few of ", values_of(output, result.size()),
                      ", so the error bar says little of the rare event in which they differ"));
}

/// The survey estimator: mean(y) times the known mean of the control over its sample mean.
inline Candidate survey_ratio(const ControlProblem& problem, Index output) {
  require(problem.means()[0] != 0,
          "coefficient \"ratio\" needs a control whose sample mean is not 0");
  const Vector means = problem.means().cwiseQuotient(problem.units());
  Candidate c = problem.with_coefficient(output, Vector::Constant(1, means[1 + output] / means[0]));
  c.error *= std::abs(1 - problem.gap()[0] / means[0]);
  return c;
}

inline Candidate pick(const ControlProblem& problem, const Strategies& strategies,
                      const CoefficientRule& rule, Index output, Index fixed_column) {
  if (rule.strategy == Strategy::ratio) return survey_ratio(problem, output);
  if (rule.values.size() == 0) return strategies.choose(rule.strategy, output);
  Vector beta = rule.values.col(rule.values.cols() == 1 ? 0 : fixed_column);
  beta.array() /= problem.coefficient_units(output).array();
  for (Index j = 0; j < beta.size(); ++j) {
    if (!problem.useful(j)) beta[j] = 0;
  }
  return problem.with_coefficient(output, beta);
}

/// Writes an output at position `at`. If the controls explain every value, the replicates
/// rightly agree.
inline void record(const ControlProblem& problem, Index output, Candidate c, bool explained,
                   Index at, Conclusion& all) {
  VectorEstimate& result = all.estimate;
  const Index own = problem.controls() + output;
  const double rounding =
      problem.rounding()[own] + c.beta.cwiseAbs().dot(problem.rounding().head(problem.controls()));
  const double tied =
      std::max(epsilon, ControlProblem::roundings * rounding / std::sqrt(problem.count()));
  if (c.error <= (problem.independent() ? 0 : tied) && !explained) {
    const std::string values = values_of(at, result.size());
    Provenance doubts;
    if (problem.constant(own)) warn_of_equal_values(doubts, values);
    warn(doubts, "no_variation",
         text("the replicates agree exactly although ", values,
              " vary, so the error bar says nothing of "
              "features finer than the points"));
    attribute(doubts, at, result);
  }
  if (!problem.constant(own)) c.error = std::max(c.error, rounding / 2 + epsilon);
  // Rounding need not average out: a constant factor is rounded alike in every value.
  const double least = rounding * all.roundoff / epsilon;
  c.error = std::max(c.error, least);
  all.least_errors[at] = problem.units()[own] * least;
  result.value[at] = problem.means()[own] + problem.units()[own] * c.shift;
  result.coefficient.col(at) = c.beta.cwiseProduct(problem.coefficient_units(output));
  result.degrees_of_freedom = std::min(result.degrees_of_freedom, c.degrees);
  if (c.residuals.isZero(0)) c.residuals[0] = 1;
  if (at == 0) all.error_rows.resize(c.residuals.size(), result.size());
  all.error_rows.col(at) =
      c.residuals / stable_norm(c.residuals) * (problem.units()[own] * c.error);
}

/// Records the outputs of one group.
inline void record_plain(const ControlProblem& problem, Index group, Conclusion& all) {
  for (Index k = 0; k < problem.outputs(); ++k) {
    record(problem, k, problem.with_coefficient(k, {}), false, group * problem.outputs() + k, all);
  }
}

inline void record_controlled(const ControlProblem& problem, const std::vector<Tally>& parts,
                              const CoefficientRule& coefficient, Index group, Conclusion& all) {
  const Strategies strategies(problem, parts);
  for (Index k = 0; k < problem.outputs(); ++k) {
    const Index at = group * problem.outputs() + k;
    const Candidate c = pick(problem, strategies, coefficient, k, at);
    const bool explained = strategies.explained(k);
    record(problem, k, c, explained, at, all);
    if (explained) all.matched.push_back(at);
    if (!explained && has_rare_residuals(problem, k)) {
      warn_of_rare_residuals(at, all.estimate);
    }
    const double plain_error = strategies.none(k).error;
    const Vector mc = strategies.mc_coefficient(k);
    ControlReport report{strategy_names[static_cast<int>(coefficient.strategy)],
                         problem.means()[problem.controls() + k],
                         problem.units()[problem.controls() + k] * plain_error,
                         c.beta_error.cwiseProduct(problem.coefficient_units(k)),
                         mc.cwiseProduct(problem.coefficient_units(k)),
                         problem.with_coefficient(k, mc).error > plain_error * (1 + 1e-9),
                         {}};
    for (Index j = 0; j < problem.controls(); ++j) {
      if (strategies.dropped(j)) report.dropped.push_back(j);
    }
    all.estimate.report.push_back(std::move(report));
  }
  check_control_means(problem, group * problem.controls(), all.estimate);
}

LOWVAR_INLINE Conclusion conclude(const std::vector<Tally>& parts, const Layout& layout,
                                  const Vector& control_means, const CoefficientRule& coefficient) {
  const Index outputs = parts[0].groups[0].cols() - layout.controls;
  const Index total = layout.groups * outputs;
  require_coefficient_columns(coefficient.values, total);
  Conclusion all;
  all.roundoff = layout.roundoff;
  all.least_errors.resize(total);
  all.estimate.value.resize(total);
  all.estimate.coefficient.resize(layout.controls, total);
  for (Index g = 0; g < layout.groups; ++g) {
    std::vector<Moments> moments(parts.size());
    for (Index r = 0; r < length(parts); ++r) moments[r] = parts[r].groups[g];
    const ControlProblem problem(std::move(moments), layout.independent,
                                 control_means.segment(g * layout.controls, layout.controls));
    if (layout.controls == 0) {
      record_plain(problem, g, all);
    } else {
      record_controlled(problem, parts, coefficient, g, all);
    }
    all.estimate.n = static_cast<Count>(problem.count());
  }
  set_error_rows(all.estimate, all.error_rows);
  return all;
}

LOWVAR_INLINE std::pair<double, double> uncontrolled(const VectorEstimate& result, Index k) {
  if (k >= length(result.report)) return {result.value[k], result.standard_error[k]};
  return {result.report[k].uncontrolled_value, result.report[k].uncontrolled_error};
}

LOWVAR_INLINE double pull_of_extreme(const Ledger& ledger, const VectorEstimate& result, Index k,
                                     Index rank) {
  const auto [mean, error] = uncontrolled(result, k);
  const std::vector<double> high = ledger.extremes[k].high.sorted();
  const std::vector<double> low = ledger.extremes[k].low.sorted();
  if (length(high) <= rank || error == 0) return 0;
  return std::max(high[rank] - mean, low[rank] + mean) / real(result.n) / error;
}

LOWVAR_INLINE void diagnose_tails(const Ledger& ledger, Index k, VectorEstimate& result) {
  const auto [mean, error] = uncontrolled(result, k);
  Provenance doubts;
  diagnose_tails(ledger.extremes[k], real(result.n), mean, doubts, values_of(k, result.size()),
                 error);
  attribute(doubts, k, result);
}

LOWVAR_INLINE void diagnose_tails(const Ledger& ledger, VectorEstimate& result) {
  for (Index k = 0; k < std::min(result.size(), length(ledger.extremes)); ++k) {
    diagnose_tails(ledger, k, result);
  }
}

}  // namespace lowvar::detail
