// The likelihood equations and their derivatives: each column P_j sums to 1 (Kong et al. 2003,
// 3.5), and each gamma_l to 0 (Tan 2004, 16).
#pragma once

#include "lowvar/estimators/controls/multipliers.hpp"
#include "lowvar/likelihood/passes/passes.hpp"

namespace lowvar::detail {

/// The unknowns x: -log c of the `free` samplers, then the Lagrange multipliers. They change D_i by
/// the relative amount X_i . x, where X = [n_j P_j, gamma].
struct Unknowns {
  Indices columns;  // their columns in [P, gamma]
  Vector scales;
  Index free = 0;

  Unknowns() = default;
  Unknowns(const Measure& measure, const Indices& free_samplers);

  Index size() const { return length(columns); }

  /// X' a, from [P, gamma]' a.
  Matrix restrict_rows(const Matrix& rows) const;

  /// The coefficients of X x on all `width` columns of [P, gamma].
  Matrix expand_rows(const Matrix& x, Index width) const;

  /// The Jacobian is K = diag(n_j sum P_j, 0) - X'X. Each row of [n P, delta gamma] sums to 1, so
  /// the diagonal is computed from the other entries, which avoids cancellation at poor overlap.
  Linearization linearize(const Measure& measure, const PassSums& s) const;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/equations.ipp"
#endif
