// All that the estimators need to know of some rows, in a form that merges.
#pragma once

#include "lowvar/core/integers.hpp"
#include "lowvar/core/moments.hpp"
#include "lowvar/estimators/tails.hpp"

namespace lowvar::detail {

/// Sums over consecutive runs of `run` rows. Runs of 1 keep the rows themselves.
struct RunSums {
  Count run = 0;  // 0 keeps nothing
  Count first = 0;
  Index cols = 0;
  std::vector<double> sums;  // row by row

  Index rows() const { return cols == 0 ? 0 : length(sums) / cols; }

  Eigen::Map<const RowMatrix> matrix() const { return {sums.data(), rows(), cols}; }

  void add(Count position, const ConstMatrixRef& block) {
    cols = block.cols();
    if (run == 1) {
      slots(position, block.rows()) += block;
      return;
    }
    for (Index i = 0; i < block.rows();) {
      const Count at = position + i;
      const auto count = static_cast<Index>(std::min<Count>(block.rows() - i, run - at % run));
      auto total = slots(at / run, 1);
      for (Index j = 0; j < cols; ++j) total(j) += block.col(j).segment(i, count).sum();
      i += count;
    }
  }

  /// `later` follows these rows, and its runs divide these.
  void merge(const RunSums& later) {
    if (later.rows() == 0) return;
    cols = later.cols;
    if (later.run == run) {
      slots(later.first, later.rows()) += later.matrix();
      return;
    }
    for (Index r = 0; r < later.rows(); ++r) {
      slots((later.first + r) * later.run / run, 1) += later.matrix().row(r);
    }
  }

  void lengthen(Count new_run) {
    if (new_run == run) return;
    RunSums longer{new_run, 0, 0, {}};
    longer.merge(*this);
    *this = std::move(longer);
  }

  template <class Archive>
  void fields(Archive& archive) {
    archive(run, first, cols, sums);
  }

 private:
  Eigen::Map<RowMatrix> slots(Count index, Index count) {
    if (sums.empty()) first = index;
    const auto row = static_cast<Index>(index - first);
    if (row + count > rows()) sums.resize((row + count) * cols);
    return {&sums[row * cols], count, cols};
  }
};

/// The length of the internal replicates of n points: the longest balanced run that gives four.
inline Count internal_run(Count n, Count base) {
  return power_at_most(base, std::max<Count>(n / 4, 1));
}

/// The columns fall into equal groups, each of controls followed by outputs. An output is
/// regressed on the controls of its own group alone.
struct Layout {
  Index groups = 1;
  Index controls = 0;
  bool independent = false;  // errors come from the rows, so the outputs' cross products are kept
  double roundoff = 0;       // of the values, if they came in low precision
};

inline void merge_extremes(const std::vector<Extremes>& more, std::vector<Extremes>& all) {
  require(all.empty() || all.size() == more.size(), "the number of outputs changed from ",
          all.size(), " to ", more.size());
  all.resize(more.size());
  for (Index k = 0; k < length(all); ++k) all[k].merge(more[k]);
}

struct Tally {
  static constexpr Count opening_run = 16;
  static constexpr Count opening_rows = 64;

  std::vector<Moments> groups;
  std::vector<Extremes> extremes;  // one for each output
  RunSums runs;
  RunSums opening{opening_run, 0, 0, {}};  // of a replicate's first rows; not among the fields

  /// Overwrites `rows`, the first of which is number `position` in its replicate.
  void add(const Layout& layout, Count position, MatrixRef rows) {
    const Index width = rows.cols() / layout.groups;
    const Index outputs = width - layout.controls;
    expect(layout.groups, layout.groups * outputs, width);
    if (runs.run > 0) runs.add(position, rows);
    if (position < opening_rows && !layout.independent) {
      const auto left = static_cast<Index>(opening_rows - position);
      opening.add(position, rows.topRows(std::min(rows.rows(), left)));
    }
    for (Index g = 0; g < layout.groups; ++g) {
      auto group = rows.middleCols(g * width, width);
      for (Index k = 0; k < outputs; ++k) {
        extremes[g * outputs + k].add(group.col(layout.controls + k));
      }
      groups[g].merge(Moments::of(group, layout.independent ? width - 1 : layout.controls));
    }
  }

  /// Sums over `count` rows that were not seen one by one. They make one more group.
  void add_sums(const Layout& layout, const Vector& sums, Index count) {
    groups.resize(layout.groups + 1);
    groups.back().merge(Moments::of_sums(sums, real(count)));
  }

  /// Takes the moments and runs of later rows. Extremes are pooled over replicates, apart.
  void merge(const Tally& later) {
    expect(length(later.groups), 0, later.groups[0].cols());
    for (Index g = 0; g < length(groups); ++g) groups[g].merge(later.groups[g]);
    runs.merge(later.runs);
    opening.merge(later.opening);
  }

  template <class Archive>
  void fields(Archive& archive) {
    archive(groups, extremes, runs);
  }

 private:
  void expect(Index group_count, Index outputs, Index width) {
    if (length(groups) < group_count) groups.resize(group_count);
    if (length(extremes) < outputs) extremes.resize(outputs);
    require(groups[0].count == 0 || groups[0].cols() == width,
            "the number of values for each point changed from ", groups[0].cols(), " to ", width);
  }
};

/// The tallies of all the replicates, or of the folds of an independent sample.
struct Ledger {
  std::vector<Tally> parts;
  std::vector<Extremes> extremes;

  Tally blank(Count run) const {
    Tally tally;
    tally.runs.run = run;
    for (const Extremes& e : extremes) tally.extremes.push_back(e.successor());
    return tally;
  }

  void enter(Index part, const Tally& tally) {
    merge_extremes(tally.extremes, extremes);
    parts[part].runs.lengthen(tally.runs.run);
    parts[part].merge(tally);
  }

  template <class Archive>
  void fields(Archive& archive) {
    archive(parts, extremes);
  }
};

}  // namespace lowvar::detail
