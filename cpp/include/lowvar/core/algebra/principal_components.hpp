// Roots of covariance matrices that are the same, to rounding, on every processor.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"

namespace lowvar::detail {

/// An eigendecomposition with a canonical choice of signs, and of bases for repeated eigenvalues.
class PrincipalComponents {
 public:
  explicit PrincipalComponents(Spectrum s);

  const Vector& variances() const { return spectrum_.values; }
  Matrix axes() const;
  /// The axes, each times its variance to a power. Variances of 0 stay 0.
  Matrix scaled_axes(double power) const;

 private:
  /// Whether eigenvalue k equals the one before it, to within rounding.
  bool repeats(Index k) const;

  /// The rotation to the canonical basis of an eigenspace: the limit of the eigenvectors of a + t
  /// diag(d) as t -> 0, each with a positive sum. d is decreasing, so the identity keeps its order,
  /// and rationally independent, so no symmetry leaves a tie.
  static Matrix canonical_rotation(const Matrix& vectors);

  /// Rotating after scaling keeps root root' exact, even if the eigenvalues were only close.
  Matrix rotated(Matrix vectors) const;

  Spectrum spectrum_;
  std::vector<Matrix> rotations_;  // an orthogonal matrix for each run of equal eigenvalues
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
