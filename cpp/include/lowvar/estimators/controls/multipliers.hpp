// Newton's method for the Lagrange multipliers of a likelihood under linear constraints (Tan 2004).
#pragma once

#include <functional>
#include <optional>

#include "lowvar/core/algebra/symmetric_solver.hpp"

namespace lowvar::detail {

/// The estimating equations at some point: the Newton step solves jacobian * step = -residual.
struct Linearization {
  Matrix jacobian;
  Vector residual;
  Index multipliers = 0;  // the last unknowns, whose block of the Jacobian is minus a Gram matrix

  /// Leaves out the multipliers of redundant constraints.
  SymmetricSolver solver() const;
};

/// `linearize` returns nothing where a weight would not be positive. Its last call is at the root.
Vector solve_multipliers(
    Vector x, const std::function<std::optional<Linearization>(const Vector&)>& linearize,
    const char* remedy);

/// Weights 1 / (n (1 + delta . g_i)), which sum to 1 and give each column of g the mean 0 (14).
Vector likelihood_weights(const Matrix& g);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/controls/impl/multipliers.ipp"
#endif
