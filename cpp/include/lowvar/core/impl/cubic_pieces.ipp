#pragma once

#include "lowvar/core/cubic_pieces.hpp"

namespace lowvar::detail {

LOWVAR_INLINE CubicPieces::CubicPieces(Vector knots)
    : knots_(std::move(knots)), last_(knots_.size() - 1) {
  for (Index j = 0; j < last_; ++j) weights_.push_back(hermite_weights(j));
  if (last_ == 0) weights_.emplace_back(Eigen::Vector4d::UnitX() * Eigen::RowVector4d::UnitY());
  ends_ = knots_.tail(pieces());
  ends_[pieces() - 1] = infinity;
  fill_buckets();
}

LOWVAR_INLINE CubicPieces::Coefficients CubicPieces::coefficients(
    const ConstVectorRef& values) const {
  Coefficients all(4, pieces());
  for (Index j = 0; j < pieces(); ++j) all.col(j) = weights_[j] * values(neighbours(j));
  return all;
}

LOWVAR_INLINE Vector
CubicPieces::coefficients_adjoint(const Eigen::Ref<const Coefficients>& coefficients_bar) const {
  Vector all = Vector::Zero(knots_.size());
  for (Index j = 0; j < pieces(); ++j) {
    const Eigen::Vector4d own = weights_[j].transpose() * coefficients_bar.col(j);
    for (Index k = 0; k < 4; ++k) all[neighbours(j)[k]] += own[k];
  }
  return all;
}

LOWVAR_INLINE std::array<Index, 4> CubicPieces::neighbours(Index j) const {
  return {std::max<Index>(j - 1, 0), j, std::min(j + 1, last_), std::min(j + 2, last_)};
}

LOWVAR_INLINE Eigen::Matrix4d CubicPieces::hermite_weights(Index j) const {
  using Row = Eigen::RowVector4d;
  const Eigen::Vector4d x = knots_(neighbours(j));
  const double h = x[2] - x[1];
  const Row secant = Row(0, -1, 1, 0) / h;
  const Row left = Row(-1, 0, 1, 0) / (x[2] - x[0]);
  const Row right = Row(0, -1, 0, 1) / (x[3] - x[1]);
  Eigen::Matrix4d weights;
  weights << Row::UnitY(), left, (3 * secant - 2 * left - right) / h,
      (left + right - 2 * secant) / (h * h);
  return weights;
}

LOWVAR_INLINE void CubicPieces::fill_buckets() {
  constexpr Index per_piece = 8;
  const double width = knots_[last_] - knots_[0];
  buckets_per_unit_ = width > 0 ? real(per_piece * last_) / width : 0;
  buckets_.assign(per_piece * last_ + 1, 0);
  for (Index b = 1; b < length(buckets_); ++b) {
    const double start = knots_[0] + real(b) / buckets_per_unit_;
    buckets_[b] = std::lower_bound(ends_.begin(), ends_.end(), start) - ends_.begin();
  }
}

}  // namespace lowvar::detail
