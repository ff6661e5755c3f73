// Roots of covariance matrices that are the same, to rounding, on every processor.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"

namespace lowvar::detail {

/// A spectrum whose eigenvectors are chosen by rule where the matrix leaves a choice.
class PrincipalComponents {
 public:
  explicit PrincipalComponents(Spectrum s);

  const Vector& variances() const { return spectrum_.values; }
  Matrix axes() const;
  /// The axes, each times its variance to a power. Variances of 0 stay 0.
  Matrix scaled_axes(double power) const;

 private:
  /// Rounding moves an eigenvector by epsilon times the largest eigenvalue over its gap.
  bool repeats(Index k) const;

  /// The rule for the eigenvectors of one eigenvalue: take the limit of those of a + t diag(d) as t
  /// falls to 0. Since d falls, the identity keeps its order; since no rational combination of d
  /// is 0, no symmetry leaves a tie. Then give each vector a positive sum.
  static Matrix turn_within(const Matrix& vectors);

  /// Turning after scaling keeps root root' exact, even if the eigenvalues were only close.
  Matrix turned(Matrix vectors) const;

  Spectrum spectrum_;
  std::vector<Matrix> turns_;  // an orthogonal matrix for each run of equal eigenvalues
};

/// Checks that the matrix is a covariance.
PrincipalComponents covariance_components(const Matrix& covariance, Index dim, const char* name);

PrincipalComponents correlation_components(const Matrix& correlation, Index dim);

/// A covariance matrix as root root', with the leading principal component first.
struct CovarianceRoot {
  Matrix root;
  Matrix whitener;         // the transposed inverse of root, unless singular
  double log_determinant;  // of root; -infinity if singular

  CovarianceRoot(const Matrix& covariance, Index dim, const char* name);
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/algebra/impl/principal_components.ipp"
#endif
