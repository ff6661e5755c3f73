#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/sampling/t_value.hpp"

namespace lowvar {
namespace detail {

/// Counts the points in every elementary interval of a given volume.
class BoxCounter {
 public:
  BoxCounter(const Matrix& points, Count base, Index digits)
      : base_(static_cast<std::uint32_t>(base)),
        dim_(points.cols()),
        n_(points.rows()),
        digits_(dim_) {
    // An unscrambled point sits on the edge of its cell, where rounding may have put it just below.
    const double nudge = base == 2 ? 1 : 1 + 4 * epsilon;
    for (Index j = 0; j < dim_; ++j) {
      digits_[j].assign(digits, std::vector<std::uint16_t>(n_));
      for (Index i = 0; i < n_; ++i) {
        if (i % 4096 == 0) poll_interrupt();
        auto cell =
            static_cast<std::uint32_t>(std::min(points(i, j) * real(n_) * nudge, real(n_ - 1)));
        for (Index k = digits - 1; k >= 0; --k, cell /= base_) {
          digits_[j][k][i] = static_cast<std::uint16_t>(cell % base_);
        }
      }
    }
  }

  /// The strength m - t: the most digits for which all boxes hold equally many points.
  Index strength(Index digits) {
    constexpr double quick = 1e8;
    constexpr double limit = 1e10;
    Index too_deep = 1;
    while (too_deep <= digits && cost(too_deep) <= limit) ++too_deep;
    for (Index depth = 1; depth <= digits; ++depth) {
      // Before a long search, check that the strength is below the first unaffordable depth.
      if (too_deep <= digits && cost(depth) > quick) {
        require(!balanced(too_deep, quick),
                "the t-value of these points may need more than the limit of 1e10 steps; use fewer "
                "points or coordinates");
        digits = too_deep - 1;
      }
      if (depth > digits || !balanced(depth, infinity)) return depth - 1;
    }
    return digits;
  }

 private:
  /// Each of binomial(dim + depth, depth) shapes of box takes a pass over the points.
  double cost(Index depth) const {
    double steps = real(n_);
    for (Index k = 1; k <= depth; ++k) steps *= real(dim_ + k) / real(k);
    return steps;
  }

  /// False if an uneven box fixed by `depth` digits is found within `steps`.
  bool balanced(Index depth, double steps) {
    steps_left_ = steps + real(depth * n_);
    return descend(std::vector<std::uint32_t>(n_), 1, 0, 0, depth);
  }

  bool descend(const std::vector<std::uint32_t>& box, Count boxes, Index first, Index used,
               Index left) {
    steps_left_ -= real(n_);
    if (left == 0) {
      std::vector<Count> counts(boxes);
      for (const std::uint32_t b : box) ++counts[b];
      return *std::max_element(counts.begin(), counts.end()) == n_ / boxes;
    }
    poll_interrupt();
    std::vector<std::uint32_t> finer(n_);
    for (Index j = first; j < dim_ && steps_left_ > 0; ++j) {
      const Index k = j == first ? used : 0;
      const std::uint16_t* digit = digits_[j][k].data();
      for (Index i = 0; i < n_; ++i) finer[i] = box[i] * base_ + digit[i];
      if (!descend(finer, boxes * base_, j, k + 1, left - 1)) return false;
    }
    return true;
  }

  std::uint32_t base_;
  Index dim_;
  Index n_;
  double steps_left_ = 0;
  std::vector<std::vector<std::vector<std::uint16_t>>> digits_;
};

}  // namespace detail

LOWVAR_INLINE Index t_value(const MatrixView& points, Count base) {
  using namespace detail;
  const auto n = static_cast<Count>(points.rows());
  require(base >= 2 && base < 65536, "base must be from 2 to 65535, not ", base);
  require(n > 0 && power_at_most(base, n) == n && n <= (Count{1} << 24),
          "the number of points must be a power of ", base, " of at most 2^24, not ", n);
  Index m = 0;
  for (Count rest = n; rest > 1; rest /= base) ++m;
  return m - BoxCounter(points_in_cube(points), base, m).strength(m);
}

}  // namespace lowvar
