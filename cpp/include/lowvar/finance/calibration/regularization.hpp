// Tikhonov regularization of the fit. Local volatility depends on second derivatives of the quotes,
// so without it their rounding errors would make it oscillate between close strikes.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/finance/calibration/smile.hpp"

namespace lowvar::detail {

/// Quadratic penalties on the log volatilities at a smile's strikes.
class Regularization {
 public:
  static constexpr double near = 3;       // standard deviations within which quotes must fit
  static constexpr double ridge = 1e-16;  // determines the knots that affect no quote

  explicit Regularization(const Smile& smile)
      : quoted(smile.volatilities.array().log()),
        curvatures_(Matrix::Zero(smile.size(), smile.size())),
        near_(Vector::NullaryExpr(
            smile.size(), [&](Index j) { return smile.deviations_out(j) <= near ? 1.0 : 0.0; })) {
    constexpr double scale = 0.2;  // standard deviations
    const double unit = scale * scale * smile.volatilities.cwiseAbs2().minCoeff() * smile.expiry;
    for (Index j = 1; j + 1 < smile.size(); ++j) {
      const double left = smile.log_moneyness(j) - smile.log_moneyness(j - 1);
      const double right = smile.log_moneyness(j + 1) - smile.log_moneyness(j);
      curvatures_.block<1, 3>(j, j - 1) =
          2 * unit / (left + right) *
          Eigen::RowVector3d(1 / left, -1 / left - 1 / right, 1 / right);
    }
  }

  /// The penalty matrix. A small weight on first differences flattens the wings, where the quotes
  /// say little, at a cost of about 0.01 basis points elsewhere.
  Matrix weights() const {
    constexpr double light = 2e-8;
    Matrix all = penalty * product(curvatures_.transpose(), curvatures_);
    for (Index j = 1; j < all.rows(); ++j) {
      all.block<2, 2>(j - 1, j - 1) += light * Eigen::Matrix2d{{1, -1}, {-1, 1}};
    }
    return all;
  }

  bool is_smooth(const Vector& logs) const {
    constexpr double usual = 0.05;  // twice that of a steep equity smile
    return near_.cwiseProduct(curvatures_ * logs).squaredNorm() <= usual * usual * near_.sum();
  }

  double largest_near(const Vector& misfits) const {
    return largest_magnitude(near_.cwiseProduct(misfits));
  }

  Vector quoted;
  double penalty = 0;

 private:
  Matrix curvatures_;
  Vector near_;  // 1 for a strike within `near`, else 0
};

}  // namespace lowvar::detail
