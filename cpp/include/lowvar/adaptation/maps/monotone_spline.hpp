// A rising curve with a continuous slope and an inverse in closed form: the rational quadratic
// spline of Gregory and Delbourgo (1982). Beyond its knots it is straight.
#pragma once

#include <array>

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

class MonotoneSpline {
 public:
  MonotoneSpline() = default;

  /// Through strictly rising heights, at evenly spaced knots from -reach to reach.
  MonotoneSpline(double reach, Vector heights);

  bool empty() const { return pieces_.empty(); }

  /// Each maps a tile of numbers in place, and returns dy / dx there.
  TileColumn forward(TileColumn& x) const;

  TileColumn backward(TileColumn& y) const;

  template <class Archive>
  void fields(Archive& archive) {
    archive(reach_, heights_);
    require(heights_.size() != 1, "the saved state is damaged");
    make_pieces();
  }

 private:
  using TileIndices = std::array<int, tile_rows>;

  /// It starts at a knot with the slope `left`; `bend` is both end slopes less twice the secant.
  template <class Number>
  struct Piece {
    Number knot, height, secant, left, bend;

    /// At the fraction t of the piece.
    Number divisor(Number t) const { return secant + bend * t * (1.0 - t); }
    Number slope(Number t, Number per_divisor) const {
      const Number ratio = secant * per_divisor;
      return (left + t * (2.0 * (secant - left) + bend * t)) * (ratio * ratio);
    }
  };

  struct Image;

  double width() const { return 2 * reach_ / real(heights_.size() - 1); }

  /// The slope at a knot is the geometric mean of the secants beside it.
  void make_pieces();

  /// Kernel: all the points take each step of the bisection together, without the branches of
  /// std::upper_bound, which random points would mispredict.
  TileIndices knots_below(const TileColumn& y) const;

  /// map(pieces, x) gives the Image of a pack. Its values replace x, and its slopes are returned.
  template <class Map>
  TileColumn on_pieces(const TileIndices& indices, TileColumn& x, const Map& map) const;

  double reach_ = 0;
  Vector heights_;
  std::vector<Piece<double>> pieces_;  // with a straight one beyond each end
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/monotone_spline.ipp"
#endif
