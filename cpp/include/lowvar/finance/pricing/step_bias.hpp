// The bias of a time step. If halving the step takes away at least a third of it, the interval of
// the gap between the two grids holds what is left.
#pragma once

#include "lowvar/estimators/conclude.hpp"

namespace lowvar::detail {

/// The size that a gap surely has, despite its standard error.
inline double sure_size(double gap, double error) {
  constexpr double errors = 2.5;
  return std::max(std::abs(gap) - errors * error, 0.0);
}

/// The same for each column's mean, from a row for each of several replicates.
inline Vector sure_sizes(const Matrix& gaps) {
  const double scale = std::sqrt(real(gaps.rows() * (gaps.rows() - 1)));
  return Vector::NullaryExpr(gaps.cols(), [&](Index k) {
    const double mean = gaps.col(k).mean();
    return sure_size(mean, (gaps.col(k).array() - mean).matrix().stableNorm() / scale);
  });
}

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
  const Vector mean = own.colwise().mean();
  all.biases =
      own.rows() > 1 ? sure_sizes(own) : Vector(mean.binaryExpr(result.standard_error, &sure_size));
  include_bias(mean, result);
}

}  // namespace lowvar::detail
