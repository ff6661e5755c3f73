#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/estimators/controls/coefficient.hpp"
#include "lowvar/estimators/controls/least_squares.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE Strategy strategy_named(const std::string& name) {
  const std::vector<std::string> names(std::begin(strategy_names), std::end(strategy_names) - 1);
  const auto found = std::find(names.begin(), names.end(), name);
  require(found != names.end(), "coefficient must be a vector or one of ", listed(names), ", not '",
          name, "'");
  return static_cast<Strategy>(found - names.begin());
}

LOWVAR_INLINE void check_coefficient(const CoefficientRule& c, Index controls) {
  require(c.strategy != Strategy::fixed || c.values.rows() == controls,
          "coefficient must have one entry for each of the ", controls, " controls, not ",
          c.values.rows());
  require(c.strategy != Strategy::ratio || controls == 1,
          "coefficient \"ratio\" needs exactly one control, not ", controls);
  require_finite(c.values, "coefficient");
}

LOWVAR_INLINE void require_coefficient_columns(const Matrix& values, Index outputs) {
  require(values.cols() <= 1 || values.cols() == outputs,
          "coefficient must have one column, or one for each of the ", outputs, " outputs, not ",
          values.cols());
}

LOWVAR_INLINE Matrix derivative_coefficients(const Matrix& derivatives,
                                             const Vector& control_noise) {
  const Index controls = control_noise.size();
  const Index outputs = derivatives.cols() - controls;
  require(outputs > 0 && derivatives.rows() > 0,
          "derivatives must have a column for each output and each of the ", controls,
          " controls, not ", derivatives.cols(), " in all");
  require_finite(derivatives, "derivatives");
  const LeastSquares fit(derivatives.rightCols(controls), control_noise);
  Matrix values(controls, outputs);
  for (Index k = 0; k < outputs; ++k) values.col(k) = fit.coefficients(derivatives.col(k));
  return values;
}

LOWVAR_INLINE void expand_by_covariate(const ConstMatrixRef& controls, const Vector& means,
                                       const ConstMatrixRef& covariate, MatrixRef out) {
  const Index count = controls.cols();
  for (Index j = 0; j < count; ++j) out.col(j) = controls.col(j).array() - means[j];
  for (Index j = count; j < out.cols(); ++j) {
    out.col(j) = out.col(j - count).cwiseProduct(covariate.col(0));
  }
}

LOWVAR_INLINE void check_covariate(Index degree, Index controls) {
  require(degree >= 0 && degree <= 8, "covariate_degree must be from 0 to 8, not ", degree);
  require(controls > 0, "a covariate needs controls, whose coefficient it varies");
}

}  // namespace detail

LOWVAR_INLINE Coefficient::Coefficient(double value) : Coefficient(Matrix::Constant(1, 1, value)) {}

}  // namespace lowvar
