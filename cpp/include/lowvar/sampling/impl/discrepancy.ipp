#pragma once

#include <numeric>

#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"
#include "lowvar/sampling/discrepancy.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE Matrix points_in_cube(const MatrixView& view) {
  require(view.rows() > 0 && view.cols() > 0, "points must have a row and a column, not shape (",
          view.rows(), ", ", view.cols(), ")");
  Matrix points = impl(view).copy();
  for (Index i = 0; i < points.size(); ++i) {
    require(points.data()[i] >= 0 && points.data()[i] <= 1,
            "points must lie in the unit cube, but row ", i % points.rows(), ", column ",
            i / points.rows(), " holds ", points.data()[i]);
  }
  return points;
}

/// The discrepancy of a product kernel K: the root of
/// mean K(x, y) - 2 mean of the integral of K(x, .) + the double integral of K (Hickernell 1998).
template <class Kernel, class Margin>
double kernel_discrepancy(const Matrix& points, Kernel kernel, Margin margin, double integral,
                          int threads) {
  const Index n = points.rows();
  const Index tiles = divide_up(n, tile_rows);
  long double pairs = 0;
  ordered_reduce(
      tiles, threads,
      [&](Index tile, int) {
        const Index first = tile * tile_rows;
        const Index rows = std::min(tile_rows, n - first);
        Scratch scratch;
        Block own = scratch.block(rows, points.cols());
        own = points.middleRows(first, rows);
        long double total = 0;
        TileColumn products(rows);
        for (Index other = first; other < n; ++other) {
          if (other % 1024 == 0) poll_interrupt();
          products.setOnes();
          for (Index j = 0; j < points.cols(); ++j) {
            products *= kernel(own.col(j).array(), points(other, j));
          }
          total += (other < first + rows ? 1 : 2) * products.sum();
        }
        return total;
      },
      [&](Index, long double total) { pairs += total; });
  long double margins = 0;
  for (Index i = 0; i < n; ++i) {
    long double term = 1;
    for (Index j = 0; j < points.cols(); ++j) term *= margin(points(i, j));
    margins += term;
  }
  const long double square =
      (pairs / n - 2 * margins) / n + std::pow(static_cast<long double>(integral), points.cols());
  return std::sqrt(std::max(0.0, static_cast<double>(square)));
}

/// Enumerates the boxes [0, y) or [0, y] whose corner lies on the grid of the points' coordinates.
class StarSearch {
 public:
  StarSearch(const Matrix& points, bool closed) : points_(points), closed_(closed) {}

  double largest_gap() {
    Indices all(points_.rows());
    std::iota(all.begin(), all.end(), 0);
    std::sort(all.begin(), all.end(), by(points_.cols() - 1));
    enumerate(all, 0, 1);
    return gap_;
  }

 private:
  std::function<bool(Index, Index)> by(Index j) const {
    return [this, j](Index a, Index b) { return points_(a, j) < points_(b, j); };
  }

  /// `inside` is sorted by the last coordinate. Partial counts of ties never give the maximum.
  void enumerate(const std::vector<Index>& inside, Index j, double volume) {
    const double share = 1 / real(points_.rows());
    const Index last = points_.cols() - 1;
    if (j == last) {
      for (Index k = 0; k < length(inside); ++k) {
        const double box = volume * points_(inside[k], j);
        gap_ = std::max(gap_, closed_ ? real(k + 1) * share - box : box - real(k) * share);
      }
      if (!closed_) gap_ = std::max(gap_, volume - real(inside.size()) * share);
      return;
    }
    poll_interrupt();
    Indices order = inside;
    std::sort(order.begin(), order.end(), by(j));
    Indices within;
    for (const Index i : order) {
      if (!closed_) enumerate(within, j + 1, volume * points_(i, j));
      within.insert(std::upper_bound(within.begin(), within.end(), i, by(last)), i);
      if (closed_) enumerate(within, j + 1, volume * points_(i, j));
    }
    if (!closed_) enumerate(within, j + 1, volume);
  }

  const Matrix& points_;
  bool closed_;
  double gap_ = 0;
};

inline double star_discrepancy(const Matrix& points) {
  double boxes = 1;
  for (Index j = 1; j <= points.cols(); ++j) boxes *= real(points.rows() + j) / real(j);
  require(boxes <= 2e9 && points.cols() <= 64, "the exact star discrepancy of ", points.rows(),
          " points in ", points.cols(), " dimensions needs binomial(n + dim, dim) = ", boxes,
          " boxes; the limits are 2e9 boxes and 64 dimensions. Use an L2 discrepancy");
  return std::max(StarSearch(points, false).largest_gap(), StarSearch(points, true).largest_gap());
}

}  // namespace detail

LOWVAR_INLINE double discrepancy(const MatrixView& points, Discrepancy kind, int threads) {
  using namespace detail;
  const Matrix x = points_in_cube(points);
  switch (kind) {
    case Discrepancy::l2_star:
      return kernel_discrepancy(
          x, [](const auto& a, double b) { return 1 - a.max(b); },
          [](double a) { return (1 - a * a) / 2; }, 1.0 / 3, threads);
    case Discrepancy::centred:
      return kernel_discrepancy(
          x,
          [](const auto& a, double b) {
            return 1 + ((a - 0.5).abs() + std::abs(b - 0.5) - (a - b).abs()) * 0.5;
          },
          [](double a) { return 1 + std::abs(a - 0.5) * (1 - std::abs(a - 0.5)) / 2; }, 13.0 / 12,
          threads);
    case Discrepancy::wrap_around:
      return kernel_discrepancy(
          x, [](const auto& a, double b) { return 1.5 - (a - b).abs() * (1 - (a - b).abs()); },
          [](double) { return 4.0 / 3; }, 4.0 / 3, threads);
    default:
      return star_discrepancy(x);
  }
}

}  // namespace lowvar
