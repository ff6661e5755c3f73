// The bias of a time step, from the gap between the values on two grids. If halving the step takes
// away at least a third of the bias, the interval of that gap holds what is left.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/error/budget.hpp"

namespace lowvar::detail {

/// `gaps` has a row for each replicate, and a column for each output.
inline ErrorTerm time_step_term(const Matrix& gaps) {
  return ErrorTerm::of_bias(gaps.colwise().mean());
}

/// A lower confidence bound on the size of a gap.
inline double least_gap(double gap, double error) {
  constexpr double errors = 2.5;
  return std::max(std::abs(gap) - errors * error, 0.0);
}

inline Vector least_gaps(const Matrix& gaps) {
  Matrix noise = error_rows_of_mean(gaps);
  return Vector(gaps.colwise().mean()).binaryExpr(normalize_columns(noise), &least_gap);
}

}  // namespace lowvar::detail
