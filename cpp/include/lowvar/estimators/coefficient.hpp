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

}  // namespace detail

/// A strategy, or fixed values with a row for each control and one column, or one for each output.
struct Coefficient {
  Strategy strategy = Strategy::automatic;
  Matrix values;

  Coefficient() = default;
  Coefficient(Strategy chosen) : strategy(chosen) {}
  Coefficient(double value) : Coefficient(detail::filled(1, 1, value)) {}
  template <class Array>
  Coefficient(const Eigen::MatrixBase<Array>& fixed) : strategy(Strategy::fixed), values(fixed) {}
};

namespace detail {

inline bool from_derivatives(const Coefficient& c) {
  return c.strategy == Strategy::gradient || c.strategy == Strategy::mixed_partial;
}

inline Strategy strategy_named(const std::string& name) {
  const std::vector<std::string> names(std::begin(strategy_names), std::end(strategy_names) - 1);
  const auto found = std::find(names.begin(), names.end(), name);
  require(found != names.end(), "coefficient must be a vector or one of ", listed(names), ", not '",
          name, "'");
  return static_cast<Strategy>(found - names.begin());
}

LOWVAR_BOOKKEEPING inline void check_coefficient(const Coefficient& c, Index controls) {
  require(c.strategy != Strategy::fixed || c.values.rows() == controls,
          "coefficient must have one entry for each of the ", controls, " controls, not ",
          c.values.rows());
  require(c.strategy != Strategy::ratio || controls == 1,
          "coefficient \"ratio\" needs exactly one control, not ", controls);
  require_finite(c.values, "coefficient");
}

/// Regresses the derivatives of the outputs on those of the controls, which are the last columns.
LOWVAR_BOOKKEEPING inline Matrix derivative_coefficients(const Matrix& derivatives,
                                                         const Vector& control_noise) {
  const Index controls = control_noise.size();
  const Index outputs = derivatives.cols() - controls;
  require(outputs > 0 && derivatives.rows() > 0,
          "derivatives must have a column for each output and each of the ", controls,
          " controls, not ", derivatives.cols(), " in all");
  require_finite(derivatives, "derivatives");
  const LeastSquares fit(last_cols(derivatives, controls).matrix(), control_noise);
  Matrix values(controls, outputs);
  for (Index k = 0; k < outputs; ++k) {
    Vector y = col_of(derivatives, k).vector();
    col_of(values, k) = fit.solve(y);
  }
  return values;
}

/// Fills `out` with (control - mean) covariate^k, for k = 0, 1, ...: controls with mean 0 whose
/// fixed coefficients make a polynomial in the covariate. `out` may begin with `controls`.
inline void expand_by_covariate(const ConstBlock& controls, const Vector& means,
                                const double* covariate, Block out) {
  const Index count = controls.cols();
  for (Index j = 0; j < out.cols(); ++j) {
    if (j < count) {
      map_packs(
          out.rows(), column(out, j), [&](Pack h) { return h - means[j]; }, column(controls, j));
    } else {
      map_packs(
          out.rows(), column(out, j), [](Pack h, Pack b) { return h * b; }, column(out, j - count),
          covariate);
    }
  }
}

inline void check_covariate(Index degree, Index controls) {
  require(degree >= 0 && degree <= 8, "covariate_degree must be from 0 to 8, not ", degree);
  require(controls > 0, "a covariate needs controls, whose coefficient it varies");
}

}  // namespace detail
}  // namespace lowvar
