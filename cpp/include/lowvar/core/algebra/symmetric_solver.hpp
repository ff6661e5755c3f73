// Symmetric equations, some of whose unknowns may be redundant.
#pragma once

#include <Eigen/Cholesky>

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// 0, 1, ..., count - 1
Indices first_indices(Index count);

/// Solves a x = b, for a definite or quasi-definite a, in the unknowns `kept`. The others are 0.
class SymmetricSolver {
 public:
  SymmetricSolver();
  explicit SymmetricSolver(const Matrix& a) : SymmetricSolver(a, first_indices(a.rows())) {}
  SymmetricSolver(const Matrix& a, Indices kept);

  Index rank() const { return length(kept_); }

  Matrix solve(const Matrix& b) const;

  /// b' (L |D| L')^-1 b, which is b' a^-1 b if a is positive definite.
  double inverse_quadratic_form(const Vector& b) const;

 private:
  Indices kept_;
  Eigen::LDLT<Matrix> ldlt_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/algebra/impl/symmetric_solver.ipp"
#endif
