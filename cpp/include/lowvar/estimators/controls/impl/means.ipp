#pragma once

#include "lowvar/core/special/student.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/error/skewness.hpp"
#include "lowvar/estimators/controls/means.hpp"
#include "lowvar/estimators/controls/strategies.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Findings check_control_means(const Vector& distances, double limit, Index first) {
  Indices suspects;
  for (Index j = 0; j < distances.size(); ++j) {
    if (distances[j] > limit) suspects.push_back(first + j);
  }
  if (suspects.empty()) return {};
  return {cause::wrong_control_mean,
          {suspects.size() == 1 ? text(suspects[0]) : listed(suspects),
           std::round(distances.maxCoeff())}};
}

inline Findings check_control_means(const ControlProblem& problem, Index first) {
  constexpr double false_alarms = 1e-6;  // low, for there may be thousands of controls
  const Observations& errors = problem.errors();
  Vector distances = Vector::Zero(problem.controls());
  for (Index j = 0; j < problem.controls(); ++j) {
    if (!problem.useful(j)) continue;
    const double error = errors.rows.col(j).norm() / std::sqrt(errors.count * (errors.count - 1));
    distances[j] =
        std::abs(problem.gap()[j]) / (error + ControlProblem::roundings * problem.rounding()[j]);
  }
  return check_control_means(distances, critical_value(1 - false_alarms, errors.count - 1), first);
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

/// Whether the error is 0 but for `rounding`, that of one residual.
inline Findings check_variation(const ControlProblem& problem, Index output, double error,
                                double rounding) {
  const double tied =
      std::max(epsilon, ControlProblem::roundings * rounding / std::sqrt(problem.count()));
  if (error > (problem.independent() ? 0 : tied)) return {};
  if (problem.constant(problem.controls() + output)) return cause::equal_values;
  return {cause::equal_means, {"the replicates"}};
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

inline ControlReport control_report(const ControlProblem& problem, const Strategies& strategies,
                                    Strategy strategy, Index output, const Candidate& chosen) {
  const Index own = problem.controls() + output;
  const double plain_error = strategies.none(output).error;
  const Vector mc = strategies.mc_coefficient(output);
  ControlReport report{strategy_names[static_cast<int>(strategy)],
                       problem.means()[own],
                       problem.units()[own] * plain_error,
                       chosen.beta_error.cwiseProduct(problem.coefficient_units(output)),
                       mc.cwiseProduct(problem.coefficient_units(output)),
                       problem.with_coefficient(output, mc).error > plain_error * (1 + 1e-9),
                       {}};
  for (Index j = 0; j < problem.controls(); ++j) {
    if (strategies.dropped(j)) report.dropped.push_back(j);
  }
  return report;
}

LOWVAR_INLINE Means controlled_means(const std::vector<Accumulator>& parts, const Layout& layout,
                                     const Vector& control_means,
                                     const CoefficientRule& coefficient) {
  const Index controls = layout.controls;
  const Index outputs = parts[0].groups[0].cols() - controls;
  require_coefficient_columns(coefficient.values, layout.groups * outputs);
  Means all;
  VectorEstimate& result = all.estimate;
  result.value.resize(layout.groups * outputs);
  result.coefficient.resize(controls, result.size());
  Vector rounding_errors(result.size());
  for (Index g = 0; g < layout.groups; ++g) {
    std::vector<Moments> moments(parts.size());
    for (Index r = 0; r < length(parts); ++r) moments[r] = parts[r].groups[g];
    const ControlProblem problem(std::move(moments), layout.independent,
                                 control_means.segment(g * controls, controls));
    std::optional<Strategies> strategies;
    if (controls > 0) strategies.emplace(problem, parts);
    for (Index k = 0, at = g * outputs; k < outputs; ++k, ++at) {
      Candidate c = strategies ? pick(problem, *strategies, coefficient, k, at)
                               : problem.with_coefficient(k, {});
      const double unit = problem.units()[controls + k];
      result.value[at] = problem.means()[controls + k] + unit * c.shift;
      result.coefficient.col(at) = c.beta.cwiseProduct(problem.coefficient_units(k));
      result.degrees_of_freedom = std::min(result.degrees_of_freedom, c.degrees);
      if (strategies) {
        result.report.push_back(control_report(problem, *strategies, coefficient.strategy, k, c));
      }

      if (c.residuals.isZero(0)) c.residuals[0] = 1;
      if (at == 0) all.error_rows.resize(c.residuals.size(), result.size());
      all.error_rows.col(at) = c.residuals / stable_norm(c.residuals) * (unit * c.error);
      const double rounding = problem.rounding()[controls + k] +
                              c.beta.cwiseAbs().dot(problem.rounding().head(controls));
      rounding_errors[at] =
          unit * std::max(problem.constant(controls + k) ? 0 : rounding / 2 + epsilon,
                          rounding * layout.roundoff / epsilon);

      if (strategies && strategies->explained(k)) {  // then the replicates rightly agree
        all.matched.push_back(at);
        continue;
      }
      all.findings += check_variation(problem, k, c.error, rounding).about(at);
      if (strategies && has_rare_residuals(problem, k)) {
        all.findings += Findings(cause::rare_residual).about(at);
      }
    }
    if (strategies) all.findings += check_control_means(problem, g * controls);
    result.n = static_cast<Count>(problem.count());
  }
  set_sampling_error(ErrorTerm::of_rows(all.error_rows), result);
  add_error(ErrorSource::rounding, {rounding_errors}, result);
  return all;
}

LOWVAR_INLINE ErrorTerm unseen_tails_term(const Accumulators& replicates, double count,
                                          const Matrix& error_rows) {
  Vector sizes = Vector::Zero(error_rows.cols());
  for (Index k = 0; k < sizes.size() && replicates.largest.size() > 0; ++k) {
    const Index output = k % length(replicates.extremes);
    const auto of_side = [&](Index side) {
      return unseen_tail({replicates.largest.col(2 * output + side),
                          replicates.extremes[output].side(side), count},
                         error_rows.col(k));
    };
    sizes[k] = std::hypot(of_side(0), of_side(1));
  }
  if (sizes.isZero(0)) return {sizes};
  return {sizes, ErrorTerm::of_rows(error_rows).correlation};
}

LOWVAR_INLINE std::pair<double, double> uncontrolled(const VectorEstimate& result, Index k) {
  if (k >= length(result.report)) return {result.value[k], result.standard_error[k]};
  return {result.report[k].uncontrolled_value, result.report[k].uncontrolled_error};
}

LOWVAR_INLINE Findings check_extremes(const std::vector<Extremes>& extremes, double count,
                                      const VectorEstimate& result) {
  Findings found;
  for (Index k = 0; k < length(extremes); ++k) {
    found += check_extremes(extremes[k], count, uncontrolled(result, k).first).about(k);
  }
  return found;
}

}  // namespace lowvar::detail
