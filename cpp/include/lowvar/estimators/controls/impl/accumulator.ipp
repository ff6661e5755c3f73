#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/estimators/controls/accumulator.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void RunSums::add(Count position, const ConstMatrixRef& block) {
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

LOWVAR_INLINE void RunSums::merge(const RunSums& later) {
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

LOWVAR_INLINE void RunSums::lengthen(Count new_run) {
  if (new_run == run) return;
  RunSums longer{new_run, 0, 0, {}};
  longer.merge(*this);
  *this = std::move(longer);
}

LOWVAR_INLINE Eigen::Map<RowMatrix> RunSums::slots(Count index, Index count) {
  if (sums.empty()) first = index;
  const auto row = static_cast<Index>(index - first);
  if (row + count > rows()) sums.resize((row + count) * cols);
  return {&sums[row * cols], count, cols};
}

LOWVAR_INLINE Count internal_run(Count n, Count base) {
  return power_at_most(base, std::max<Count>(n / 4, 1));
}

LOWVAR_INLINE void merge_extremes(const std::vector<Extremes>& more, std::vector<Extremes>& all) {
  require(all.empty() || all.size() == more.size(), "the number of outputs changed from ",
          all.size(), " to ", more.size());
  all.resize(more.size());
  for (Index k = 0; k < length(all); ++k) all[k].merge(more[k]);
}

LOWVAR_INLINE void Accumulator::add(const Layout& layout, Count position, MatrixRef rows) {
  const Index width = rows.cols() / layout.groups;
  const Index outputs = width - layout.controls;
  expect(layout.groups, layout.groups * outputs, width);
  if (runs.run > 0) runs.add(position, rows);
  if (position < early_rows && !layout.independent) {
    const auto left = static_cast<Index>(early_rows - position);
    early_sums.run = rows.cols() <= few_columns ? 1 : early_run;
    early_sums.add(position, rows.topRows(std::min(rows.rows(), left)));
  }
  for (Index g = 0; g < layout.groups; ++g) {
    auto group = rows.middleCols(g * width, width);
    for (Index k = 0; k < outputs; ++k) {
      extremes[g * outputs + k].add(group.col(layout.controls + k));
    }
    groups[g].merge(Moments::of(group, layout.independent ? width - 1 : layout.controls));
  }
}

LOWVAR_INLINE void Accumulator::add_sums(const Layout& layout, const Vector& sums, Index count) {
  groups.resize(layout.groups + 1);
  groups.back().merge(Moments::of_sums(sums, real(count)));
}

LOWVAR_INLINE void Accumulator::merge(const Accumulator& later) {
  expect(length(later.groups), 0, later.groups[0].cols());
  for (Index g = 0; g < length(groups); ++g) groups[g].merge(later.groups[g]);
  runs.merge(later.runs);
  early_sums.run = std::max(early_sums.run, later.early_sums.run);
  early_sums.merge(later.early_sums);
}

LOWVAR_INLINE void Accumulator::expect(Index group_count, Index outputs, Index width) {
  if (length(groups) < group_count) groups.resize(group_count);
  if (length(extremes) < outputs) extremes.resize(outputs);
  require(groups[0].count == 0 || groups[0].cols() == width,
          "the number of values for each point changed from ", groups[0].cols(), " to ", width);
}

LOWVAR_INLINE Accumulator Accumulators::blank(Count run) const {
  Accumulator accumulator;
  accumulator.runs.run = run;
  for (const Extremes& e : extremes) accumulator.extremes.push_back(e.empty_with_floors());
  return accumulator;
}

LOWVAR_INLINE void Accumulators::enter(Index part, const Accumulator& accumulator) {
  merge_extremes(accumulator.extremes, extremes);
  parts[part].runs.lengthen(accumulator.runs.run);
  parts[part].merge(accumulator);
  if (largest.size() == 0) largest.setConstant(length(parts), 2 * length(extremes), -infinity);
  for (Index j = 0; j < largest.cols(); ++j) {
    for (const double x : accumulator.extremes[j / 2].side(j % 2).top) {
      largest(part, j) = std::max(largest(part, j), x);
    }
  }
}

LOWVAR_INLINE void Accumulators::sort_extremes() {
  for (Extremes& both : extremes) {
    both.high.sort();
    both.low.sort();
  }
  for (Index j = 0; j < largest.cols(); ++j) {
    largest.col(j) = largest.col(j).cwiseMax(extremes[j / 2].side(j % 2).floor);
  }
}

}  // namespace lowvar::detail
