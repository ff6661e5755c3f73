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
  double log_c = 0;  // of both densities, for a known expectation: g must not move with the fit
  bool expectation = false;
  double factor = 1;

  template <class Archive>
  void fields(Archive& archive) {
    archive(control, column, reference, level, log_c, expectation, factor);
  }
};

/// The batches over which correlated draws are summed. Independent draws have none.
struct Batching {
  Index count = 0;
  Indices starts = {};     // if each is a stretch of rows; and then the number of rows
  MatrixView of_row = {};  // if not

  /// The batch that holds `row`, of stretches.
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
  Indices origins = {};  // the sampler of each row, where the caller's labels tell it
  Batching batching = {};
  // The first-order methods multiply the weights by the factors exp(-drift) (1 + [P, gamma] step).
  Vector step = {};
  double drift = 0;
  Index first_row = 0;  // of all the draws, if these are one worker's
  // For each draw, and only on the machine that holds it.
  Vector log_mixture = {};  // log D
  Vector factors = {};

  Index rows() const { return log_q.rows(); }
  Index cols() const { return log_q.cols; }
  Index width() const { return cols() + length(constraints); }

  /// All that does not grow with the draws.
  template <class Archive>
  void fields(Archive& archive) {
    archive(log_q.sign, counts, log_c, constraints, delta, batching.count, batching.starts, step,
            drift);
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
