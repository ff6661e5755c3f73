// Every use of the draws is a pass: a map-reduce step that runs where they are stored. A pass has
//   a `name`, under which worker.hpp finds it;
//   `fields`, which lists its parameters;
//   an operator() from a measure and tables, which may hold only some of the draws, to a result.
// A result has `fields`, and can `merge` with that of later draws.
#pragma once

#include "lowvar/core/archive.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/likelihood/passes/measure.hpp"

namespace lowvar::detail {

/// The base of every pass.
struct PlainPass {};

/// The base of a pass that reads the measure's log D and factors.
struct WeightedPass : PlainPass {};

template <class Pass>
using ResultOf = std::invoke_result_t<const Pass&, const Measure&, const Tables&>;

/// Sent to a worker with the pass's tables, followed by the controls and the batch labels.
template <class Pass>
struct PassRequest {
  Measure measure;
  Pass pass;

  auto fields() { return std::tie(measure, pass); }
};

template <class Pass>
ResultOf<Pass> run_pass(const Measure& measure, const Pass& pass, Tables tables = {}) {
  if (!measure.log_q.remote) return pass(measure, tables);
  tables.push_back(one_chunk(measure.controls));
  tables.push_back(one_chunk(measure.batching.of_row));
  return restore<ResultOf<Pass>>(
      measure.log_q.remote->reduce(Pass::name, save(PassRequest<Pass>{measure, pass}), tables));
}

/// Sums that are held as logarithms.
struct LogSums {
  Vector logs;

  explicit LogSums(Index size = 0) : logs(Vector::Constant(size, -infinity)) {}

  void add(Index j, double log_term) { logs[j] = log_sum_exp(logs[j], log_term); }
  void merge(const LogSums& later) {
    for (Index j = 0; j < logs.size(); ++j) add(j, later.logs[j]);
  }
  auto fields() { return std::tie(logs); }
};

/// A result with a row for each draw, merged by concatenation.
struct Stacked {
  Matrix rows;

  void merge(const Stacked& later) {
    rows.conservativeResize(rows.rows() + later.rows.rows(), rows.cols());
    rows.bottomRows(later.rows.rows()) = later.rows;
  }
  auto fields() { return std::tie(rows); }
};

/// The columns P and gamma at a few consecutive draws.
struct Tile {
  ConstMatrixRef columns;
  const Indices& used;  // the other columns are negligible here, and their contents undefined
  Index row;            // among the measure's draws
  Index rows;
  const StridedArray& chunk;
  Index chunk_row;

  bool uses(Index j) const { return std::binary_search(used.begin(), used.end(), j); }
  auto column(Index j) const { return columns.col(j).head(rows); }
};

struct SumsRequest {
  bool all_columns = false;       // not just the sampled ones
  bool own_products = true;       // if false, only extra columns get products and batch sums
  bool batched = false;           // also sums the columns over each batch
  bool extremes = false;          // records the extreme weights of the unsampled columns
  Vector* log_mixture = nullptr;  // receives log D
  Index extra = 0;                // the number of extra columns after P and gamma
  std::function<void(const Tile&, MatrixRef)> fill_extra;
  /// Called for each tile, on any thread. It may add to the custom sums, of the shape below.
  std::function<void(const Tile&, Matrix&)> visit;
  Index custom_rows = 0;
  Index custom_cols = 0;
};

struct PassSums {
  Matrix gram;
  Vector sums;
  double log_mixture = 0;  // the sum of log D
  double magnitude = 0;    // the sum of |log D|, for its rounding error
  bool positive = true;    // whether every D is positive
  double roundoff = 0;     // of the log densities
  Index first_batch = 0;
  Matrix batch_sums;
  std::vector<Extremes> extremes;
  Matrix custom_sums;

  void merge(const PassSums& later) {
    gram += later.gram;
    sums += later.sums;
    log_mixture += later.log_mixture;
    magnitude += later.magnitude;
    positive = positive && later.positive;
    roundoff = std::max(roundoff, later.roundoff);
    const Index offset = later.first_batch - first_batch;
    const Index batches = std::max(batch_sums.rows(), offset + later.batch_sums.rows());
    batch_sums.conservativeResizeLike(Matrix::Zero(batches, batch_sums.cols()));
    batch_sums.middleRows(offset, later.batch_sums.rows()) += later.batch_sums;
    for (Index j = 0; j < length(extremes); ++j) extremes[j].merge(later.extremes[j]);
    custom_sums += later.custom_sums;
  }

  template <class Archive>
  void fields(Archive& archive) {
    // The Gram matrix is symmetric, so only one triangle is stored.
    std::vector<Vector> triangle(gram.cols());
    for (Index j = 0; j < gram.cols(); ++j) triangle[j] = gram.col(j).tail(gram.rows() - j);
    archive(triangle);
    gram.resize(length(triangle), length(triangle));
    for (Index j = 0; j < gram.cols(); ++j) {
      gram.row(j).tail(triangle[j].size()) = gram.col(j).tail(triangle[j].size()) = triangle[j];
    }
    archive(sums, log_mixture, magnitude, positive, roundoff, first_batch, batch_sums, extremes,
            custom_sums);
  }
};

}  // namespace lowvar::detail
