#pragma once

#include "lowvar/likelihood/passes/sweep.hpp"
#include "lowvar/likelihood/passes/tile.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::detail {

/// Runs produce(chunk, row in it, row overall, rows) over stretches that do not depend on the
/// number of threads, and consumes the results, of `size` numbers each, in order.
template <class Produce, class Consume>
void reduce_rows(const Measure& measure, Index size, Produce produce, Consume consume) {
  // About 16 stretches, each long enough to pay for its k x k sums and short enough to share out.
  const Index span = tile_rows * std::clamp<Index>(measure.rows() / (16 * tile_rows), 4, 32);
  const int threads = threads_for(measure.rows() * measure.cols() / 2, measure.threads);
  const Index held = size > 1 << 16 ? 1 : 8;  // few results wait, if they are large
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

/// The sums of no draws, with room for the batches of `rows` from `row` on.
inline Sweep empty_sweep(const Measure& measure, const SweepRequest& request, Index row,
                         Index rows) {
  const Index width = measure.width() + request.extra;
  const Batching& batching = measure.batching;
  Sweep s;
  s.gram.setZero(width, width);
  s.sums.setZero(width);
  s.extremes.resize(request.extremes ? measure.cols() : 0);
  s.tally.setZero(request.tally_rows, request.tally_cols);
  Index batches = request.batched ? batching.count : 0;
  if (request.batched && !batching.starts.empty()) {
    s.first_batch = batching.at(measure.first_row + row);
    batches = batching.at(measure.first_row + row + rows - 1) + 1 - s.first_batch;
  }
  s.batch_sums.setZero(batches, request.own_products ? width : request.extra);
  return s;
}

LOWVAR_INLINE Sweep sweep(const Measure& measure, const SweepRequest& request) {
  Sweep all = empty_sweep(measure, request, 0, measure.rows());
  reduce_rows(
      measure, all.gram.size() + all.tally.size(),
      [&](const StridedArray& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
        Sweep some = empty_sweep(measure, request, row, rows);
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
      [&](const Sweep& some) { all.merge(some); });
  all.gram = Matrix(all.gram.selfadjointView<Eigen::Lower>());
  return all;
}

LOWVAR_INLINE SweepRequest without_products(const Measure& measure) {
  SweepRequest request;
  request.all_columns = !measure.constraints.empty();
  request.own_products = false;
  return request;
}

LOWVAR_INLINE SweepRequest tally_request(const Measure& measure, Index rows, Index cols) {
  SweepRequest request = without_products(measure);
  request.all_columns = true;
  request.tally_rows = rows;
  request.tally_cols = cols;
  return request;
}

inline Vector* room_for_log_mixture(Measure& measure) {
  Vector& logs = measure.log_mixture;
  if (logs.size() != measure.rows()) logs = large_vector(measure.rows());
  return &logs;
}

LOWVAR_INLINE void weigh_rows(Measure& measure) {
  if (measure.log_q.remote) return;
  SweepRequest request = without_products(measure);
  request.log_mixture = room_for_log_mixture(measure);
  if (measure.step.size() > 0) {
    measure.factors.setOnes(measure.rows());
    request.visit = [&](const Tile& tile, Matrix&) {
      for (const Index j : tile.used) {
        measure.factors.segment(tile.row, tile.rows) += measure.step[j] * tile.column(j);
      }
    };
  }
  sweep(measure, request);
  measure.factors *= std::exp(-measure.drift);
}

LOWVAR_INLINE SweepRequest Sweeping::request(const Measure& measure) const {
  SweepRequest made;
  made.all_columns = made.extremes = thorough;
  made.batched = thorough && measure.batching.count > 0;
  return made;
}

LOWVAR_INLINE Sweep Sweeping::operator()(const Measure& measure, const Tables&) const {
  return sweep(measure, request(measure));
}

LOWVAR_INLINE Sweep renew(Measure& measure, const Sweeping& pass) {
  if (measure.log_q.remote) return run_pass(measure, pass);
  SweepRequest request = pass.request(measure);
  request.log_mixture = room_for_log_mixture(measure);
  return sweep(measure, request);
}

LOWVAR_INLINE LogSums ColumnSumming::operator()(const Measure& measure, const Tables&) const {
  const Index k = measure.cols();
  LogSums all(k);
  reduce_rows(
      measure, k,
      [&](const StridedArray& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
        LogSums some(k);
        for (Index at = 0; at < rows; at += tile_rows) {
          MatrixRef tile = scratch.block(std::min(tile_rows, rows - at), k);
          chunk.read(chunk_row + at, 0, tile);
          const auto log_mixture = measure.log_mixture.segment(row + at, tile.rows());
          for (const Index j : columns) {
            tile.col(j) = measure.log_q.sign * tile.col(j) - log_mixture;
            some.add(j, log_sum_exp(tile.col(j)));
          }
        }
        return some;
      },
      [&](const LogSums& some) { all.merge(some); });
  return all;
}

}  // namespace lowvar::detail
