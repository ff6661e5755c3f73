// The likelihood equations and their derivatives: each column P_j sums to 1 (Kong et al. 2003,
// 3.5), and each gamma_l to 0 (Tan 2004, 16).
#pragma once

#include "lowvar/estimators/controls/multipliers.hpp"
#include "lowvar/likelihood/passes/measure.hpp"
#include "lowvar/likelihood/passes/sweep_sums.hpp"

namespace lowvar::detail {

/// The unknowns: -log c of the `free` samplers, then the multipliers. They move D_i by the relative
/// amount X_i . x, where X = [n_j P_j, gamma].
struct Unknowns {
  Indices columns;  // of a sweep
  Vector scales;
  Index free = 0;

  Unknowns() = default;
  Unknowns(const Measure& measure, const Indices& free_samplers);

  Index size() const { return length(columns); }

  /// X' times the other columns, from their rows of a Gram matrix.
  Matrix pick(const Matrix& rows) const;

  /// X x as combinations of all `width` columns.
  Matrix spread(const Matrix& x, Index width) const;

  /// The slope is K = diag(n_j sum P_j, 0) - X'X. Each row of [n P, delta gamma] sums to 1, so the
  /// diagonal is written as a sum of the other entries: that has no cancellation at poor overlap.
  Linearization linearize(const Measure& measure, const Sweep& s) const;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/equations.ipp"
#endif
