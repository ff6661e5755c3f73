#pragma once

#include "lowvar/adaptation/maps/monotone_spline.hpp"

namespace lowvar::detail {

LOWVAR_INLINE MonotoneSpline::MonotoneSpline(double reach, Vector heights)
    : reach_(reach), heights_(std::move(heights)) {
  make_pieces();
}

LOWVAR_INLINE TileColumn MonotoneSpline::forward(TileColumn& x) const {
  const TileColumn place = (x + reach_) * (1 / width());
  const Pieces p = gather((place > -1).select(place + 1, 0).min(real(heights_.size())).cast<int>());
  const TileColumn t = place - p.knot;
  const TileColumn per_divisor = p.divisor(t).inverse();
  x = p.height + width() * p.secant * t * (p.secant * t + p.left * (1 - t)) * per_divisor;
  return p.slope(t, per_divisor);
}

LOWVAR_INLINE TileColumn MonotoneSpline::backward(TileColumn& y) const {
  const Pieces p = gather(knots_below(y));
  // t solves (secant - b) t^2 + b t = rise.
  const TileColumn rise = (y - p.height) * (1 / width());
  const TileColumn b = p.left - rise * p.bend / p.secant;
  const TileColumn t = 2 * rise / (b + (b.square() + 4 * (p.secant - b) * rise).max(0).sqrt());
  y = (p.knot + t) * width() - reach_;
  return p.slope(t, p.divisor(t).inverse());
}

LOWVAR_INLINE TileColumn MonotoneSpline::Pieces::slope(const TileColumn& t,
                                                       const TileColumn& per_divisor) const {
  return (left + t * (2 * (secant - left) + bend * t)) * (secant * per_divisor).square();
}

LOWVAR_INLINE void MonotoneSpline::make_pieces() {
  const Index last = heights_.size() - 1;
  if (last < 0) return;
  const Eigen::ArrayXd secants = (heights_.tail(last) - heights_.head(last)) / width();
  Eigen::ArrayXd slopes(last + 1);
  slopes << secants[0], (secants.head(last - 1) * secants.tail(last - 1)).sqrt(), secants[last - 1];
  pieces_ = {{heights_[0], slopes[0], slopes[0], 0}};
  for (Index k = 0; k < last; ++k) {
    pieces_.push_back(
        {heights_[k], secants[k], slopes[k], slopes[k] + slopes[k + 1] - 2 * secants[k]});
  }
  pieces_.push_back({heights_[last], slopes[last], slopes[last], 0});
}

LOWVAR_INLINE MonotoneSpline::TileIndices MonotoneSpline::knots_below(const TileColumn& y) const {
  TileIndices last = TileIndices::Zero(y.size());
  for (auto count = static_cast<int>(heights_.size()); count > 1; count -= count / 2) {
    const int half = count / 2;
    for (Index i = 0; i < y.size(); ++i) {
      last[i] += half & -static_cast<int>(heights_[last[i] + half] <= y[i]);
    }
  }
  return last + (y >= heights_[0]).cast<int>();
}

LOWVAR_INLINE MonotoneSpline::Pieces MonotoneSpline::gather(const TileIndices& indices) const {
  Pieces all;
  for (TileColumn* field : {&all.height, &all.secant, &all.left, &all.bend}) {
    field->resize(indices.size());
  }
  for (Index i = 0; i < indices.size(); ++i) {
    const Piece<double>& one = pieces_[indices[i]];
    all.height[i] = one.height;
    all.secant[i] = one.secant;
    all.left[i] = one.left;
    all.bend[i] = one.bend;
  }
  all.knot = (indices - 1).max(0).cast<double>();
  return all;
}

}  // namespace lowvar::detail
