// The matrix log q_r(x_i): in memory, loaded a chunk of rows at a time, or on other machines.
#pragma once

#include "lowvar/core/matrix_view.hpp"

namespace lowvar {
namespace detail {

struct ChunkedArray;
/// Further arrays with a row for each draw, which a pass reads with the log densities.
using Tables = std::vector<ChunkedArray>;

/// Chunks of rows that a host language keeps on other machines.
class RemoteChunks {
 public:
  virtual ~RemoteChunks() = default;
  /// Runs `serve_pass` on each chunk, with the same rows of `tables`, and `merge_answers` in order.
  virtual std::vector<double> reduce(const char* pass, const std::vector<double>& request,
                                     const Tables& tables) const = 0;
  /// A selection of rows, in increasing order, that stays on the remote machines.
  virtual std::shared_ptr<const RemoteChunks> take(const Indices& rows) const = 0;
  /// Every step-th row, as one chunk.
  virtual std::shared_ptr<const RemoteChunks> every(Index step) const = 0;
};

struct ChunkedArray {
  Indices starts;  // the first row of each chunk, then the total number of rows
  Index cols = 0;
  std::function<MatrixView(Index)> load;
  double sign = 1;                                       // -1 if the array holds energies, -log q
  std::shared_ptr<const RemoteChunks> remote = nullptr;  // if set, `load` is not used

  Index rows() const { return starts.back(); }
  bool chunked() const { return starts.size() > 2 || remote; }

  StridedArray chunk(Index c) const;

  /// Calls visit(chunk, its first row). The entries are still to be multiplied by the sign.
  void for_each_chunk(const std::function<void(const StridedArray&, Index)>& visit) const;

  Vector column(Index j) const;
};

ChunkedArray one_chunk(const MatrixView& view, double sign = 1);

}  // namespace detail

/// log q with a row for each draw: an array in memory, or chunks of rows that are loaded in turn.
class LogDensities {
 public:
  /// Called from the calling thread with a chunk's number, once in each pass over the data.
  using Loader = std::function<MatrixView(Index)>;

  template <class Array, class = std::enable_if_t<std::is_convertible_v<Array, MatrixView>>>
  LogDensities(Array&& array) : impl_(detail::one_chunk(std::forward<Array>(array))) {}

  LogDensities(const std::vector<Index>& chunk_rows, Index cols, Loader load);

 private:
  friend detail::Access;
  detail::ChunkedArray impl_;
};

namespace detail {

Indices check_counts(const Vector& counts, Index rows, Index cols);

[[noreturn]] void refuse_log_density(double value, Index row, Index col);

[[noreturn]] void refuse_zero_mixture(Index row);

void check_log_densities(const ConstMatrixRef& log_q, Index first_row = 0);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/passes/impl/log_densities.ipp"
#endif
