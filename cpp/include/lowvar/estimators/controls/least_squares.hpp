// Small regressions without an intercept: rank-revealing, and ridge.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"

namespace lowvar::detail {

/// beta = (X'X)^-1 X'y by QR. A column that earlier ones explain, to within its rounding `noise`,
/// is dropped, and has the coefficient 0.
class LeastSquares {
 public:
  LeastSquares(const Matrix& x, const Vector& noise);

  Index rank() const { return length(kept_); }
  bool dropped(Index j) const { return !std::binary_search(kept_.begin(), kept_.end(), j); }

  Vector coefficients(const Vector& y) const;
  Vector residuals(const Vector& y) const;

  /// R'^-1 x, so that products of whitened vectors are x' (X'X)^-1 y.
  Vector whitened(const Vector& x) const;
  const Matrix& whitened_rows() const { return qr_.q; }

  /// (X'X)^-1 x, which is 0 for a dropped column.
  Vector solve(const Vector& x) const;

  /// The standard errors of the coefficients, if the residual variance is 1.
  Vector unit_errors() const;

 private:
  Index size_;
  Indices kept_;
  ThinQR qr_;
};

/// Ridge regression on standardized columns, with the penalty chosen by generalized
/// cross-validation. The rows have `degrees` degrees of freedom.
Vector ridge(Matrix x, const Vector& y, const Vector& noise, double degrees);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/controls/impl/least_squares.ipp"
#endif
