#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/estimators/results/reporting.hpp"

namespace lowvar::detail {

LOWVAR_INLINE VectorEstimate sampled_value(double value, double error, double degrees_of_freedom) {
  VectorEstimate result;
  result.value.setConstant(1, value);
  result.degrees_of_freedom = degrees_of_freedom;
  set_sampling_error(ErrorTerm::of_size(error), result);
  return result;
}

LOWVAR_INLINE ErrorBudget budget_of(const VectorEstimate& result) {
  ErrorBudget budget;
  ErrorTerm total{Vector::Zero(result.standard_error.size())};
  for (int k = 0; k <= static_cast<int>(ErrorSource::total); ++k) {
    const auto sizes = result.error_budget.find(error_source_names[k]);
    if (sizes == result.error_budget.end() || sizes->second.size() != total.size.size()) continue;
    total = root_sum_of_squares(total, {sizes->second});
    const auto own = result.error_correlations.find(sizes->first);
    // A lone term has the correlation of the result.
    budget[ErrorSource(k)] = {sizes->second, result.error_budget.size() == 1 ? result.correlation
                                             : own != result.error_correlations.end() ? own->second
                                                                                      : Matrix()};
  }
  const bool differs = ((total.size - result.standard_error).array().abs() >
                        1e-9 * total.size.cwiseMin(result.standard_error).array())
                           .any();
  if (budget.empty() || differs) {
    return {{ErrorSource::total, {result.standard_error, result.correlation}}};
  }
  return budget;
}

LOWVAR_INLINE Vector error_size(const VectorEstimate& result, ErrorSource source) {
  const auto term = result.error_budget.find(error_source_names[static_cast<int>(source)]);
  return term != result.error_budget.end() ? term->second : Vector::Zero(result.size());
}

LOWVAR_INLINE void set_budget(ErrorBudget budget, VectorEstimate& result) {
  result.error_budget.clear();
  result.error_correlations.clear();
  std::optional<ErrorTerm> total;
  for (auto& [source, term] : budget) {
    const char* name = error_source_names[static_cast<int>(source)];
    result.error_budget[name] = term.size;
    if (budget.size() > 1 && term.correlation.size() > 1) {
      result.error_correlations[name] = term.correlation;
    }
    total = total ? root_sum_of_squares(*total, term) : std::move(term);
  }
  result.standard_error = std::move(total->size);
  result.correlation = std::move(total->correlation);
  if (result.standard_error.size() == 1) result.correlation.setOnes(1, 1);
}

LOWVAR_INLINE void set_sampling_error(ErrorTerm term, VectorEstimate& result) {
  ErrorBudget budget;
  budget[ErrorSource::sampling] = std::move(term);
  set_budget(std::move(budget), result);
}

LOWVAR_INLINE void add_error(ErrorSource source, const ErrorTerm& term, VectorEstimate& result) {
  const double negligible = source == ErrorSource::rounding ? 1e-3 : 0;
  if ((term.size.array() <= negligible * result.standard_error.array().min(1e300)).all()) return;
  ErrorBudget budget = budget_of(result);
  const auto [entry, is_new] = budget.try_emplace(source, term);
  if (!is_new) entry->second = root_sum_of_squares(entry->second, term);
  set_budget(std::move(budget), result);
}

LOWVAR_INLINE void scale_errors(const Vector& units, VectorEstimate& result) {
  result.standard_error.array() *= units.array();
  for (auto& [source, sizes] : result.error_budget) sizes.array() *= units.array();
}

LOWVAR_INLINE void add_relative_rounding(double roundoff, VectorEstimate& result) {
  add_error(ErrorSource::rounding, {roundoff * result.value.cwiseAbs()}, result);
}

LOWVAR_INLINE Findings check_log_rounding(double rounding) {
  constexpr double coarse = 0.05;
  return rounding < coarse ? Findings() : Findings(cause::rounded_densities, {rounding});
}

LOWVAR_INLINE void add_log_rounding(const MatrixView& log_q, Analysis& result) {
  const Vector& logs = result.estimate.value;
  const double rounding = log_rounding(log_q) + impl(log_q).roundoff() * largest_magnitude(logs);
  add_error(ErrorSource::rounding, {Vector::Constant(logs.size(), rounding)}, result.estimate);
  result.findings += check_log_rounding(rounding);
}

LOWVAR_INLINE void report(const Findings& findings, VectorEstimate& result) {
  result.tail_index = std::fmax(result.tail_index, findings.tail_index);
  for (const Finding& finding : findings.list) {
    const Diagnostic diagnostic = finding.in_words(result.size());
    inherit({diagnostic}, result);
    if (!finding.output) continue;
    result.output_diagnostics.resize(result.size());
    result.output_diagnostics[*finding.output].push_back(diagnostic);
  }
}

LOWVAR_INLINE VectorEstimate reported(Analysis analysis) {
  report(analysis.findings, analysis.estimate);
  return std::move(analysis.estimate);
}

LOWVAR_INLINE void inherit(const std::vector<Diagnostic>& diagnostics, Provenance& result) {
  for (const Diagnostic& d : diagnostics) {
    if (!result.has_diagnostic(d.code)) result.diagnostics.push_back(d);
  }
}

}  // namespace lowvar::detail
