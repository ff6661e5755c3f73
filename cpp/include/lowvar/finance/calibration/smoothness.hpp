// What keeps a fitted volatility smooth. The local volatility is a second derivative of the quotes,
// so between close strikes their last digit would make it swing widely.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/finance/calibration/smile.hpp"

namespace lowvar::detail {

/// Penalties on the log volatilities at a smile's strikes, in squares of a volatility.
class Smoothness {
 public:
  static constexpr double near = 3;  // deviations, within which quotes must be met
  static constexpr double anchor =
      1e-16;  // to the quotes, so that a knot which none sees has a value

  explicit Smoothness(const Smile& smile)
      : quoted(smile.volatilities.array().log()),
        bends_(Matrix::Zero(smile.size(), smile.size())),
        near_(Vector::NullaryExpr(
            smile.size(), [&](Index j) { return smile.deviations_out(j) <= near ? 1.0 : 0.0; })) {
    constexpr double scale = 0.2;  // deviations
    const double unit = scale * scale * smile.volatilities.cwiseAbs2().minCoeff() * smile.expiry;
    for (Index j = 1; j + 1 < smile.size(); ++j) {
      const double left = smile.log_moneyness(j) - smile.log_moneyness(j - 1);
      const double right = smile.log_moneyness(j + 1) - smile.log_moneyness(j);
      bends_.block<1, 3>(j, j - 1) = 2 * unit / (left + right) *
                                     Eigen::RowVector3d(1 / left, -1 / left - 1 / right, 1 / right);
    }
  }

  /// A light weight on the changes between knots levels the wings, where the quotes say little. It
  /// costs about a hundredth of a basis point elsewhere. The stiffness weighs the bends.
  Matrix weights() const {
    constexpr double light = 2e-8;
    Matrix all = stiffness * product(bends_.transpose(), bends_);
    for (Index j = 1; j < all.rows(); ++j) {
      all.block<2, 2>(j - 1, j - 1) += light * Eigen::Matrix2d{{1, -1}, {-1, 1}};
    }
    return all;
  }

  bool is_smooth(const Vector& logs) const {
    constexpr double usual_bend = 0.05;  // twice that of a steep equity smile
    return near_.cwiseProduct(bends_ * logs).squaredNorm() <= usual_bend * usual_bend * near_.sum();
  }

  double largest_near(const Vector& misfits) const {
    return largest_magnitude(near_.cwiseProduct(misfits));
  }

  Vector quoted;
  double stiffness = 0;

 private:
  Matrix bends_;  // second differences
  Vector near_;   // 1 or 0
};

}  // namespace lowvar::detail
