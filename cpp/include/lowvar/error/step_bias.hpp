// The bias of a time step. If halving the step takes away at least a third of it, the interval of
// the gap between the two grids holds what is left.
#pragma once

#include "lowvar/estimators/controls/conclude.hpp"

namespace lowvar::detail {

/// Noise that hides a gap also adds to the bias, and a run to a tolerance would stop just then. So
/// this share of a gap's own error is counted with it.
inline constexpr double hidden_share = 0.6;

/// The size that a gap surely has, despite its standard error.
double sure_size(double gap, double error);

/// Rows whose cross product is the covariance of the means of some replicates.
Matrix error_rows_of(const Matrix& each);

/// What the gaps of some outputs add to their errors.
struct StepBias {
  Matrix rows;  // so that a sum of outputs gets the bias of that sum
  Vector sure;

  /// `gaps` has a row for each replicate.
  explicit StepBias(const Matrix& gaps);
};

/// `gaps` has a row for each replicate, with the mean gap of all the values and then of all the
/// controls. Those have the means of the true model, so they take away a part of the bias.
void include_step_bias(const Matrix& gaps, Index groups, Conclusion& all);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/error/impl/step_bias.ipp"
#endif
