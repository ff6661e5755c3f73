#pragma once

#include "lowvar/likelihood/passes/sum_over_draws.hpp"
#include "lowvar/likelihood/passes/tile.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::detail {

/// Runs produce(chunk, row in it, row overall, rows) over blocks of rows that do not depend on the
/// number of threads, and consumes the results, of `size` numbers each, in order.
template <class Produce, class Consume>
void reduce_rows(const Measure& measure, Index size, Produce produce, Consume consume) {
  // About 16 blocks: long enough to amortize their k x k sums, short enough to balance the threads.
  const Index span = tile_rows * std::clamp<Index>(measure.rows() / (16 * tile_rows), 4, 32);
  const int threads = threads_for(measure.rows() * measure.cols() / 2, measure.threads);
  const Index held = size > 1 << 16 ? 1 : 8;  // limits the memory of pending results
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

/// Zero sums, with room for the batches that overlap `rows` rows from `row` on.
inline PassSums zero_sums(const Measure& measure, const SumsRequest& request, Index row,
                          Index rows) {
  const Index width = measure.width() + request.extra;
  const Batching& batching = measure.batching;
  PassSums s;
  s.gram.setZero(width, width);
  s.sums.setZero(width);
  s.extremes.resize(request.extremes ? measure.cols() : 0);
  s.custom_sums.setZero(request.custom_rows, request.custom_cols);
  Index batches = request.batched ? batching.count : 0;
  if (request.batched && !batching.starts.empty()) {
    s.first_batch = batching.at(measure.first_row + row);
    batches = batching.at(measure.first_row + row + rows - 1) + 1 - s.first_batch;
  }
  s.batch_sums.setZero(batches, request.own_products ? width : request.extra);
  return s;
}

LOWVAR_INLINE PassSums sum_over_draws(const Measure& measure, const SumsRequest& request) {
  PassSums all = zero_sums(measure, request, 0, measure.rows());
  reduce_rows(
      measure, all.gram.size() + all.custom_sums.size(),
      [&](const StridedArray& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
        PassSums part = zero_sums(measure, request, row, rows);
        for (Index j = 0; j < length(part.extremes); ++j) {
          part.extremes[j] = all.extremes[j].empty_with_floors();
        }
        part.roundoff = chunk.roundoff();
        TileAccumulator accumulator(measure, request, part);
        for (Index at = 0; at < rows; at += tile_rows) {
          poll_interrupt();
          accumulator.add(chunk, chunk_row + at, row + at, std::min(tile_rows, rows - at), scratch);
        }
        return part;
      },
      [&](const PassSums& part) { all.merge(part); });
  all.gram = Matrix(all.gram.selfadjointView<Eigen::Lower>());
  return all;
}

LOWVAR_INLINE SumsRequest without_products(const Measure& measure) {
  SumsRequest request;
  request.all_columns = !measure.constraints.empty();
  request.own_products = false;
  return request;
}

LOWVAR_INLINE SumsRequest custom_sums_request(const Measure& measure, Index rows, Index cols) {
  SumsRequest request = without_products(measure);
  request.all_columns = true;
  request.custom_rows = rows;
  request.custom_cols = cols;
  return request;
}

inline Vector* allocate_log_mixture(Measure& measure) {
  Vector& logs = measure.log_mixture;
  if (logs.size() != measure.rows()) logs = large_vector(measure.rows());
  return &logs;
}

LOWVAR_INLINE void update_weights(Measure& measure) {
  if (measure.log_q.remote) return;
  SumsRequest request = without_products(measure);
  request.log_mixture = allocate_log_mixture(measure);
  if (measure.step.size() > 0) {
    measure.factors.setOnes(measure.rows());
    request.visit = [&](const Tile& tile, Matrix&) {
      for (const Index j : tile.used) {
        measure.factors.segment(tile.row, tile.rows) += measure.step[j] * tile.column(j);
      }
    };
  }
  sum_over_draws(measure, request);
  measure.factors *= std::exp(-measure.log_rescale);
}

LOWVAR_INLINE SumsRequest EquationsPass::request(const Measure& measure) const {
  SumsRequest request;
  request.all_columns = request.extremes = full;
  request.batched = full && measure.batching.count > 0;
  return request;
}

LOWVAR_INLINE PassSums EquationsPass::operator()(const Measure& measure, const Tables&) const {
  return sum_over_draws(measure, request(measure));
}

LOWVAR_INLINE PassSums update_sums(Measure& measure, const EquationsPass& pass) {
  if (measure.log_q.remote) return run_pass(measure, pass);
  SumsRequest request = pass.request(measure);
  request.log_mixture = allocate_log_mixture(measure);
  return sum_over_draws(measure, request);
}

LOWVAR_INLINE LogSums ColumnSumsPass::operator()(const Measure& measure, const Tables&) const {
  const Index k = measure.cols();
  LogSums all(k);
  reduce_rows(
      measure, k,
      [&](const StridedArray& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
        LogSums part(k);
        for (Index at = 0; at < rows; at += tile_rows) {
          MatrixRef tile = scratch.block(std::min(tile_rows, rows - at), k);
          chunk.read(chunk_row + at, 0, tile);
          const auto log_mixture = measure.log_mixture.segment(row + at, tile.rows());
          for (const Index j : columns) {
            tile.col(j) = measure.log_q.sign * tile.col(j) - log_mixture;
            part.add(j, log_sum_exp(tile.col(j)));
          }
        }
        return part;
      },
      [&](const LogSums& part) { all.merge(part); });
  return all;
}

}  // namespace lowvar::detail
