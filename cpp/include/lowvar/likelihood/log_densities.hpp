// The matrix log q_r(x_i), in memory or loaded a chunk of rows at a time.
#pragma once

#include <functional>

#include "lowvar/core/matrix_view.hpp"

namespace lowvar {

class LogDensities {
 public:
  /// Called from the calling thread with a chunk's number, once in each pass over the data.
  using Loader = std::function<MatrixView(Index)>;

  template <class Array, class = std::enable_if_t<std::is_convertible_v<Array, MatrixView>>>
  LogDensities(Array&& array) {
    MatrixView view = std::forward<Array>(array);
    starts_ = {0, view.rows()};
    cols_ = view.cols();
    load_ = [view](Index) { return view; };
  }

  LogDensities(const std::vector<Index>& chunk_rows, Index cols, Loader load)
      : starts_{0}, cols_(cols), load_(std::move(load)) {
    for (const Index rows : chunk_rows) starts_.push_back(starts_.back() + rows);
  }

  // Not public from here on.

  /// Reads the same array as energies, -log q.
  LogDensities negated() const {
    LogDensities other = *this;
    other.sign_ = -sign_;
    return other;
  }

  Index rows() const { return starts_.back(); }
  Index cols() const { return cols_; }
  double sign() const { return sign_; }
  bool chunked() const { return starts_.size() > 2; }

  /// Calls visit(chunk, its first row). The entries are still to be multiplied by sign().
  void for_each_chunk(const std::function<void(const MatrixView&, Index)>& visit) const {
    for (Index c = 0; c + 1 < detail::length(starts_); ++c) {
      const Index rows = starts_[c + 1] - starts_[c];
      if (rows == 0) continue;
      const MatrixView chunk = load_(c);
      detail::require(chunk.rows() == rows && chunk.cols() == cols_, "chunk ", c,
                      " must have shape (", rows, ", ", cols_, "), not (", chunk.rows(), ", ",
                      chunk.cols(), ")");
      visit(chunk, starts_[c]);
    }
  }

  Vector column(Index j) const {
    Vector values = detail::fresh(rows());
    for_each_chunk([&](const MatrixView& chunk, Index first) {
      chunk.read(0, j,
                 Block(values.data() + first, chunk.rows(), 1, Eigen::OuterStride<>(chunk.rows())));
    });
    return detail::scaled(std::move(values), sign_);
  }

 private:
  std::vector<Index> starts_;
  Index cols_ = 0;
  Loader load_;
  double sign_ = 1;
};

namespace detail {

inline std::vector<Index> check_counts(const Vector& counts, Index rows, Index cols) {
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
    if (!(log_q.data()[i] < infinity)) {
      refuse_entry(log_q.data()[i], i % log_q.rows(), i / log_q.rows());
    }
  }
}

}  // namespace detail
}  // namespace lowvar
