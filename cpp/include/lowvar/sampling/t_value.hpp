// The quality parameter of a net.
#pragma once

#include "lowvar/core/integers.hpp"
#include "lowvar/sampling/discrepancy.hpp"

namespace lowvar {
namespace detail {

/// Counts the points in every elementary box of a given volume.
class BoxCounter {
 public:
  BoxCounter(const Matrix& points, Count base, Index digits)
      : base_(base), dim_(points.cols()), n_(points.rows()) {
    // An unscrambled point sits on the edge of its cell, where rounding may have put it just below.
    const double nudge = base == 2 ? 1 : 1 + 4 * epsilon;
    digits_.assign(dim_,
                   std::vector<std::vector<std::uint16_t>>(digits, std::vector<std::uint16_t>(n_)));
    for (Index j = 0; j < dim_; ++j) {
      for (Index i = 0; i < n_; ++i) {
        auto cell = std::min<Count>(static_cast<Count>(points(i, j) * real(n_) * nudge), n_ - 1);
        for (Index k = digits - 1; k >= 0; --k, cell /= base) {
          digits_[j][k][i] = static_cast<std::uint16_t>(cell % base);
        }
      }
    }
  }

  /// Whether all boxes fixed by `depth` digits hold equally many points.
  bool balanced(Index depth) { return descend(std::vector<std::uint32_t>(n_), 1, 0, 0, depth); }

 private:
  bool descend(const std::vector<std::uint32_t>& box, Count boxes, Index first, Index used,
               Index left) {
    work_ += real(n_);
    require(work_ <= 1e10,
            "the t-value of these points needs more than the limit of 1e10 steps; use fewer points "
            "or coordinates");
    if (left == 0) {
      std::vector<Count> counts(boxes);
      for (const std::uint32_t b : box) ++counts[b];
      return *std::max_element(counts.begin(), counts.end()) == n_ / boxes;
    }
    poll_interrupt();
    std::vector<std::uint32_t> finer(n_);
    for (Index j = first; j < dim_; ++j) {
      const Index k = j == first ? used : 0;
      const std::uint16_t* digit = digits_[j][k].data();
      for (Index i = 0; i < n_; ++i) {
        finer[i] = box[i] * static_cast<std::uint32_t>(base_) + digit[i];
      }
      if (!descend(finer, boxes * base_, j, k + 1, left - 1)) return false;
    }
    return true;
  }

  Count base_;
  Index dim_;
  Index n_;
  double work_ = 0;
  std::vector<std::vector<std::vector<std::uint16_t>>> digits_;
};

}  // namespace detail

/// The least t for which base^m points are a (t, m, dim)-net.
inline Index t_value(const MatrixView& points, Count base = 2) {
  using namespace detail;
  const auto n = static_cast<Count>(points.rows());
  require(base >= 2 && base < 65536, "base must be from 2 to 65535, not ", base);
  require(n > 0 && power_at_most(base, n) == n && n <= (Count{1} << 24),
          "the number of points must be a power of ", base, " of at most 2^24, not ", n);
  Index m = 0;
  for (Count rest = n; rest > 1; rest /= base) ++m;
  BoxCounter counter(points_in_cube(points), base, m);
  Index strength = 0;
  while (strength < m && counter.balanced(strength + 1)) ++strength;
  return m - strength;
}

}  // namespace lowvar
