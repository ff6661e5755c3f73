// Weighted histograms for free-energy surfaces. The coordinates are the first table of each pass.
#pragma once

#include "lowvar/likelihood/inference/weights.hpp"

namespace lowvar::detail {

/// A grid of bins in C order. Each holds its lower edges, and the last its upper one too.
struct Bins {
  std::vector<Vector> edges;

  Index size() const;

  /// The bin of x, or size() if x is outside the grid.
  template <class Coordinates>
  Index of(const Coordinates& x) const {
    Index bin = 0;
    for (Index d = 0; d < length(edges); ++d) {
      const Vector& axis = edges[d];
      const Index count = axis.size() - 1;
      const double value = x(d);
      if (!(value >= axis[0] && value <= axis[count])) return size();
      // Try the bin that evenly spaced edges would give, before searching.
      auto at = static_cast<Index>((value - axis[0]) / (axis[count] - axis[0]) * real(count));
      if (!(at < count && value >= axis[at] && value < axis[at + 1])) {
        at = std::upper_bound(axis.begin(), axis.end() - 1, value) - axis.begin() - 1;
      }
      bin = bin * count + at;
    }
    return bin;
  }

  double log_volume(Index bin) const;

  auto fields() { return std::tie(edges); }
};

/// The weight of each bin is total exp(top); the last entry is for draws outside the grid. Each bin
/// has its own scale, since a surface may span more than the range of a double.
struct BinMasses {
  Vector top, total;

  void merge(const BinMasses& later);
  auto fields() { return std::tie(top, total); }
};

struct BinMassesPass : WeightedPass {
  static constexpr const char* name = "bin";
  Bins bins;
  Weighting under;

  BinMasses operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(bins, under); }
};

/// The sum of the weights e over one batch's draws in one cell.
struct BatchCellSum {
  Index batch = 0;
  Index cell = 0;
  double sum = 0;

  auto fields() { return std::tie(batch, cell, sum); }
};

/// A cell is a bin with positive weight, counting the outside as a bin. Its column e holds its
/// draws' weights, normalized to sum to 1. The columns are never formed, since each draw lies in
/// one cell.
struct CellSums {
  PassSums totals;  // its custom sums are e' [P, gamma]
  Vector squares;   // e' e
  std::vector<BatchCellSum> batch_sums;

  void merge(const CellSums& later);
  auto fields() { return std::tie(totals, squares, batch_sums); }
};

struct BinErrorsPass : WeightedPass {
  static constexpr const char* name = "bin-errors";
  Bins bins;
  Weighting under;
  Indices cells;      // the bin of each cell
  Vector log_masses;  // of each cell, on the scale of log_weights

  CellSums operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(bins, under, cells, log_masses); }
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/binning.ipp"
#endif
