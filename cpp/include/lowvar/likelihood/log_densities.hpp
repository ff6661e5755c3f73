// The matrix log q_r(x_i), in memory or loaded a chunk of rows at a time.
#pragma once

#include <functional>

#include "lowvar/core/matrix_view.hpp"

namespace lowvar {
namespace detail {

struct ChunkedArray {
  Indices starts;  // of the chunks, and then the number of rows
  Index cols = 0;
  std::function<MatrixView(Index)> load;
  double sign = 1;  // -1 if the array holds energies, -log q

  Index rows() const { return starts.back(); }
  bool chunked() const { return starts.size() > 2; }

  /// Calls visit(chunk, its first row). The entries are still to be multiplied by the sign.
  void for_each_chunk(const std::function<void(const StridedArray&, Index)>& visit) const {
    for (Index c = 0; c + 1 < length(starts); ++c) {
      const Index size = starts[c + 1] - starts[c];
      if (size == 0) continue;
      const MatrixView chunk = load(c);
      require(chunk.rows() == size && chunk.cols() == cols, "chunk ", c, " must have shape (", size,
              ", ", cols, "), not (", chunk.rows(), ", ", chunk.cols(), ")");
      visit(impl(chunk), starts[c]);
    }
  }

  Vector column(Index j) const {
    Matrix values = large_matrix(rows(), 1);
    for_each_chunk([&](const StridedArray& chunk, Index first) {
      chunk.read(0, j, values.middleRows(first, chunk.rows));
    });
    return sign * values;
  }
};

inline ChunkedArray one_chunk(const MatrixView& view, double sign = 1) {
  return {{0, view.rows()}, view.cols(), [view](Index) { return view; }, sign};
}

}  // namespace detail

class LogDensities {
 public:
  /// Called from the calling thread with a chunk's number, once in each pass over the data.
  using Loader = std::function<MatrixView(Index)>;

  template <class Array, class = std::enable_if_t<std::is_convertible_v<Array, MatrixView>>>
  LogDensities(Array&& array) : impl_(detail::one_chunk(std::forward<Array>(array))) {}

  LogDensities(const std::vector<Index>& chunk_rows, Index cols, Loader load)
      : impl_{{0}, cols, std::move(load)} {
    for (const Index rows : chunk_rows) impl_.starts.push_back(impl_.rows() + rows);
  }

 private:
  friend detail::Access;
  detail::ChunkedArray impl_;
};

namespace detail {

inline Indices check_counts(const Vector& counts, Index rows, Index cols) {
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

[[noreturn]] inline void refuse_entry(double value, Index row, Index col) {
  refuse("the log density at row ", row, ", column ", col, " (draw and state) is ",
         flaw_name(value), "; it must be finite or -inf");
}

[[noreturn]] inline void refuse_stray_draw(Index row) {
  refuse(
      "the draw in row ", row,
      " has density 0 in every column with a positive count, so none of them can have produced it");
}

inline void check_log_densities(const Matrix& log_q) {
  for (Index i = 0; i < log_q.size(); ++i) {
    if (!(log_q(i) < infinity)) {
      refuse_entry(log_q(i), i % log_q.rows(), i / log_q.rows());
    }
  }
}

}  // namespace detail
}  // namespace lowvar
