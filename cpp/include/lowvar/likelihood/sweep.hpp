// One pass over all the draws.
#pragma once

#include "lowvar/core/parallel.hpp"
#include "lowvar/estimators/long_run.hpp"
#include "lowvar/likelihood/tile.hpp"

namespace lowvar::detail {

/// Runs produce(chunk, row in it, row overall, rows) over stretches that do not depend on the
/// number of threads, and consumes the results in order.
template <class Produce, class Consume>
void reduce_rows(const Measure& measure, Produce produce, Consume consume) {
  // About 16 stretches, each long enough to pay for its k x k sums and short enough to share out.
  const Index span = tile_rows * std::clamp<Index>(measure.rows() / (16 * tile_rows), 4, 32);
  const int threads = threads_for(measure.rows() * measure.cols() / 2, measure.threads);
  const Index held = measure.cols() > 256 ? 1 : 8;  // few results wait, if they are large
  std::vector<Scratch> scratch(thread_count(threads));
  measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index first) {
    ordered_reduce(
        divide_up(chunk.rows, span), threads,
        [&](Index k, int slot) {
          return produce(chunk, k * span, first + k * span, std::min(span, chunk.rows - k * span),
                         scratch[slot]);
        },
        [&](Index, const auto& result) { consume(result); }, held);
  });
}

inline Sweep sweep(const Measure& measure, const SweepRequest& request) {
  const Index width = measure.width() + (request.extra != nullptr ? request.extra->cols() : 0);
  const auto blank = [&](Index row, Index rows) {
    Sweep s;
    s.gram.setZero(width, width);
    s.sums.setZero(width);
    s.extremes.resize(request.extremes ? measure.cols() : 0);
    s.batch_sums.setZero(request.batches, width);
    if (request.batch_starts.empty()) return s;
    s.first_batch = batch_of(request.batch_starts, row);
    s.batch_sums.setZero(batch_of(request.batch_starts, row + rows - 1) + 1 - s.first_batch, width);
    return s;
  };
  Sweep all = blank(0, measure.rows());
  reduce_rows(
      measure,
      [&](const StridedArray& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
        Sweep some = blank(row, rows);
        for (Index j = 0; j < length(some.extremes); ++j) {
          some.extremes[j] = all.extremes[j].successor();
        }
        some.roundoff = chunk.roundoff();
        TileSweeper sweeper(measure, request, some);
        for (Index at = 0; at < rows; at += tile_rows) {
          poll_interrupt();
          sweeper.add(chunk, chunk_row + at, row + at, std::min(tile_rows, rows - at), scratch);
        }
        return some;
      },
      [&](const Sweep& some) {
        all.gram += some.gram;
        all.sums += some.sums;
        all.log_mixture += some.log_mixture;
        all.magnitude += some.magnitude;
        all.roundoff = std::max(all.roundoff, some.roundoff);
        all.positive = all.positive && some.positive;
        if (some.batch_sums.size() > 0) {
          all.batch_sums.middleRows(some.first_batch, some.batch_sums.rows()) += some.batch_sums;
        }
        for (Index j = 0; j < length(some.extremes); ++j) all.extremes[j].merge(some.extremes[j]);
      });
  all.gram = Matrix(all.gram.selfadjointView<Eigen::Lower>());
  return all;
}

/// log of the sum over draws of q_ij / D_i, for the columns listed.
inline Vector log_column_sums(const Measure& measure, const Vector& log_mixture,
                              const Indices& columns) {
  const Index k = measure.cols();
  Vector all = Vector::Constant(k, -infinity);
  reduce_rows(
      measure,
      [&](const StridedArray& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
        Vector some = Vector::Constant(k, -infinity);
        for (Index at = 0; at < rows; at += tile_rows) {
          MatrixRef tile = scratch.block(std::min(tile_rows, rows - at), k);
          chunk.read(chunk_row + at, 0, tile);
          for (const Index j : columns) {
            tile.col(j) =
                measure.log_q.sign * tile.col(j) - log_mixture.segment(row + at, tile.rows());
            some[j] = log_sum_exp(some[j], log_sum_exp(tile.col(j)));
          }
        }
        return some;
      },
      [&](const Vector& some) {
        for (Index j = 0; j < k; ++j) all[j] = log_sum_exp(all[j], some[j]);
      });
  return all;
}

}  // namespace lowvar::detail
