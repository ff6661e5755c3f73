#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/likelihood/passes/log_densities.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE StridedArray ChunkedArray::chunk(Index c) const {
  const Index size = starts[c + 1] - starts[c];
  const MatrixView view = load(c);
  require(view.rows() == size && view.cols() == cols, "chunk ", c, " must have shape (", size, ", ",
          cols, "), not (", view.rows(), ", ", view.cols(), ")");
  return impl(view);
}

LOWVAR_INLINE void ChunkedArray::for_each_chunk(
    const std::function<void(const StridedArray&, Index)>& visit) const {
  for (Index c = 0; c + 1 < length(starts); ++c) {
    if (starts[c + 1] > starts[c]) visit(chunk(c), starts[c]);
  }
}

LOWVAR_INLINE Vector ChunkedArray::column(Index j) const {
  Vector values = large_vector(rows());
  for_each_chunk([&](const StridedArray& chunk, Index first) {
    chunk.read(0, j, values.segment(first, chunk.rows));
  });
  if (sign != 1) values *= sign;
  return values;
}

LOWVAR_INLINE ChunkedArray one_chunk(const MatrixView& view, double sign) {
  return {{0, view.rows()}, view.cols(), [view](Index) { return view; }, sign};
}

LOWVAR_INLINE Indices check_counts(const Vector& counts, Index rows, Index cols) {
  double total = 0;
  for (const double count : counts) {
    require(count >= 0 && count == std::floor(count) && count < 0x1p53,
            "counts must be whole numbers of at least 0, not ", count);
    total += count;
  }
  require(counts.size() == cols || counts.size() != rows,
          "the array seems to be transposed: it has ", rows, " draws and ", cols,
          " densities, but there are ", counts.size(),
          " counts. Draws are rows, except in mbar, where they are columns");
  require(counts.size() == cols, "counts must have one entry for each of the ", cols,
          " densities, not ", counts.size());
  require(total == real(rows) && rows > 0, "counts must sum to the number of draws, ", rows,
          ", and that must be positive; they sum to ", static_cast<Count>(total));
  return {counts.begin(), counts.end()};
}

LOWVAR_INLINE void refuse_log_density(double value, Index row, Index col) {
  refuse("the log density at row ", row, ", column ", col, " (draw and state) is ",
         nonfinite_name(value), "; it must be finite or -inf");
}

LOWVAR_INLINE void refuse_zero_mixture(Index row) {
  refuse(
      "the draw in row ", row,
      " has density 0 in every column with a positive count, so none of them can have produced it");
}

LOWVAR_INLINE void check_log_densities(const ConstMatrixRef& log_q, Index first_row) {
  for (Index j = 0; j < log_q.cols(); ++j) {
    for (Index i = 0; i < log_q.rows(); ++i) {
      if (!(log_q(i, j) < infinity)) refuse_log_density(log_q(i, j), first_row + i, j);
    }
  }
}

}  // namespace detail

LOWVAR_INLINE LogDensities::LogDensities(const std::vector<Index>& chunk_rows, Index cols,
                                         Loader load)
    : impl_{{0}, cols, std::move(load)} {
  for (const Index rows : chunk_rows) impl_.starts.push_back(impl_.rows() + rows);
}

}  // namespace lowvar
