// Local cubic interpolation, which is linear in the values.
#pragma once

#include <array>

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// Cubic Hermite interpolation between increasing knots. The slope at a knot is the secant between
/// its neighbours, which overshoots little even for uneven knots. Beyond the ends it is constant.
class CubicPieces {
 public:
  /// A column for each piece: the coefficients of the powers of the distance from its left knot.
  using Coefficients = Eigen::Matrix4Xd;
  struct Place {
    Index piece;
    double offset;
  };

  explicit CubicPieces(Vector knots);

  Index pieces() const { return length(weights_); }
  bool inside(double x) const { return knots_[0] < x && x < knots_[last_]; }

  Coefficients coefficients(const ConstVectorRef& values) const;

  /// The adjoint (transpose) of the linear map `coefficients`.
  Vector coefficients_adjoint(const Eigen::Ref<const Coefficients>& coefficients_bar) const;

  EIGEN_ALWAYS_INLINE Place place(double x) const {
    x = std::min(std::max(knots_[0], x), knots_[last_]);  // in this order, NaN is safe
    Index piece = buckets_[static_cast<Index>((x - knots_[0]) * buckets_per_unit_)];
    piece += x >= ends_[piece] ? 1 : 0;  // seldom more, so the loop is well predicted
    while (x >= ends_[piece]) ++piece;
    return {piece, x - knots_[piece]};
  }

  EIGEN_ALWAYS_INLINE double value(const Coefficients& coefficients, double x) const {
    const auto [piece, u] = place(x);
    const double* c = &coefficients(0, piece);
    return c[0] + u * (c[1] + u * (c[2] + u * c[3]));
  }

 private:
  std::array<Index, 4> neighbours(Index j) const;

  /// From the values at the piece's four neighbours to its coefficients.
  Eigen::Matrix4d hermite_weights(Index j) const;

  void fill_buckets();

  Vector knots_, ends_;
  Index last_;
  std::vector<Eigen::Matrix4d> weights_;
  Indices buckets_;  // the first piece that overlaps each cell of a uniform grid
  double buckets_per_unit_ = 0;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/impl/cubic_pieces.ipp"
#endif
