// What a sweep over the draws is asked for, and what it gives.
#pragma once

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/tails.hpp"

namespace lowvar::detail {

/// The columns P and gamma at a few consecutive draws.
struct Tile {
  ConstMatrixRef columns;
  const Indices& used;  // the other columns are negligible here, and hold anything
  Index row;            // among the measure's draws
  Index rows;
  const StridedArray& chunk;
  Index chunk_row;

  bool uses(Index j) const { return std::binary_search(used.begin(), used.end(), j); }
  auto column(Index j) const { return columns.col(j).head(rows); }
};

struct SweepRequest {
  bool all_columns = false;       // not just the sampled ones
  bool own_products = true;       // if not, only extra columns have products and batch sums
  bool batched = false;           // the columns are summed over each of the measure's batches too
  bool extremes = false;          // of the unsampled columns
  Vector* log_mixture = nullptr;  // receives log D
  Index extra = 0;                // more columns, after P and gamma
  std::function<void(const Tile&, MatrixRef)> fill_extra;
  /// Sees each tile, on any thread, and may add to a tally of this size.
  std::function<void(const Tile&, Matrix&)> visit;
  Index tally_rows = 0;
  Index tally_cols = 0;
};

struct Sweep {
  Matrix gram;
  Vector sums;
  double log_mixture = 0;  // the sum of log D
  double magnitude = 0;    // the sum of |log D|, for its rounding error
  bool positive = true;    // every D is
  double roundoff = 0;     // of the log densities
  Index first_batch = 0;
  Matrix batch_sums;
  std::vector<Extremes> extremes;
  Matrix tally;

  /// With the sums of later draws.
  void merge(const Sweep& later) {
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
    tally += later.tally;
  }

  template <class Archive>
  void fields(Archive& archive) {
    // Only one triangle of the Gram matrix travels.
    std::vector<Vector> triangle(gram.cols());
    for (Index j = 0; j < gram.cols(); ++j) triangle[j] = gram.col(j).tail(gram.rows() - j);
    archive(triangle);
    gram.resize(length(triangle), length(triangle));
    for (Index j = 0; j < gram.cols(); ++j) {
      gram.row(j).tail(triangle[j].size()) = gram.col(j).tail(triangle[j].size()) = triangle[j];
    }
    archive(sums, log_mixture, magnitude, positive, roundoff, first_batch, batch_sums, extremes,
            tally);
  }
};

}  // namespace lowvar::detail
