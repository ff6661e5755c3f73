// The measure of Kong et al. (2003, 3.4) and Tan (2004, 16). It puts the weight 1 / D_i on draw i:
//   D_i = sum_j n_j q_ij / c_j + sum_l delta_l g_il.
// All else follows from the columns P_ij = q_ij / (c_j D_i) and gamma_il = g_il / D_i.
#pragma once

#include "lowvar/likelihood/log_densities.hpp"

namespace lowvar::detail {

/// A function whose integral is 0: g = factor (h (q / c)[column] - level (q / c)[reference]).
/// h is a column of the controls, or 1; a negative column stands for the function 1.
struct Constraint {
  Index control = -1;
  Index column = -1;
  Index reference = 0;
  double level = 1;
  double log_c = 0;  // of both densities, for a known expectation: g must not move with the fit
  bool expectation = false;
  double factor = 1;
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

  Index rows() const { return log_q.rows(); }
  Index cols() const { return log_q.cols; }
  Index width() const { return cols() + length(constraints); }
};

inline Indices sampled_columns(const Vector& counts) {
  Indices sampled;
  for (Index j = 0; j < counts.size(); ++j) {
    if (counts[j] > 0) sampled.push_back(j);
  }
  return sampled;
}

}  // namespace lowvar::detail
