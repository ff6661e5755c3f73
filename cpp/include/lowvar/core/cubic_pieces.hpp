// Local cubic interpolation, which is linear in the values.
#pragma once

#include <array>

#include "lowvar/core/types.hpp"

namespace lowvar::detail {

/// Cubics between increasing knots. The slope at a knot is that of the chord between its
/// neighbours, which overshoots little however uneven they are. Beyond the ends the function is
/// flat.
class CubicPieces {
 public:
  /// A column for each piece: the coefficients of the powers of the distance from its left knot.
  using Coefficients = Eigen::Matrix4Xd;
  struct Place {
    Index piece;
    double offset;
  };

  explicit CubicPieces(Vector knots) : knots_(std::move(knots)), last_(knots_.size() - 1) {
    for (Index j = 0; j < last_; ++j) weights_.push_back(hermite_weights(j));
    if (last_ == 0) weights_.emplace_back(Eigen::Vector4d::UnitX() * Eigen::RowVector4d::UnitY());
    ends_ = knots_.tail(pieces());
    ends_[pieces() - 1] = infinity;
    fill_buckets();
  }

  Index pieces() const { return length(weights_); }
  bool inside(double x) const { return knots_[0] < x && x < knots_[last_]; }

  Coefficients coefficients(const ConstVectorRef& values) const {
    Coefficients all(4, pieces());
    for (Index j = 0; j < pieces(); ++j) all.col(j) = weights_[j] * values(neighbours(j));
    return all;
  }

  /// The transpose of that map.
  Vector by_values(const Eigen::Ref<const Coefficients>& by_coefficients) const {
    Vector all = Vector::Zero(knots_.size());
    for (Index j = 0; j < pieces(); ++j) {
      const Eigen::Vector4d own = weights_[j].transpose() * by_coefficients.col(j);
      for (Index k = 0; k < 4; ++k) all[neighbours(j)[k]] += own[k];
    }
    return all;
  }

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
  std::array<Index, 4> neighbours(Index j) const {
    return {std::max<Index>(j - 1, 0), j, std::min(j + 1, last_), std::min(j + 2, last_)};
  }

  /// From the values at the piece's four neighbours to its coefficients.
  Eigen::Matrix4d hermite_weights(Index j) const {
    using Row = Eigen::RowVector4d;
    const Eigen::Vector4d x = knots_(neighbours(j));
    const double h = x[2] - x[1];
    const Row chord = Row(0, -1, 1, 0) / h;
    const Row left = Row(-1, 0, 1, 0) / (x[2] - x[0]);
    const Row right = Row(0, -1, 0, 1) / (x[3] - x[1]);
    Eigen::Matrix4d weights;
    weights << Row::UnitY(), left, (3 * chord - 2 * left - right) / h,
        (left + right - 2 * chord) / (h * h);
    return weights;
  }

  void fill_buckets() {
    constexpr Index per_piece = 8;
    const double width = knots_[last_] - knots_[0];
    buckets_per_unit_ = width > 0 ? real(per_piece * last_) / width : 0;
    buckets_.assign(per_piece * last_ + 1, 0);
    for (Index b = 1; b < length(buckets_); ++b) {
      const double start = knots_[0] + real(b) / buckets_per_unit_;
      buckets_[b] = std::lower_bound(ends_.begin(), ends_.end(), start) - ends_.begin();
    }
  }

  Vector knots_, ends_;
  Index last_;
  std::vector<Eigen::Matrix4d> weights_;
  Indices buckets_;  // the first piece that reaches each of some equal stretches
  double buckets_per_unit_ = 0;
};

}  // namespace lowvar::detail
