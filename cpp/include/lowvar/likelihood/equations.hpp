// The likelihood equations and their derivatives: each column P_j sums to 1 (Kong et al. 2003,
// 3.5), and each gamma_l to 0 (Tan 2004, 16).
#pragma once

#include "lowvar/estimators/multipliers.hpp"
#include "lowvar/likelihood/sweep.hpp"

namespace lowvar::detail {

/// The unknowns: -log c of the `free` samplers, then the multipliers. They move D_i by the relative
/// amount X_i . x, where X = [n_j P_j, gamma].
struct Unknowns {
  Indices columns;  // of a sweep
  Vector scales;
  Index free = 0;

  Unknowns() = default;
  Unknowns(const Measure& measure, const Indices& free_samplers)
      : columns(free_samplers), free(length(free_samplers)) {
    for (Index j = measure.cols(); j < measure.width(); ++j) columns.push_back(j);
    scales.setOnes(size());
    for (Index a = 0; a < free; ++a) scales[a] = measure.counts[columns[a]];
  }

  Index size() const { return length(columns); }

  /// X' times the other columns, from their rows of a Gram matrix.
  Matrix pick(const Matrix& rows) const {
    return scales.asDiagonal() * Matrix(rows(columns, Eigen::indexing::all));
  }

  /// X x as combinations of all `width` columns.
  Matrix spread(const Matrix& x, Index width) const {
    Matrix all = Matrix::Zero(width, x.cols());
    all(columns, Eigen::indexing::all) = Matrix(scales.asDiagonal() * x);
    return all;
  }

  /// The slope is K = diag(n_j sum P_j, 0) - X'X. Each row of [n P, delta gamma] sums to 1, so the
  /// diagonal is written as a sum of the other entries: that has no cancellation at poor overlap.
  Linearization linearize(const Measure& measure, const Sweep& s) const {
    Linearization at{pick(pick(s.gram).transpose()), s.sums(columns), size() - free};
    at.slope *= -1;
    for (Index a = 0; a < free; ++a) {
      Vector others(measure.width());
      others.head(measure.cols()) = measure.counts;
      others.tail(measure.delta.size()) = measure.delta;
      others[columns[a]] = 0;
      at.slope(a, a) = scales[a] * others.dot(s.gram.col(columns[a]));
      at.residual[a] = scales[a] * (at.residual[a] - 1);
    }
    return at;
  }
};

}  // namespace lowvar::detail
