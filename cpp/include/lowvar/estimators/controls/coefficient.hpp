// How the coefficients of control variates are chosen.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar {

/// Equation numbers are those of Hickernell, Lemieux and Owen (2005).
enum class Strategy : std::uint8_t {
  automatic,      ///< An average of the strategies, weighted by the evidence for each.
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
  Coefficient(double value);
  template <class Array>
  Coefficient(const Eigen::MatrixBase<Array>& fixed) : impl_{Strategy::fixed, fixed} {}

 private:
  friend detail::Access;
  detail::CoefficientRule impl_;
};

namespace detail {

Strategy strategy_named(const std::string& name);

void check_coefficient(const CoefficientRule& c, Index controls);

void require_coefficient_columns(const Matrix& values, Index outputs);

/// (sum Dh Dh')^-1 sum Dh Df, where D is the gradient (24, 27) or the mixed partial (30). The
/// controls h are the last columns.
Matrix derivative_coefficients(const Matrix& derivatives, const Vector& control_noise);

/// Fills `out` with (control - mean) covariate^k, for k = 0, 1, ...: controls with mean 0 whose
/// fixed coefficients make a polynomial in the covariate. `out` may begin with `controls`.
void expand_by_covariate(const ConstMatrixRef& controls, const Vector& means,
                         const ConstMatrixRef& covariate, MatrixRef out);

void check_covariate(Index degree, Index controls);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/controls/impl/coefficient.ipp"
#endif
