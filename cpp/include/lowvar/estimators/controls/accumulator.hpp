// Sufficient statistics of some rows, in a form that merges.
#pragma once

#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/extremes.hpp"

namespace lowvar::detail {

/// Sums over consecutive runs of `run` rows. Runs of 1 keep the rows themselves.
struct RunSums {
  Count run = 0;  // 0 keeps nothing
  Count first = 0;
  Index cols = 0;
  std::vector<double> sums;  // row by row

  Index rows() const { return cols == 0 ? 0 : length(sums) / cols; }

  Eigen::Map<const RowMatrix> matrix() const { return {sums.data(), rows(), cols}; }

  void add(Count position, const ConstMatrixRef& block);

  /// `later` follows these rows, and its runs divide these.
  void merge(const RunSums& later);

  void lengthen(Count new_run);

  auto fields() { return std::tie(run, first, cols, sums); }

 private:
  Eigen::Map<RowMatrix> slots(Count index, Index count);
};

/// The length of the internal replicates of n points: the longest balanced run that gives four.
Count internal_run(Count n, Count base);

/// The columns fall into equal groups, each of controls followed by outputs. An output is
/// regressed on the controls of its own group alone.
struct Layout {
  Index groups = 1;
  Index controls = 0;
  bool independent = false;  // errors come from the rows, so the outputs' cross products are kept
  double roundoff = 0;       // of the values, if they came in low precision
};

void merge_extremes(const std::vector<Extremes>& more, std::vector<Extremes>& all);

struct Accumulator {
  /// A replicate's first rows are kept for the search for jumps: singly if they have few columns,
  /// and otherwise in sums.
  static constexpr Count early_rows = 128;
  static constexpr Count early_run = 16;
  static constexpr Index few_columns = 16;

  std::vector<Moments> groups;
  std::vector<Extremes> extremes;  // one for each output
  RunSums runs;
  RunSums early_sums;  // not among the fields

  /// Overwrites `rows`, the first of which is number `position` in its replicate.
  void add(const Layout& layout, Count position, MatrixRef rows);

  /// Sums over `count` rows that were not seen one by one. They make one more group.
  void add_sums(const Layout& layout, const Vector& sums, Index count);

  /// Takes the moments and runs of later rows. Extremes are pooled over replicates, apart.
  void merge(const Accumulator& later);

  auto fields() { return std::tie(groups, extremes, runs); }

 private:
  void expect(Index group_count, Index outputs, Index width);
};

/// Those of all the replicates, or of the folds of an independent sample.
struct Accumulators {
  std::vector<Accumulator> parts;
  std::vector<Extremes> extremes;
  /// A row for each part. Columns 2 k and 2 k + 1 hold output k's largest value, and minus its
  /// smallest, if those are among the extremes. It is not among the fields.
  Matrix largest = {};

  Accumulator blank(Count run) const;
  void enter(Index part, const Accumulator& accumulator);

  /// Makes the stored form independent of the order in which the values came.
  void sort_extremes();

  auto fields() { return std::tie(parts, extremes); }
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/controls/impl/accumulator.ipp"
#endif
