// How the coefficients of control variates are chosen.
#pragma once

#include <iterator>

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/core/moments.hpp"
#include "lowvar/estimators/least_squares.hpp"

namespace lowvar {

/// Equation numbers are those of Hickernell, Lemieux and Owen (2005).
enum class Strategy : std::uint8_t {
  automatic,      ///< A blend of the strategies, by the evidence for each.
  mc,             ///< Least squares on the pooled rows (12).
  replicates,     ///< Least squares on the replicate means (17).
  internal,       ///< Least squares on the means of sub-nets (section 5.3).
  gradient,       ///< Least squares on gradients, which suits strata (24, 27).
  mixed_partial,  ///< Least squares on the full mixed partial derivative, which suits nets (30).
  cross_fitted,   ///< Each replicate or fold uses a fit to the others: exactly unbiased.
  ridge,          ///< Cross-fitted and shrunk, for many controls.
  likelihood,     ///< Positive weights under which the controls have their known means.
  ratio,          ///< The survey ratio estimator, for one control.
  fixed
};

namespace detail {

inline constexpr const char* strategy_names[] = {
    "auto",         "mc",    "replicates", "internal", "gradient", "mixed_partial",
    "cross_fitted", "ridge", "likelihood", "ratio",    "fixed"};

struct CoefficientRule {
  Strategy strategy = Strategy::automatic;
  Matrix values;  // fixed, or found from derivatives

  bool from_derivatives() const {
    return strategy == Strategy::gradient || strategy == Strategy::mixed_partial;
  }
};

}  // namespace detail

/// A strategy, or fixed values with a row for each control and one column, or one for each output.
class Coefficient {
 public:
  Coefficient() = default;
  Coefficient(Strategy chosen) : impl_{chosen, {}} {}
  Coefficient(double value) : Coefficient(Matrix::Constant(1, 1, value)) {}
  template <class Array>
  Coefficient(const Eigen::MatrixBase<Array>& fixed) : impl_{Strategy::fixed, fixed} {}

 private:
  friend detail::Access;
  detail::CoefficientRule impl_;
};

namespace detail {

inline Strategy strategy_named(const std::string& name) {
  const std::vector<std::string> names(std::begin(strategy_names), std::end(strategy_names) - 1);
  const auto found = std::find(names.begin(), names.end(), name);
  require(found != names.end(), "coefficient must be a vector or one of ", listed(names), ", not '",
          name, "'");
  return static_cast<Strategy>(found - names.begin());
}

inline void check_coefficient(const CoefficientRule& c, Index controls) {
  require(c.strategy != Strategy::fixed || c.values.rows() == controls,
          "coefficient must have one entry for each of the ", controls, " controls, not ",
          c.values.rows());
  require(c.strategy != Strategy::ratio || controls == 1,
          "coefficient \"ratio\" needs exactly one control, not ", controls);
  require_finite(c.values, "coefficient");
}

inline void require_coefficient_columns(const Matrix& values, Index outputs) {
  require(values.cols() <= 1 || values.cols() == outputs,
          "coefficient must have one column, or one for each of the ", outputs, " outputs, not ",
          values.cols());
}

/// (sum Dh Dh')^-1 sum Dh Df, where D is the gradient (24, 27) or the mixed partial (30). The
/// controls h are the last columns.
inline Matrix derivative_coefficients(const Matrix& derivatives, const Vector& control_noise) {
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

/// Fills `out` with (control - mean) covariate^k, for k = 0, 1, ...: controls with mean 0 whose
/// fixed coefficients make a polynomial in the covariate. `out` may begin with `controls`.
inline void expand_by_covariate(const ConstMatrixRef& controls, const Vector& means,
                                const ConstMatrixRef& covariate, MatrixRef out) {
  const Index count = controls.cols();
  for (Index j = 0; j < count; ++j) out.col(j) = controls.col(j).array() - means[j];
  for (Index j = count; j < out.cols(); ++j) {
    out.col(j) = out.col(j - count).cwiseProduct(covariate.col(0));
  }
}

inline void check_covariate(Index degree, Index controls) {
  require(degree >= 0 && degree <= 8, "covariate_degree must be from 0 to 8, not ", degree);
  require(controls > 0, "a covariate needs controls, whose coefficient it varies");
}

}  // namespace detail
}  // namespace lowvar
