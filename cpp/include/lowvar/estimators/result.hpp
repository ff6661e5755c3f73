// What every estimator returns.
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "lowvar/core/linear_algebra.hpp"
#include "lowvar/core/student.hpp"

namespace lowvar {

/// What the controls did for one output.
struct ControlReport {
  std::string strategy;  ///< Empty if there were no controls.
  double uncontrolled_value = detail::not_a_number;
  double uncontrolled_error = detail::not_a_number;
  Vector coefficient_error;    ///< NaN where the strategy gives none.
  Vector mc_coefficient;       ///< The one that is best under independent sampling.
  bool mc_would_harm = false;  ///< It would have given a larger error than no control at all.
  std::vector<Index> dropped;  ///< Controls that were constant or redundant.
};

/// What the pilot rounds of a run learned.
struct Adaptation {
  Count pilot_n = 0;  ///< Their evaluations, which the result's n includes.
  /// The error without the map over the error with it, as they foresaw. It is 1 for the plain map.
  double gain = 1;
  Vector
      masses;  ///< Of the components that they fitted, the largest first; none for the plain map.
  Matrix centres;                ///< A row for each component, in the domain.
  std::vector<Index> bent_axes;  ///< Those with a monotone map of their own.
  Index rotated = 0;             ///< The most directions that a rotation put first.
  std::vector<double> state;     ///< Opaque; lets another run start from here.
};

/// Estimates of two numbers between which the truth lies.
struct Bounds {
  struct Bound {
    double value = 0;
    double standard_error = 0;
  };
  Bound lower, upper;
};

namespace detail {

/// From `critical` errors below the one to as many above the other.
inline std::pair<double, double> span_of(const Bounds& bounds, double critical) {
  return {bounds.lower.value - critical * bounds.lower.standard_error,
          bounds.upper.value + critical * bounds.upper.standard_error};
}

}  // namespace detail

/// How a result was reached.
struct Provenance {
  Count n = 0;  ///< Evaluations or draws used.
  double degrees_of_freedom = detail::infinity;
  bool converged = true;  ///< False if a limit stopped the run short of its goal.
  std::optional<std::uint64_t> seed;
  double tail_index = detail::not_a_number;             ///< Above 1/2, the variance is infinite.
  double effective_sample_size = detail::not_a_number;  ///< Of the weights, where there are any.
  std::vector<Diagnostic> diagnostics;
  std::vector<double> checkpoint;  ///< Opaque; lets `integrate` resume.
  std::optional<Adaptation> adaptation = std::nullopt;
  std::optional<Bounds> bounds = std::nullopt;  ///< Of a lone Bermudan's price.

  bool has_diagnostic(const std::string& code) const {
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [&](const Diagnostic& d) { return d.code == code; });
  }
};

/// One number and its error.
struct Estimate : Provenance {
  double value = 0;
  double standard_error = 0;
  Vector coefficient;
  ControlReport report;

  /// Student's t interval. If there are bounds, it spans both.
  std::pair<double, double> interval(double level = 0.95) const {
    const double critical = detail::critical_value(level, degrees_of_freedom);
    if (bounds) return detail::span_of(*bounds, critical);
    return {value - critical * standard_error, value + critical * standard_error};
  }
};

namespace detail {

/// Those of `all` that concern some outputs: the ones in their own lists, and the ones in no list.
inline std::vector<Diagnostic> diagnostics_of(const Indices& outputs,
                                              const std::vector<Diagnostic>& all,
                                              const std::vector<std::vector<Diagnostic>>& own) {
  std::vector<Diagnostic> found;
  for (const Diagnostic& d : all) {
    const auto entry = [&](const std::vector<Diagnostic>& list) -> const Diagnostic* {
      for (const Diagnostic& e : list) {
        if (e.code == d.code) return &e;
      }
      return nullptr;
    };
    if (std::none_of(own.begin(), own.end(), entry)) found.push_back(d);
    const auto first = std::find_if(outputs.begin(), outputs.end(),
                                    [&](Index j) { return j < length(own) && entry(own[j]); });
    if (first != outputs.end()) found.push_back(*entry(own[*first]));
  }
  return found;
}

}  // namespace detail

/// Several estimates from shared points.
struct VectorEstimate : Provenance {
  Vector value;
  Vector standard_error;
  Matrix correlation;                 ///< Kept apart from the errors, whose squares could overflow.
  Matrix coefficient;                 ///< A row for each control, a column for each output.
  std::vector<ControlReport> report;  ///< One for each output, if there were controls.
  /// Empty, or for each output the diagnostics that are about it and not about all of them.
  std::vector<std::vector<Diagnostic>> output_diagnostics;

  Index size() const { return value.size(); }

  Matrix covariance() const {
    return correlation.cwiseProduct(standard_error * standard_error.transpose());
  }

  Estimate operator[](Index j) const {
    detail::require(j >= 0 && j < size(), "output ", j, " does not exist; there are ", size());
    Estimate one;
    static_cast<Provenance&>(one) = *this;
    one.diagnostics = detail::diagnostics_of({j}, diagnostics, output_diagnostics);
    one.value = value[j];
    one.standard_error = standard_error[j];
    if (coefficient.cols() == size()) one.coefficient = coefficient.col(j);
    if (!report.empty()) one.report = report[j];
    return one;
  }

  std::pair<Vector, Vector> interval(double level = 0.95) const {
    const double critical = detail::critical_value(level, degrees_of_freedom);
    return {value - critical * standard_error, value + critical * standard_error};
  }
};

namespace detail {

inline void warn(Provenance& result, const char* code, std::string message) {
  if (!result.has_diagnostic(code)) result.diagnostics.push_back({code, std::move(message)});
}

inline void withdraw(Provenance& result, const char* code) {
  std::vector<Diagnostic>& all = result.diagnostics;
  all.erase(
      std::remove_if(all.begin(), all.end(), [&](const Diagnostic& d) { return d.code == code; }),
      all.end());
}

inline void inherit_warnings(Provenance& result, const std::vector<Diagnostic>& diagnostics) {
  for (const Diagnostic& d : diagnostics) warn(result, d.code.c_str(), d.message);
}

/// Enters warnings that are about one output.
inline void attribute(const Provenance& doubts, Index output, VectorEstimate& result) {
  result.tail_index = std::fmax(result.tail_index, doubts.tail_index);
  if (doubts.diagnostics.empty()) return;
  inherit_warnings(result, doubts.diagnostics);
  result.output_diagnostics.resize(result.size());
  std::vector<Diagnostic>& own = result.output_diagnostics[output];
  own.insert(own.end(), doubts.diagnostics.begin(), doubts.diagnostics.end());
}

/// Withdraws the warnings about one output.
inline void excuse(Index output, VectorEstimate& result) {
  if (output >= length(result.output_diagnostics)) return;
  for (const Diagnostic& d : std::exchange(result.output_diagnostics[output], {})) {
    withdraw(result, d.code.c_str());
  }
  for (const auto& own : result.output_diagnostics) inherit_warnings(result, own);
}

inline void warn_of_output(Index output, VectorEstimate& result, const char* code,
                           std::string message) {
  Provenance doubts;
  warn(doubts, code, std::move(message));
  attribute(doubts, output, result);
}

inline Estimate only_output(const VectorEstimate& all, const char* remedy) {
  require(all.size() == 1, "there are ", all.size(), " outputs where one was expected; ", remedy);
  return all[0];
}

/// Holds the error of a logarithm to what the rounding of log densities allows.
inline void respect_log_rounding(double rounding, double& error, Provenance& result) {
  constexpr double coarse = 0.05;  // then the rounded density is visibly a staircase
  error = std::max(error, rounding);
  if (rounding < coarse) return;
  warn(result, "low_precision",
       text("log densities this large are rounded by about ", std::round(100 * rounding) / 100,
            " in low precision; compute them in float64, or leave out their constant"));
}

/// Holds each error to the relative rounding of the values that were averaged.
inline void respect_rounding(double roundoff, VectorEstimate& result) {
  result.standard_error = result.standard_error.cwiseMax(roundoff * result.value.cwiseAbs());
}

/// Adds an independent source of error, whose covariance is the cross product of `rows`.
inline void include_errors(Matrix rows, VectorEstimate& result) {
  Vector kept = Vector::Ones(result.size());
  for (Index k = 0; k < result.size(); ++k) {
    const double error = std::hypot(result.standard_error[k], rows.col(k).stableNorm());
    if (error == 0) continue;
    kept[k] = std::exchange(result.standard_error[k], error) / error;
    rows.col(k) /= error;
  }
  result.correlation =
      kept.asDiagonal() * result.correlation * kept.asDiagonal() + product(rows.transpose(), rows);
  result.correlation.diagonal().setOnes();
}

inline void set_covariance(VectorEstimate& result, const Matrix& covariance) {
  result.standard_error = covariance.diagonal().cwiseMax(0).cwiseSqrt();
  const Eigen::ArrayXXd both = result.standard_error * result.standard_error.transpose();
  result.correlation = (both > 0).select((covariance.array() / both).max(-1).min(1), 0);
  result.correlation.diagonal().setOnes();
}

/// Sets the errors from rows whose cross product is the covariance.
inline void set_error_rows(VectorEstimate& result, Matrix rows) {
  const Vector sizes = normalize_columns(rows);
  set_covariance(result, product(rows.transpose(), rows));
  result.standard_error = sizes;
}

}  // namespace detail
}  // namespace lowvar
