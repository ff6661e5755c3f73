#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/error/step_bias.hpp"

namespace lowvar::detail {

LOWVAR_INLINE double sure_size(double gap, double error) {
  constexpr double errors = 2.5;
  return std::max(std::abs(gap) - errors * error, 0.0);
}

LOWVAR_INLINE Matrix error_rows_of(const Matrix& each) {
  const double pairs = real(std::max<Index>(each.rows() * (each.rows() - 1), 1));
  return (each.rowwise() - each.colwise().mean()) / std::sqrt(pairs);
}

LOWVAR_INLINE StepBias::StepBias(const Matrix& gaps)
    : rows(gaps.rows() + 1, gaps.cols()), sure(gaps.cols()) {
  const Matrix noise = error_rows_of(gaps);
  rows << gaps.colwise().mean(), hidden_share * noise;
  for (Index k = 0; k < gaps.cols(); ++k) {
    sure[k] = sure_size(rows(0, k), stable_norm(noise.col(k)));
  }
}

LOWVAR_INLINE void include_step_bias(const Matrix& gaps, Index groups, Conclusion& all) {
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
