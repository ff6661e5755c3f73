#pragma once

#include "lowvar/likelihood/passes/selection.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Matrix gather(const StridedArray& from, const Indices& rows) {
  Matrix some(from.cols > 0 ? length(rows) : 0, from.cols);
  std::visit(
      [&](auto* data) {
        for (Index first = 0; first < some.rows(); first += tile_rows) {
          poll_before_pass(some.size());
          const Index end = std::min(first + tile_rows, some.rows());
          for (Index j = 0; j < some.cols(); ++j) {
            for (Index i = first; i < end; ++i) some(i, j) = data[from.offset(rows[i], j)];
          }
        }
      },
      from.data);
  return some;
}

LOWVAR_INLINE ChunkedArray take_rows(const ChunkedArray& all, const Indices& rows) {
  if (all.remote) return {{0, length(rows)}, all.cols, nullptr, all.sign, all.remote->take(rows)};
  // Parts are long enough to divide among threads. A loaded chunk is not split, so it loads once.
  const Index longest = all.chunked() ? all.rows() : 1 << 15;
  auto parts = std::make_shared<std::vector<std::pair<Index, Indices>>>();  // chunk, rows in it
  Indices starts;
  for (Index i = 0, c = 0; i < length(rows); ++i) {
    while (rows[i] >= all.starts[c + 1]) ++c;
    if (i == 0 || parts->back().first != c || i - starts.back() == longest) {
      parts->emplace_back(c, Indices());
      starts.push_back(i);
    }
    parts->back().second.push_back(rows[i] - all.starts[c]);
  }
  starts.push_back(length(rows));
  const auto load = [all, parts](Index p) {
    return MatrixView(gather(all.chunk((*parts)[p].first), (*parts)[p].second));
  };
  return {starts, all.cols, load, all.sign};
}

LOWVAR_INLINE ChunkedArray every_row(const ChunkedArray& all, Index step) {
  const Index count = divide_up(all.rows(), step);
  if (all.remote) return {{0, count}, all.cols, nullptr, all.sign, all.remote->every(step)};
  Matrix some = large_matrix(count, all.cols);
  all.for_each_chunk([&](const StridedArray& chunk, Index first) {
    const StridedArray rows = chunk.every(divide_up(first, step) * step - first, step);
    rows.read(0, 0, some.middleRows(divide_up(first, step), rows.rows));
  });
  return one_chunk(std::move(some), all.sign);
}

LOWVAR_INLINE Stacked CopyPass::operator()(const Measure& measure, const Tables&) const {
  Matrix log_q(measure.rows(), measure.cols());
  measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index first) {
    chunk.read(0, 0, log_q.middleRows(first, chunk.rows));
  });
  return {measure.log_q.sign * log_q};
}

LOWVAR_INLINE Matrix fetch_rows(const ChunkedArray& log_q, const Indices& rows) {
  return run_pass(Measure{take_rows(log_q, rows), {}}, CopyPass{}).rows;
}

}  // namespace lowvar::detail
