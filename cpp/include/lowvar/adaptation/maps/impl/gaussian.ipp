#pragma once

#include "lowvar/adaptation/maps/gaussian.hpp"
#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

/// rows += rows * left * right
inline void add_low_rank(const Matrix& left, const Matrix& right, MatrixRef rows) {
  if (left.cols() == 0) return;
  Matrix along(rows.rows(), left.cols());
  Matrix change(rows.rows(), rows.cols());
  multiply(rows, left, along);
  multiply(along, right, change);
  rows += change;
}

LOWVAR_INLINE Gaussian Gaussian::spherical(Index dim, double scale) {
  return {Vector::Zero(dim), Vector::Constant(dim, scale), Matrix(dim, 0), Vector()};
}

LOWVAR_INLINE void Gaussian::colour(MatrixRef y) const {
  stretch(stretches, y);
  for (Index j = 0; j < dim(); ++j) y.col(j) = y.col(j).array() * scales[j] + mean[j];
}

LOWVAR_INLINE Matrix Gaussian::whiten(const ConstMatrixRef& x) const {
  Matrix y = standardize(x);
  stretch(stretches.cwiseInverse(), y);
  return y;
}

LOWVAR_INLINE Vector Gaussian::log_density(const ConstMatrixRef& x) const {
  Eigen::ArrayXd squares = Eigen::ArrayXd::Zero(x.rows());
  for (Index j = 0; j < dim(); ++j) {
    squares += ((x.col(j).array() - mean[j]) * (1 / scales[j])).square();
  }
  Matrix along(x.rows(), rank());
  if (rank() > 0) multiply(standardize(x), directions, along);
  for (Index k = 0; k < rank(); ++k) {
    squares += (1 / (stretches[k] * stretches[k]) - 1) * along.col(k).array().square();
  }
  return -squares / 2 - (log_determinant() + real(dim()) * log_sqrt_two_pi);
}

LOWVAR_INLINE double Gaussian::log_determinant() const {
  return scales.array().log().sum() + stretches.array().log().sum();
}

LOWVAR_INLINE double Gaussian::variance(Index axis) const {
  const double excess =
      (directions.row(axis).transpose().array().square() * (stretches.array().square() - 1)).sum();
  return scales[axis] * scales[axis] * (1 + excess);
}

LOWVAR_INLINE void Gaussian::rescale(Index axis, double origin, double unit) {
  mean[axis] = (mean[axis] - origin) / unit;
  scales[axis] /= unit;
}

LOWVAR_INLINE Matrix Gaussian::covariance() const {
  const Matrix scaled = scales.asDiagonal() * directions;
  const Vector excess = stretches.array().square() - 1;
  Matrix all = product(scaled * excess.asDiagonal(), scaled.transpose());
  all.diagonal() += scales.cwiseAbs2();
  return all;
}

LOWVAR_INLINE Matrix Gaussian::standardize(const ConstMatrixRef& x) const {
  Matrix t(x.rows(), dim());
  for (Index j = 0; j < dim(); ++j) t.col(j) = (x.col(j).array() - mean[j]) * (1 / scales[j]);
  return t;
}

LOWVAR_INLINE void Gaussian::stretch(const Vector& factors, MatrixRef y) const {
  add_low_rank(directions, (factors.array() - 1).matrix().asDiagonal() * directions.transpose(), y);
}

LOWVAR_INLINE Rotation::Rotation(Matrix directions)
    : left_(directions.rows(), 0), right_(0, directions.rows()) {
  for (Index k = 0; k < directions.cols(); ++k) {
    Vector normal = directions.col(k);
    normal[k] += normal[k] < 0 ? -1 : 1;  // the sign avoids cancellation; an axis may be flipped
    normal.normalize();
    for (auto direction : directions.colwise()) direction -= 2 * normal.dot(direction) * normal;
    // (I - 2 n n')(I + left right) = I + left right - 2 n (n' + n' left right)
    const Vector row = normal + Vector(right_.transpose() * Vector(left_.transpose() * normal));
    left_.conservativeResize(Eigen::NoChange, k + 1);
    right_.conservativeResize(k + 1, Eigen::NoChange);
    left_.col(k) = -2 * normal;
    right_.row(k) = row;
  }
}

LOWVAR_INLINE void Rotation::apply(MatrixRef rows) const { add_low_rank(left_, right_, rows); }

LOWVAR_INLINE bool Gaussian::is_valid(Index dims) const {
  return dim() == dims && scales.size() == dims && directions.cols() == rank() &&
         (rank() == 0 || directions.rows() == dims) && mean.allFinite() && scales.allFinite() &&
         directions.allFinite() && stretches.allFinite() && (scales.array() > 0).all();
}

LOWVAR_INLINE bool Rotation::is_valid(Index dims) const {
  return right_.rows() == rank() &&
         (rank() == 0 || (left_.rows() == dims && right_.cols() == dims)) && left_.allFinite() &&
         right_.allFinite();
}

}  // namespace lowvar::detail
