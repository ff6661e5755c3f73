// How a result gets its error budget and its diagnostics.
#pragma once

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/diagnostics/causes.hpp"
#include "lowvar/error/budget.hpp"
#include "lowvar/estimators/results/result.hpp"

namespace lowvar::detail {

/// An estimate, with findings that are not yet put into words.
struct Analysis {
  VectorEstimate estimate;
  Findings findings = {};
};

/// One number, with its sampling error.
VectorEstimate sampled_value(double value, double error, double degrees_of_freedom);

/// A result whose terms do not add up to its error, as one made by hand, has the single term
/// "total".
ErrorBudget budget_of(const VectorEstimate& result);

/// The size of one term for each output; 0 if it does not apply.
Vector error_size(const VectorEstimate& result, ErrorSource source);

/// The one place that sets `standard_error` and `correlation`.
void set_budget(ErrorBudget budget, VectorEstimate& result);

/// Starts a budget.
void set_sampling_error(ErrorTerm term, VectorEstimate& result);

/// Leaves out a term of 0, and rounding that is under a thousandth of the rest.
void add_error(ErrorSource source, const ErrorTerm& term, VectorEstimate& result);

/// For outputs that were estimated in other units.
void scale_errors(const Vector& units, VectorEstimate& result);

/// Rounding need not average out, for a constant factor is rounded alike in every value.
void add_relative_rounding(double roundoff, VectorEstimate& result);

/// Whether log densities that are rounded by this much make the density a visible staircase.
Findings check_log_rounding(double rounding);

/// For log constants that were estimated from `log_q`.
void add_log_rounding(const MatrixView& log_q, Analysis& result);

/// Puts findings into words. A result keeps the first of each code.
void report(const Findings& findings, VectorEstimate& result);

VectorEstimate reported(Analysis analysis);

/// Adds those whose code is new.
void inherit(const std::vector<Diagnostic>& diagnostics, Provenance& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/results/impl/reporting.ipp"
#endif
