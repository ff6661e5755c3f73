#pragma once

#include "lowvar/adaptation/maps/monotone_spline.hpp"
#include "lowvar/core/loops.hpp"

namespace lowvar::detail {

LOWVAR_INLINE MonotoneSpline::MonotoneSpline(double reach, Vector heights)
    : reach_(reach), heights_(std::move(heights)) {
  make_pieces();
}

// Kernel: as Eigen's expressions, these formulas take a pass over the tile for each step.
template <class Map>
TileColumn MonotoneSpline::on_pieces(const TileIndices& indices, TileColumn& x,
                                     const Map& map) const {
  constexpr Index lanes = Pack::lanes;
  static_assert(tile_rows % lanes == 0);
  const Index size = x.size();
  const Index padded = divide_up(size, lanes) * lanes;
  Piece<std::array<double, tile_rows>> all;
  std::array<double, tile_rows> values, slopes;
  for (Index i = 0; i < padded; ++i) {
    const Index row = std::min(i, size - 1);
    const Piece<double>& one = pieces_[indices[row]];
    all.knot[i] = one.knot;
    all.height[i] = one.height;
    all.secant[i] = one.secant;
    all.left[i] = one.left;
    all.curvature[i] = one.curvature;
    values[i] = x[row];
  }
  for (Index i = 0; i < padded; i += lanes) {
    const auto at = [i](const auto& column) { return Pack::load(&column[i]); };
    const Piece<Pack> p{at(all.knot), at(all.height), at(all.secant), at(all.left),
                        at(all.curvature)};
    const auto [value, slope] = map(p, at(values));
    value.store(&values[i]);
    slope.store(&slopes[i]);
  }
  TileColumn result(size);
  std::copy_n(values.data(), size, x.data());
  std::copy_n(slopes.data(), size, result.data());
  return result;
}

LOWVAR_INLINE TileColumn MonotoneSpline::forward(TileColumn& x) const {
  const double step = width();
  TileIndices indices;
  for (Index i = 0; i < x.size(); ++i) {
    x[i] = (x[i] + reach_) * (1 / step);
    indices[i] = static_cast<int>(std::min(std::max(0.0, x[i] + 1), real(heights_.size())));
  }
  return on_pieces(indices, x, [step](const Piece<Pack>& p, Pack place) {
    const Pack t = place - p.knot;
    const Pack reciprocal = 1.0 / p.denominator(t);
    const Pack rise = step * p.secant * t * (p.secant * t + p.left * (1.0 - t)) * reciprocal;
    return std::pair{p.height + rise, p.slope(t, reciprocal)};
  });
}

LOWVAR_INLINE TileColumn MonotoneSpline::backward(TileColumn& y) const {
  // Kernel: a branch-free bisection of all points at once. Random points would make the branches
  // of std::upper_bound unpredictable.
  TileIndices indices{};
  for (auto count = static_cast<int>(heights_.size()); count > 1; count -= count / 2) {
    const int half = count / 2;
    for (Index i = 0; i < y.size(); ++i) {
      indices[i] += half & -static_cast<int>(heights_[indices[i] + half] <= y[i]);
    }
  }
  for (Index i = 0; i < y.size(); ++i) indices[i] += static_cast<int>(y[i] >= heights_[0]);
  const double step = width();
  return on_pieces(indices, y, [step, reach = reach_](const Piece<Pack>& p, Pack height) {
    // t solves (secant - b) t^2 + b t = rise.
    const Pack rise = (height - p.height) * (1 / step);
    const Pack b = p.left - rise * p.curvature / p.secant;
    const Pack t = 2.0 * rise / (b + sqrt(max(b * b + 4.0 * (p.secant - b) * rise, 0.0)));
    return std::pair{(p.knot + t) * step - reach, p.slope(t, 1.0 / p.denominator(t))};
  });
}

LOWVAR_INLINE void MonotoneSpline::make_pieces() {
  const Index last = heights_.size() - 1;
  if (last < 0) return;
  const auto secant = [&](Index k) { return (heights_[k + 1] - heights_[k]) / width(); };
  const auto slope = [&](Index k) {
    if (k == 0 || k == last) return secant(std::min(k, last - 1));
    return std::sqrt(secant(k - 1) * secant(k));
  };
  pieces_ = {{0, heights_[0], slope(0), slope(0), 0}};
  for (Index k = 0; k < last; ++k) {
    pieces_.push_back(
        {real(k), heights_[k], secant(k), slope(k), slope(k) + slope(k + 1) - 2 * secant(k)});
  }
  pieces_.push_back({real(last), heights_[last], slope(last), slope(last), 0});
}

}  // namespace lowvar::detail
