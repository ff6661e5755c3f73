// The bias of a time step. If halving the step takes away at least a third of it, the interval of
// the gap between the two grids holds what is left.
#pragma once

#include "lowvar/estimators/conclude.hpp"

namespace lowvar::detail {

/// Noise that hides a gap also adds to the bias, and a run to a tolerance would stop just then. So
/// this share of a gap's own error is counted with it.
inline constexpr double hidden_share = 0.6;

/// The size that a gap surely has, despite its standard error.
inline double sure_size(double gap, double error) {
  constexpr double errors = 2.5;
  return std::max(std::abs(gap) - errors * error, 0.0);
}

/// Rows whose cross product is the covariance of the means of some replicates.
inline Matrix error_rows_of(const Matrix& each) {
  const double pairs = real(std::max<Index>(each.rows() * (each.rows() - 1), 1));
  return (each.rowwise() - each.colwise().mean()) / std::sqrt(pairs);
}

/// What the gaps of some outputs add to their errors.
struct StepBias {
  Matrix rows;  // so that a sum of outputs gets the bias of that sum
  Vector sure;

  /// `gaps` has a row for each replicate.
  explicit StepBias(const Matrix& gaps) : rows(gaps.rows() + 1, gaps.cols()), sure(gaps.cols()) {
    const Matrix noise = error_rows_of(gaps);
    rows << gaps.colwise().mean(), hidden_share * noise;
    for (Index k = 0; k < gaps.cols(); ++k) {
      sure[k] = sure_size(rows(0, k), noise.col(k).stableNorm());
    }
  }
};

/// `gaps` has a row for each replicate, with the mean gap of all the values and then of all the
/// controls. Those have the means of the true model, so they take away a part of the bias.
inline void include_step_bias(const Matrix& gaps, Index groups, Conclusion& all) {
  VectorEstimate& result = all.estimate;
  const Index outputs = result.size();
  const Index controls = result.coefficient.rows();
  Matrix own = gaps.leftCols(outputs);
  for (Index k = 0; k < outputs && controls > 0; ++k) {
    own.col(k) -= gaps.middleCols(outputs + k / (outputs / groups) * controls, controls) *
                  result.coefficient.col(k);
  }
  const StepBias bias(own);
  // A single replicate cannot tell the noise of its gap, which is then taken for that of the value.
  all.biases =
      own.rows() > 1 ? bias.sure : Vector(bias.sure.binaryExpr(result.standard_error, &sure_size));
  include_errors(bias.rows, result);
}

}  // namespace lowvar::detail
