// Single-threaded, interruptible forms of Eigen's products and decompositions, and rank detection.
#pragma once

#include <functional>

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// a * b, for two matrices. Eigen's operator would start its own threads, which ignore `threads`,
/// hang after a fork, and make the order of summation depend on their number. It starts none for a
/// result of at most 32 rows, or for a product with a vector or a triangular matrix.
Matrix product(const ConstMatrixRef& a, const ConstMatrixRef& b);

/// x x'
Matrix outer_square(const Vector& x);

/// x.stableNorm(), which neither overflows nor underflows. Eigen would compile that algorithm again
/// for each kind of expression.
double stable_norm(const ConstVectorRef& x);

/// Eigen would treat a matrix as a vector, unchecked in a release build. Pass `a.reshaped()`.
template <class Derived, class = std::enable_if_t<!Derived::IsVectorAtCompileTime>>
double stable_norm(const Derived& a) = delete;

/// Scales each column to length 1, unless it is 0, and returns the lengths.
Vector normalize_columns(MatrixRef a);

double largest_magnitude(const Vector& x);

struct ThinQR {
  Matrix q;
  Matrix r;  // upper triangular; what lies below the diagonal has no meaning
};

/// For a matrix that is no wider than it is tall.
ThinQR thin_qr(Matrix a);

/// Solves a x = b by at most `steps` of conjugate gradients, given the product with a positive
/// definite a. Eigen's solver would need a class for each such product.
Vector conjugate_gradients(const std::function<Vector(const Vector&)>& times, Vector b, int steps);

/// The eigendecomposition of a symmetric matrix, in decreasing order of eigenvalue.
struct Spectrum {
  Vector values;
  Matrix vectors;

  /// The eigenvalues to a power, where those that are not positive give 0.
  Vector powers(double power) const;
};

Spectrum spectrum(Matrix a);

/// The columns that do not lie in the span of earlier ones, to within each column's `noise`. Of two
/// equal columns the first is kept, where a pivoted decomposition would let rounding choose.
///
/// In the QR decomposition of x stacked on diag(noise), what is left of a redundant column is its
/// own noise and that of the columns which made it. So its column of Q lies in the lower rows.
Indices independent_columns(Matrix x, const Vector& noise);

/// The same from the columns' inner products. A variable is redundant if the earlier ones explain
/// all but about the share `tolerance` of its diagonal entry.
Indices independent_variables(const Matrix& gram, double tolerance);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/algebra/impl/linear_algebra.ipp"
#endif
