#pragma once

#include <numeric>

#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Indices first_indices(Index count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

LOWVAR_INLINE SymmetricSolver::SymmetricSolver() : ldlt_(Matrix()) {}

LOWVAR_INLINE SymmetricSolver::SymmetricSolver(const Matrix& a, Indices kept)
    : kept_(std::move(kept)),
      ldlt_(run_interruptibly(std::pow(real(rank()), 3), [part = Matrix(a(kept_, kept_))] {
        return Eigen::LDLT<Matrix>(part);
      })) {}

LOWVAR_INLINE Matrix SymmetricSolver::solve(const Matrix& b) const {
  constexpr Index panel = 64;  // columns between two chances to interrupt
  Matrix x = b(kept_, Eigen::indexing::all);
  for (Index col = 0; col < x.cols(); col += panel) {
    poll_before_pass(rank() * rank());
    auto columns = x.middleCols(col, std::min(panel, x.cols() - col));
    ldlt_.solveInPlace(columns);
  }
  Matrix all = Matrix::Zero(b.rows(), b.cols());
  all(kept_, Eigen::indexing::all) = x;
  return all;
}

LOWVAR_INLINE double SymmetricSolver::inverse_quadratic_form(const Vector& b) const {
  Vector y = ldlt_.transpositionsP() * Vector(b(kept_));
  ldlt_.matrixL().solveInPlace(y);
  double total = 0;
  for (Index k = 0; k < y.size(); ++k) {
    const double pivot = std::abs(ldlt_.matrixLDLT()(k, k));
    if (pivot > 0) total += y[k] * y[k] / pivot;
  }
  return total;
}

}  // namespace lowvar::detail
