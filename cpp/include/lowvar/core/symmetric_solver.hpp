// Symmetric equations, some of whose unknowns may be redundant.
#pragma once

#include <Eigen/Cholesky>
#include <numeric>

#include "lowvar/core/linear_algebra.hpp"

namespace lowvar::detail {

/// 0, 1, ..., count - 1
inline Indices first_indices(Index count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

/// Solves a x = b, for a definite or quasi-definite a, in the unknowns `kept`. The others are 0.
class SymmetricSolver {
 public:
  SymmetricSolver() = default;
  explicit SymmetricSolver(const Matrix& a) : SymmetricSolver(a, first_indices(a.rows())) {}
  SymmetricSolver(const Matrix& a, Indices kept)
      : kept_(std::move(kept)),
        ldlt_(run_interruptibly(std::pow(real(rank()), 3), [part = Matrix(a(kept_, kept_))] {
          return Eigen::LDLT<Matrix>(part);
        })) {}

  Index rank() const { return length(kept_); }

  Matrix solve(const Matrix& b) const {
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

  /// b' (L |D| L')^-1 b, which is b' a^-1 b if a is positive definite.
  double squared_size(const Vector& b) const {
    Vector y = ldlt_.transpositionsP() * Vector(b(kept_));
    ldlt_.matrixL().solveInPlace(y);
    const Eigen::ArrayXd pivots = ldlt_.vectorD().cwiseAbs();
    return (pivots > 0).select(y.array().square() / pivots, 0).sum();
  }

 private:
  Indices kept_;
  Eigen::LDLT<Matrix> ldlt_{Matrix()};
};

}  // namespace lowvar::detail
