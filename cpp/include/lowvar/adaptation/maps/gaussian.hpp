// Low-rank maps of standard normal variables: a normal distribution, and a rotation.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// Above this dimension no covariance matrix is formed, and a fit has rank at most 2.
inline constexpr Index max_dense_dim = 256;

/// Above this dimension most axes are assumed unimportant, and fits are regularized more.
inline constexpr Index max_low_dim = 24;

/// The law of mean + diag(scales) (I + U diag(stretches - 1) U') y, for standard normal y and
/// orthonormal `directions` U. A symmetric square root keeps each y_j close to axis j.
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

  /// Of the covariance's square root.
  double log_determinant() const;

  double variance(Index axis) const;

  /// Substitutes (x - origin) / unit for x on one axis.
  void rescale(Index axis, double origin, double unit);

  Matrix covariance() const;

  /// Whether what was stored is a distribution in so many dimensions.
  bool is_valid(Index dims) const;

  auto fields() { return std::tie(mean, scales, directions, stretches); }

 private:
  Matrix standardize(const ConstMatrixRef& x) const;
  void stretch(const Vector& factors, MatrixRef y) const;
};

/// An orthogonal transform of standard normal variables. It preserves their law and aligns the
/// important directions with the first coordinates, where QMC points are most uniform.
/// It is a product of Householder reflections, stored as I + left * right.
class Rotation {
 public:
  Rotation() = default;

  /// Takes axis k to column k of `directions`, which are orthonormal.
  explicit Rotation(Matrix directions);

  Index rank() const { return left_.cols(); }

  void apply(MatrixRef rows) const;

  bool is_valid(Index dims) const;

  auto fields() { return std::tie(left_, right_); }

 private:
  Matrix left_, right_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/gaussian.ipp"
#endif
