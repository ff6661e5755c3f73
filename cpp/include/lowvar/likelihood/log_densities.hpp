// The matrix log q_r(x_i): in memory, loaded a chunk of rows at a time, or on other machines.
#pragma once

#include <functional>

#include "lowvar/core/matrix_view.hpp"

namespace lowvar {
namespace detail {

struct ChunkedArray;
/// More numbers for each draw, which a pass reads beside the log densities.
using Tables = std::vector<ChunkedArray>;

/// Chunks of rows that a host language keeps on other machines.
class RemoteChunks {
 public:
  virtual ~RemoteChunks() = default;
  /// Runs `serve_pass` on each chunk, with the same rows of `tables`, and `merge_answers` in order.
  virtual std::vector<double> reduce(const char* pass, const std::vector<double>& request,
                                     const Tables& tables) const = 0;
  /// The rising `rows`, left where they are.
  virtual std::shared_ptr<const RemoteChunks> take(const Indices& rows) const = 0;
  /// Every step-th row, as one chunk.
  virtual std::shared_ptr<const RemoteChunks> every(Index step) const = 0;
};

struct ChunkedArray {
  Indices starts;  // of the chunks, and then the number of rows
  Index cols = 0;
  std::function<MatrixView(Index)> load;
  double sign = 1;                                       // -1 if the array holds energies, -log q
  std::shared_ptr<const RemoteChunks> remote = nullptr;  // then there is nothing to load

  Index rows() const { return starts.back(); }
  bool chunked() const { return starts.size() > 2 || remote; }

  StridedArray chunk(Index c) const {
    const Index size = starts[c + 1] - starts[c];
    const MatrixView view = load(c);
    require(view.rows() == size && view.cols() == cols, "chunk ", c, " must have shape (", size,
            ", ", cols, "), not (", view.rows(), ", ", view.cols(), ")");
    return impl(view);
  }

  /// Calls visit(chunk, its first row). The entries are still to be multiplied by the sign.
  void for_each_chunk(const std::function<void(const StridedArray&, Index)>& visit) const {
    for (Index c = 0; c + 1 < length(starts); ++c) {
      if (starts[c + 1] > starts[c]) visit(chunk(c), starts[c]);
    }
  }

  Vector column(Index j) const {
    Vector values = large_vector(rows());
    for_each_chunk([&](const StridedArray& chunk, Index first) {
      chunk.read(0, j, values.segment(first, chunk.rows));
    });
    if (sign != 1) values *= sign;
    return values;
  }
};

inline ChunkedArray one_chunk(const MatrixView& view, double sign = 1) {
  return {{0, view.rows()}, view.cols(), [view](Index) { return view; }, sign};
}

}  // namespace detail

/// log q with a row for each draw: an array in memory, or chunks of rows that are loaded in turn.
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

inline void check_log_densities(const ConstMatrixRef& log_q, Index first_row = 0) {
  for (Index j = 0; j < log_q.cols(); ++j) {
    for (Index i = 0; i < log_q.rows(); ++i) {
      if (!(log_q(i, j) < infinity)) refuse_entry(log_q(i, j), first_row + i, j);
    }
  }
}

}  // namespace detail
}  // namespace lowvar
