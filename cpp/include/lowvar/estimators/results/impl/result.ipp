#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/results/result.hpp"

namespace lowvar {

LOWVAR_INLINE bool Provenance::has_diagnostic(const std::string& code) const {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     [&](const Diagnostic& d) { return d.code == code; });
}

LOWVAR_INLINE std::pair<double, double> Estimate::interval(double level) const {
  const double critical = detail::critical_value(level, degrees_of_freedom);
  if (bounds) {
    return {bounds->lower.value - critical * bounds->lower.standard_error,
            bounds->upper.value + critical * bounds->upper.standard_error};
  }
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
  for (const auto& [source, sizes] : error_budget) {
    if (sizes[j] != 0) one.error_budget[source] = sizes[j];
  }
  if (one.error_budget.empty()) one.error_budget["sampling"] = standard_error[j];
  if (coefficient.cols() == size()) one.coefficient = coefficient.col(j);
  if (!report.empty()) one.report = report[j];
  return one;
}

LOWVAR_INLINE std::pair<Vector, Vector> VectorEstimate::interval(double level) const {
  const double critical = detail::critical_value(level, degrees_of_freedom);
  return {value - critical * standard_error, value + critical * standard_error};
}

namespace detail {

LOWVAR_INLINE Estimate only_output(const VectorEstimate& all, const char* remedy) {
  require(all.size() == 1, "there are ", all.size(), " outputs where one was expected; ", remedy);
  return all[0];
}

}  // namespace detail
}  // namespace lowvar
