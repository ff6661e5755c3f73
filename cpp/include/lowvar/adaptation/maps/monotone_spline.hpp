// The monotone rational quadratic spline of Gregory and Delbourgo (1982): C1, with an inverse in
// closed form. It is linear beyond its knots.
#pragma once

#include <array>

#include "lowvar/base/types.hpp"
#include "lowvar/core/archive.hpp"

namespace lowvar::detail {

class MonotoneSpline {
 public:
  MonotoneSpline() = default;

  /// Interpolates strictly increasing heights at evenly spaced knots from -reach to reach.
  MonotoneSpline(double reach, Vector heights);

  bool empty() const { return pieces_.empty(); }

  /// Both work in place and return dy / dx.
  TileColumn forward(TileColumn& x) const;

  TileColumn backward(TileColumn& y) const;

  template <class Archive>
  void fields(Archive& archive) {
    archive(reach_, heights_);
    require_intact(heights_.size() == 0 ||
                   (heights_.size() > 1 && reach_ > 0 && reach_ < infinity &&
                    heights_.allFinite() && std::is_sorted(heights_.begin(), heights_.end())));
    make_pieces();
  }

 private:
  using TileIndices = std::array<int, tile_rows>;

  /// `left` is the slope at the left knot; curvature = left slope + right slope - 2 secant.
  template <class Number>
  struct Piece {
    Number knot, height, secant, left, curvature;

    /// t is the position within the piece, from 0 to 1.
    Number denominator(Number t) const { return secant + curvature * t * (1.0 - t); }
    Number slope(Number t, Number reciprocal) const {
      const Number ratio = secant * reciprocal;
      return (left + t * (2.0 * (secant - left) + curvature * t)) * (ratio * ratio);
    }
  };

  double width() const { return 2 * reach_ / real(heights_.size() - 1); }

  /// The slope at a knot is the geometric mean of the secants beside it.
  void make_pieces();

  /// Applies map(piece, x) to each SIMD pack. Overwrites x with the values and returns the slopes.
  template <class Map>
  TileColumn on_pieces(const TileIndices& indices, TileColumn& x, const Map& map) const;

  double reach_ = 0;
  Vector heights_;
  std::vector<Piece<double>> pieces_;  // includes a linear piece beyond each end
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/monotone_spline.ipp"
#endif
