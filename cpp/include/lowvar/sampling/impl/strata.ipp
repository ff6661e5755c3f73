#pragma once

#include <numeric>
#include <set>

#include "lowvar/sampling/design/permutation.hpp"
#include "lowvar/sampling/strata.hpp"

namespace lowvar {
namespace detail {

/// Moves each uniform x[i] into interval cell[i] of `cells`.
inline void place_in_cells(const std::uint32_t* cell, Count cells, Index n, double* x) {
  // The jitter keeps only as many bits as leave the sum exact, so that it stays inside its cell.
  const std::uint64_t kept = ~((std::uint64_t{1} << bit_length(cells - 1)) - 1);
  const double half_step = std::ldexp(0x1p-53, bit_length(cells - 1));
  const double count = real(cells);
  LOWVAR_SIMD
  for (Index i = 0; i < n; ++i) {
    const double jitter =
        same_bits<double>(same_bits<std::uint64_t>(x[i] + (1 - 0x1p-53)) & kept) - 1;
    const double corner = same_bits<double>(cell[i] | std::uint64_t{0x4330000000000000}) - 0x1p52;
    x[i] = (corner + (jitter + half_step)) / count;
  }
}

inline Traits fixed_size_traits() {
  Traits traits;
  traits.extensible = false;
  traits.capacity = max_permutation;
  return traits;
}

class LatinDesign : public Design {
 public:
  Traits traits(Index dim) const override {
    require_dim(dim, max_dim, "LatinHypercube");
    return fixed_size_traits();
  }
  PointFiller prepare(const Purpose& purpose) const override {
    return tile_by_tile([size = purpose.size](Key key, Count start, MatrixRef out) {
      std::uint32_t cell[tile_rows];
      for (Index j = 0; j < out.cols(); ++j) {
        fill_uniform(branch(key, 2 * j), start, out.rows(), out.col(j).data());
        permute(branch(key, 2 * j + 1), size, start, out.rows(), cell);
        place_in_cells(cell, size, out.rows(), out.col(j).data());
      }
    });
  }
};

class StratifiedDesign : public Design {
 public:
  StratifiedDesign(std::vector<Count> grid, std::vector<Index> coordinates)
      : grid_(std::move(grid)), coordinates_(std::move(coordinates)) {
    const std::set<Index> distinct(coordinates_.begin(), coordinates_.end());
    require(distinct.size() == coordinates_.size() && (distinct.empty() || *distinct.begin() >= 0),
            "coordinates must be distinct and not negative, not ", listed(coordinates_));
    require(grid_.empty() || coordinates_.empty() || grid_.size() == coordinates_.size(),
            "grid must have one entry for each of the ", coordinates_.size(), " coordinates, not ",
            grid_.size());
    require(cells_of(grid_) > 0,
            "grid must hold positive counts with a product of at most 2^32, not ", listed(grid_));
  }

  Traits traits(Index dim) const override {
    require_dim(dim, max_dim, "Stratified");
    const Indices chosen = stratified(dim);
    const Index last = *std::max_element(chosen.begin(), chosen.end());
    require(last < dim, "Stratified names coordinate ", last, ", but dim is only ", dim);
    return fixed_size_traits();
  }

  Sizes balanced(Count n, Index dim) const override {
    std::vector<Count> grid = grid_for(n, dim);
    const Count cells = cells_of(grid);
    if (!grid_.empty() || cells == n) return {n / cells * cells, divide_up(n, cells) * cells};
    for (Count& side : grid) ++side;
    return {cells, cells_of(grid)};
  }

  /// Each consecutive run of `cells` points visits every cell once, in random order.
  PointFiller prepare(const Purpose& purpose) const override {
    return tile_by_tile([grid = grid_for(purpose.size, purpose.dim),
                         chosen = stratified(purpose.dim)](Key key, Count start, MatrixRef out) {
      const Count cells = cells_of(grid);
      const Index n = out.rows();
      std::uint32_t cell[tile_rows];
      std::uint32_t place[tile_rows];
      for (Index i = 0; i < n;) {
        const Count at = start + i;
        const auto count = static_cast<Index>(std::min<Count>(n - i, cells - at % cells));
        permute(branch(mix(key), at / cells), cells, at % cells, count, cell + i);
        i += count;
      }
      for (Index j = 0; j < out.cols(); ++j) {
        fill_uniform(branch(key, j), start, n, out.col(j).data());
      }
      for (Index k = 0; k < length(grid); ++k) {
        for (Index i = 0; i < n; ++i) {
          place[i] = static_cast<std::uint32_t>(cell[i] % grid[k]);
          cell[i] = static_cast<std::uint32_t>(cell[i] / grid[k]);
        }
        place_in_cells(place, grid[k], n, out.col(chosen[k]).data());
      }
    });
  }

 private:
  /// 0 if there are more than 2^32, or none.
  static Count cells_of(const std::vector<Count>& grid) {
    Count cells = 1;
    for (const Count side : grid) {
      if (side == 0 || side > max_permutation / cells) return 0;
      cells *= side;
    }
    return cells;
  }

  Indices stratified(Index dim) const {
    if (!coordinates_.empty()) return coordinates_;
    Indices first(grid_.empty() ? dim : length(grid_));
    std::iota(first.begin(), first.end(), 0);
    return first;
  }

  /// The given grid, or the finest one of equal sides with at most n cells.
  std::vector<Count> grid_for(Count n, Index dim) const {
    if (!grid_.empty()) return grid_;
    const std::size_t sides = stratified(dim).size();
    std::vector<Count> grid(sides, static_cast<Count>(std::pow(real(n), 1 / real(sides))) + 1);
    while (cells_of(grid) == 0 || cells_of(grid) > n) grid.assign(sides, grid[0] - 1);
    return grid;
  }

  std::vector<Count> grid_;
  std::vector<Index> coordinates_;
};

}  // namespace detail

LOWVAR_INLINE LatinHypercube::LatinHypercube() : Sampler(std::make_shared<detail::LatinDesign>()) {}

LOWVAR_INLINE Stratified::Stratified(std::vector<Count> grid, std::vector<Index> coordinates)
    : Sampler(std::make_shared<detail::StratifiedDesign>(std::move(grid), std::move(coordinates))) {
}

}  // namespace lowvar
