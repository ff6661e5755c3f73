// The error budget: one term for each source of error, and the rule that joins them. The terms are
// standard uncertainties in the sense of JCGM 100:2008, and docs/error-budget.md gives their
// formulas.
#pragma once

#include <map>

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

enum class ErrorSource : std::uint8_t {
  sampling,     // from the spread of the replicates, or of the draws
  jump,         // a jump that all the replicates may have met on one side
  unseen_mass,  // where too few points fell
  time_step,
  finer_levels,  // of a multilevel sum
  exercise_gap,  // between the bounds on a price with early exercise
  finite_difference,
  quadrature,
  estimator_bias,  // of order 1 / n
  model_misfit,    // to the quotes of a calibration
  control_means,   // where those are known only numerically
  truncation,      // mass that no point can reach
  data,            // of a statistical fit, as against its simulation
  rounding,
  total,  // of a result that has no budget
};

inline constexpr const char* error_source_names[] = {"sampling",
                                                     "jump",
                                                     "unseen_mass",
                                                     "time_step",
                                                     "finer_levels",
                                                     "exercise_gap",
                                                     "finite_difference",
                                                     "quadrature",
                                                     "estimator_bias",
                                                     "model_misfit",
                                                     "control_means",
                                                     "truncation",
                                                     "data",
                                                     "rounding",
                                                     "total"};

/// What one source adds to the error of each output.
struct ErrorTerm {
  Vector size;
  /// Empty if there is none. It is kept apart from the sizes, whose squares could overflow.
  Matrix correlation = {};

  static ErrorTerm of_size(double size) { return {Vector::Constant(1, size)}; }
  static ErrorTerm of_covariance(const Matrix& covariance);
  /// From rows whose cross product is the covariance.
  static ErrorTerm of_rows(Matrix rows);
  /// From a bias with its sign, so that it cancels in a difference of outputs.
  static ErrorTerm of_bias(const Vector& bias) { return of_rows(bias.transpose()); }
};

using ErrorBudget = std::map<ErrorSource, ErrorTerm>;

/// The rule: terms add in quadrature, as independent errors do.
ErrorTerm root_sum_of_squares(const ErrorTerm& a, const ErrorTerm& b);

/// Rows whose cross product is the covariance of the mean of some independent rows.
Matrix error_rows_of_mean(const Matrix& replicates);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/error/impl/budget.ipp"
#endif
