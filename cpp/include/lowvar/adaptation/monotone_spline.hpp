// A rising curve with a continuous slope and an inverse in closed form: the rational quadratic
// spline of Gregory and Delbourgo (1982). Beyond its knots it is straight.
#pragma once

#include "lowvar/core/types.hpp"

namespace lowvar::detail {

class MonotoneSpline {
 public:
  MonotoneSpline() = default;

  /// Through strictly rising heights, at evenly spaced knots from -reach to reach.
  MonotoneSpline(double reach, Vector heights) : reach_(reach), heights_(std::move(heights)) {
    make_pieces();
  }

  bool empty() const { return pieces_.empty(); }

  /// Each maps a tile of numbers in place, and returns dy / dx there.
  TileColumn forward(TileColumn& x) const {
    const TileColumn place = (x + reach_) * (1 / width());
    const Pieces p =
        gather((place > -1).select(place + 1, 0).min(real(heights_.size())).cast<int>());
    const TileColumn t = place - p.knot;
    const TileColumn per_divisor = p.divisor(t).inverse();
    x = p.height + width() * p.secant * t * (p.secant * t + p.left * (1 - t)) * per_divisor;
    return p.slope(t, per_divisor);
  }

  TileColumn backward(TileColumn& y) const {
    const Pieces p = gather(knots_below(y));
    // t solves (secant - b) t^2 + b t = rise.
    const TileColumn rise = (y - p.height) * (1 / width());
    const TileColumn b = p.left - rise * p.bend / p.secant;
    const TileColumn t = 2 * rise / (b + (b.square() + 4 * (p.secant - b) * rise).max(0).sqrt());
    y = (p.knot + t) * width() - reach_;
    return p.slope(t, p.divisor(t).inverse());
  }

  template <class Archive>
  void fields(Archive& archive) {
    archive(reach_, heights_);
    require(heights_.size() != 1, "the saved state is damaged");
    make_pieces();
  }

 private:
  using TileIndices = Eigen::Array<int, Eigen::Dynamic, 1, Eigen::ColMajor, tile_rows>;

  /// It starts at a knot with the slope `left`; `bend` is both end slopes less twice the secant.
  template <class Number>
  struct Piece {
    Number height, secant, left, bend;
  };

  struct Pieces : Piece<TileColumn> {
    TileColumn knot;

    /// At the fraction t of each piece.
    TileColumn divisor(const TileColumn& t) const { return secant + bend * t * (1 - t); }
    TileColumn slope(const TileColumn& t, const TileColumn& per_divisor) const {
      return (left + t * (2 * (secant - left) + bend * t)) * (secant * per_divisor).square();
    }
  };

  double width() const { return 2 * reach_ / real(heights_.size() - 1); }

  /// The slope at a knot is the geometric mean of the secants beside it.
  void make_pieces() {
    const Index last = heights_.size() - 1;
    if (last < 0) return;
    const Eigen::ArrayXd secants = (heights_.tail(last) - heights_.head(last)) / width();
    Eigen::ArrayXd slopes(last + 1);
    slopes << secants[0], (secants.head(last - 1) * secants.tail(last - 1)).sqrt(),
        secants[last - 1];
    pieces_ = {{heights_[0], slopes[0], slopes[0], 0}};
    for (Index k = 0; k < last; ++k) {
      pieces_.push_back(
          {heights_[k], secants[k], slopes[k], slopes[k] + slopes[k + 1] - 2 * secants[k]});
    }
    pieces_.push_back({heights_[last], slopes[last], slopes[last], 0});
  }

  /// Kernel: all the points take each step of the bisection together, without the branches of
  /// std::upper_bound, which random points would mispredict.
  TileIndices knots_below(const TileColumn& y) const {
    TileIndices last = TileIndices::Zero(y.size());
    for (auto count = static_cast<int>(heights_.size()); count > 1; count -= count / 2) {
      const int half = count / 2;
      for (Index i = 0; i < y.size(); ++i) {
        last[i] += half & -static_cast<int>(heights_[last[i] + half] <= y[i]);
      }
    }
    return last + (y >= heights_[0]).cast<int>();
  }

  Pieces gather(const TileIndices& indices) const {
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

  double reach_ = 0;
  Vector heights_;
  std::vector<Piece<double>> pieces_;  // with a straight one beyond each end
};

}  // namespace lowvar::detail
