// A normal distribution that costs little in many dimensions, if few directions are special.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// Beyond this, no covariance matrix is formed, and a fit has at most two special directions.
inline constexpr Index most_dense_dim = 256;

/// In more than this, most axes do not matter, and noise in a fit does.
inline constexpr Index few_dimensions = 24;

/// Adds (rows left) right to `rows`.
void add_low_rank(const Matrix& left, const Matrix& right, MatrixRef rows);

/// The law of mean + scales (I + U (stretches - 1) U') y, for standard normal y and orthonormal
/// directions U. This symmetric root leaves each coordinate of y with its own axis where it can.
struct Gaussian {
  Vector mean;
  Vector scales;
  Matrix directions;
  Vector stretches;

  static Gaussian spherical(Index dim, double scale = 1);

  Index dim() const { return mean.size(); }
  Index rank() const { return stretches.size(); }

  void colour(MatrixRef y) const;

  Matrix whiten(const ConstMatrixRef& x) const;

  Vector log_density(const ConstMatrixRef& x) const;

  /// Of the root.
  double log_determinant() const;

  double variance(Index axis) const;

  /// Becomes the law of (x - origin) / unit on one axis.
  void rescale(Index axis, double origin, double unit);

  Matrix covariance() const;

  template <class Archive>
  void fields(Archive& archive) {
    archive(mean, scales, directions, stretches);
  }

 private:
  Matrix standardize(const ConstMatrixRef& x) const;

  void stretch(const Vector& factors, MatrixRef y) const;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/gaussian.ipp"
#endif
