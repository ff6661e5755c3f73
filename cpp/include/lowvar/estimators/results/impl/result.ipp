#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/results/result.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE std::pair<double, double> span_of(const Bounds& bounds, double critical) {
  return {bounds.lower.value - critical * bounds.lower.standard_error,
          bounds.upper.value + critical * bounds.upper.standard_error};
}

}  // namespace detail

LOWVAR_INLINE bool Provenance::has_diagnostic(const std::string& code) const {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     [&](const Diagnostic& d) { return d.code == code; });
}

LOWVAR_INLINE std::pair<double, double> Estimate::interval(double level) const {
  const double critical = detail::critical_value(level, degrees_of_freedom);
  if (bounds) return detail::span_of(*bounds, critical);
  return {value - critical * standard_error, value + critical * standard_error};
}

namespace detail {

LOWVAR_INLINE std::vector<Diagnostic> diagnostics_of(
    const Indices& outputs, const std::vector<Diagnostic>& all,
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

LOWVAR_INLINE Matrix VectorEstimate::covariance() const {
  return correlation.cwiseProduct(detail::outer_square(standard_error));
}

LOWVAR_INLINE Estimate VectorEstimate::operator[](Index j) const {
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

LOWVAR_INLINE std::pair<Vector, Vector> VectorEstimate::interval(double level) const {
  const double critical = detail::critical_value(level, degrees_of_freedom);
  return {value - critical * standard_error, value + critical * standard_error};
}

namespace detail {

LOWVAR_INLINE void warn(Provenance& result, const char* code, std::string message) {
  if (!result.has_diagnostic(code)) result.diagnostics.push_back({code, std::move(message)});
}

LOWVAR_INLINE void withdraw(Provenance& result, const char* code) {
  std::vector<Diagnostic>& all = result.diagnostics;
  all.erase(
      std::remove_if(all.begin(), all.end(), [&](const Diagnostic& d) { return d.code == code; }),
      all.end());
}

LOWVAR_INLINE void inherit_warnings(Provenance& result,
                                    const std::vector<Diagnostic>& diagnostics) {
  for (const Diagnostic& d : diagnostics) warn(result, d.code.c_str(), d.message);
}

LOWVAR_INLINE void attribute(const Provenance& doubts, Index output, VectorEstimate& result) {
  result.tail_index = std::fmax(result.tail_index, doubts.tail_index);
  if (doubts.diagnostics.empty()) return;
  inherit_warnings(result, doubts.diagnostics);
  result.output_diagnostics.resize(result.size());
  std::vector<Diagnostic>& own = result.output_diagnostics[output];
  own.insert(own.end(), doubts.diagnostics.begin(), doubts.diagnostics.end());
}

LOWVAR_INLINE void excuse(Index output, VectorEstimate& result) {
  if (output >= length(result.output_diagnostics)) return;
  for (const Diagnostic& d : std::exchange(result.output_diagnostics[output], {})) {
    withdraw(result, d.code.c_str());
  }
  for (const auto& own : result.output_diagnostics) inherit_warnings(result, own);
}

LOWVAR_INLINE void warn_of_output(Index output, VectorEstimate& result, const char* code,
                                  std::string message) {
  Provenance doubts;
  warn(doubts, code, std::move(message));
  attribute(doubts, output, result);
}

LOWVAR_INLINE Estimate only_output(const VectorEstimate& all, const char* remedy) {
  require(all.size() == 1, "there are ", all.size(), " outputs where one was expected; ", remedy);
  return all[0];
}

LOWVAR_INLINE void respect_log_rounding(double rounding, double& error, Provenance& result) {
  constexpr double coarse = 0.05;  // then the rounded density is visibly a staircase
  error = std::max(error, rounding);
  if (rounding < coarse) return;
  warn(result, "low_precision",
       text("log densities this large are rounded by about ", std::round(100 * rounding) / 100,
            " in low precision; compute them in float64, or leave out their constant"));
}

LOWVAR_INLINE void respect_rounding(double roundoff, VectorEstimate& result) {
  result.standard_error = result.standard_error.cwiseMax(roundoff * result.value.cwiseAbs());
}

LOWVAR_INLINE void include_errors(Matrix rows, VectorEstimate& result) {
  Vector kept = Vector::Ones(result.size());
  for (Index k = 0; k < result.size(); ++k) {
    const double error = std::hypot(result.standard_error[k], stable_norm(rows.col(k)));
    if (error == 0) continue;
    kept[k] = std::exchange(result.standard_error[k], error) / error;
    rows.col(k) /= error;
  }
  result.correlation =
      kept.asDiagonal() * result.correlation * kept.asDiagonal() + product(rows.transpose(), rows);
  result.correlation.diagonal().setOnes();
}

LOWVAR_INLINE void set_covariance(VectorEstimate& result, const Matrix& covariance) {
  result.standard_error = covariance.diagonal().cwiseMax(0).cwiseSqrt();
  result.correlation =
      covariance.binaryExpr(outer_square(result.standard_error), [](double product, double both) {
        return both > 0 ? std::clamp(product / both, -1.0, 1.0) : 0;
      });
  result.correlation.diagonal().setOnes();
}

LOWVAR_INLINE void set_error_rows(VectorEstimate& result, Matrix rows) {
  const Vector sizes = normalize_columns(rows);
  set_covariance(result, product(rows.transpose(), rows));
  result.standard_error = sizes;
}

}  // namespace detail
}  // namespace lowvar
