// The passes over the draws that a surface needs. The coordinates are the first table of each.
#pragma once

#include "lowvar/likelihood/questions/weighing.hpp"

namespace lowvar::detail {

/// A grid of bins in C order. Each holds its lower edges, and the last its upper one too.
struct Bins {
  std::vector<Vector> edges;

  Index size() const;

  /// size() for a point outside them all.
  template <class Coordinates>
  Index of(const Coordinates& x) const {
    Index bin = 0;
    for (Index d = 0; d < length(edges); ++d) {
      const Vector& axis = edges[d];
      const Index count = axis.size() - 1;
      const double value = x(d);
      if (!(value >= axis[0] && value <= axis[count])) return size();
      // Where it would be if the edges were evenly spaced, as they mostly are.
      auto at = static_cast<Index>((value - axis[0]) / (axis[count] - axis[0]) * real(count));
      if (!(at < count && value >= axis[at] && value < axis[at + 1])) {
        at = std::upper_bound(axis.begin(), axis.end() - 1, value) - axis.begin() - 1;
      }
      bin = bin * count + at;
    }
    return bin;
  }

  double log_volume(Index bin) const;

  template <class Archive>
  void fields(Archive& archive) {
    archive(edges);
  }
};

/// The weight in each bin, and last outside them, is total exp(top). Each has a scale of its own,
/// for a surface may span more than the range of a double.
struct BinMasses {
  Vector top, total;

  void merge(const BinMasses& later);
  template <class Archive>
  void fields(Archive& archive) {
    archive(top, total);
  }
};

struct BinWeighing : WeightedPass {
  static constexpr const char* name = "bin";
  Bins bins;
  Weighting under;

  BinMasses operator()(const Measure& measure, const Tables& tables) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(bins, under);
  }
};

/// The sum of e over the draws that one batch has in one cell.
struct Visit {
  Index batch = 0;
  Index cell = 0;
  double sum = 0;

  template <class Archive>
  void fields(Archive& archive) {
    archive(batch, cell, sum);
  }
};

/// A cell is a bin with weight, or the outside if that has any. Its column e holds the weights of
/// its draws over their sum. No such column is ever formed: each draw lies in one cell.
struct CellSums {
  Sweep sweep;     // its tally is e' [P, gamma]
  Vector squares;  // e' e
  std::vector<Visit> visits;

  void merge(const CellSums& later);
  template <class Archive>
  void fields(Archive& archive) {
    archive(sweep, squares, visits);
  }
};

struct CellSumming : WeightedPass {
  static constexpr const char* name = "bin-errors";
  Bins bins;
  Weighting under;
  Indices cells;      // the bin of each
  Vector log_masses;  // of each, on the scale of the log heights

  CellSums operator()(const Measure& measure, const Tables& tables) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(bins, under, cells, log_masses);
  }

  static Index batch_of(const Measure& measure, Index row);
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/binning.ipp"
#endif
