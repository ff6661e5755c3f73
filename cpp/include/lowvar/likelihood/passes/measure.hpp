// The measure of Kong et al. (2003, 3.4) and Tan (2004, 16). It puts the weight 1 / D_i on draw i:
//   D_i = sum_j n_j q_ij / c_j + sum_l delta_l g_il.
// All else follows from the columns P_ij = q_ij / (c_j D_i) and gamma_il = g_il / D_i.
#pragma once

#include "lowvar/likelihood/passes/log_densities.hpp"

namespace lowvar::detail {

/// A function whose integral is 0: g = factor (h (q / c)[column] - level (q / c)[reference]).
/// h is a column of the controls, or 1; with no column, q / c stands for the function 1.
struct Constraint {
  std::optional<Index> control;
  std::optional<Index> column;
  Index reference = 0;
  double level = 1;
  double log_c = 0;  // for a known expectation: fixed, so that g does not change with the fit
  bool expectation = false;
  double factor = 1;

  auto fields() { return std::tie(control, column, reference, level, log_c, expectation, factor); }
};

/// The batches over which correlated draws are summed. Independent draws have none.
struct Batching {
  Index count = 0;
  Indices starts = {};     // if batches are consecutive rows: their first rows, then the total
  MatrixView of_row = {};  // otherwise: the batch of each row

  /// The batch that holds `row`, if batches are consecutive rows.
  Index at(Index row) const {
    return std::upper_bound(starts.begin(), starts.end(), row) - starts.begin() - 1;
  }
};

struct Measure {
  ChunkedArray log_q;
  Vector counts;
  int threads = 0;
  Vector log_c = {};
  std::vector<Constraint> constraints = {};
  MatrixView controls = {};
  Vector delta = {};
  Indices origins = {};  // the sampler of each row, if the caller labelled the rows
  Batching batching = {};
  // Regression and projection multiply the weights by exp(-log_rescale) (1 + [P, gamma] step).
  Vector step = {};
  double log_rescale = 0;
  Index first_row = 0;  // the offset among all the draws, if these are one worker's
  // One entry for each draw, kept only on the machine that holds the draw.
  Vector log_mixture = {};  // log D
  Vector factors = {};

  Index rows() const { return log_q.rows(); }
  Index cols() const { return log_q.cols; }
  Index width() const { return cols() + length(constraints); }

  /// What is sent to a worker: the members whose size does not grow with the draws.
  auto fields() {
    return std::tie(log_q.sign, counts, log_c, constraints, delta, batching.count, batching.starts,
                    step, log_rescale);
  }
};

inline Indices sampled_columns(const Vector& counts) {
  Indices sampled;
  for (Index j = 0; j < counts.size(); ++j) {
    if (counts[j] > 0) sampled.push_back(j);
  }
  return sampled;
}

}  // namespace lowvar::detail
