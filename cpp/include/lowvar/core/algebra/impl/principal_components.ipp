#pragma once

#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/checks.hpp"

namespace lowvar::detail {

LOWVAR_INLINE PrincipalComponents::PrincipalComponents(Spectrum s) : spectrum_(std::move(s)) {
  const Vector& values = spectrum_.values;
  for (Index first = 0, end = 1; end <= values.size(); ++end) {
    if (end < values.size() && repeats(end)) continue;
    rotations_.push_back(canonical_rotation(spectrum_.vectors.middleCols(first, end - first)));
    first = end;
  }
}

LOWVAR_INLINE Matrix PrincipalComponents::axes() const { return rotated(spectrum_.vectors); }

LOWVAR_INLINE Matrix PrincipalComponents::scaled_axes(double power) const {
  return rotated(spectrum_.vectors * spectrum_.powers(power).asDiagonal());
}

LOWVAR_INLINE bool PrincipalComponents::repeats(Index k) const {
  constexpr double solver_rounding = 1e-13;  // of the largest eigenvalue, at 4,096 rows
  constexpr double least_gap = 1e-8;         // above it, eigenvectors keep half their digits
  const Vector& values = spectrum_.values;
  return values[k - 1] - values[k] <= solver_rounding * values[0] + least_gap * values[k];
}

LOWVAR_INLINE Matrix PrincipalComponents::canonical_rotation(const Matrix& vectors) {
  const Index n = vectors.rows();
  const Vector d = -(Eigen::ArrayXd::LinSpaced(n, 0, real(n - 1)) + pi).sqrt();
  Matrix rotation = spectrum(product(vectors.transpose(), d.asDiagonal() * vectors)).vectors;
  const Matrix axes = product(vectors, rotation);
  for (Index k = 0; k < rotation.cols(); ++k) {
    constexpr double nonzero = 1e-8;  // if the sum is smaller, the first larger entry sets the sign
    double direction = axes.col(k).sum();
    for (Index i = 0; i < n && std::abs(direction) < nonzero; ++i) direction = axes(i, k);
    if (direction < 0) rotation.col(k) *= -1;
  }
  return rotation;
}

LOWVAR_INLINE Matrix PrincipalComponents::rotated(Matrix vectors) const {
  Index first = 0;
  for (const Matrix& rotation : rotations_) {
    auto some = vectors.middleCols(first, rotation.cols());
    some = product(some, rotation);
    first += rotation.cols();
  }
  return vectors;
}

/// The tolerance for symmetry and a unit diagonal: the matrix may have been written to 8 digits.
inline constexpr double entry_tolerance = 1e-8;

LOWVAR_INLINE PrincipalComponents covariance_components(const Matrix& covariance, Index dim,
                                                        const char* name) {
  require(covariance.rows() == dim && covariance.cols() == dim, name, " must have shape (", dim,
          ", ", dim, "), not (", covariance.rows(), ", ", covariance.cols(), ")");
  require_columns(dim, "rows in a covariance or correlation");
  require_finite(covariance, name);
  for (Index j = 0; j < dim; ++j) {
    poll_before_pass(covariance.size());
    require(covariance(j, j) >= 0, name, " must be positive semi-definite, but its diagonal holds ",
            covariance(j, j));
    for (Index i = 0; i < j; ++i) {
      const double size = std::sqrt(covariance(i, i)) * std::sqrt(covariance(j, j));
      require(std::abs(covariance(i, j) - covariance(j, i)) <= entry_tolerance * size, name,
              " must be symmetric, but differs from its transpose at (", i, ", ", j, ")");
      require(std::abs(covariance(i, j)) <= (1 + entry_tolerance) * size, name,
              " must be positive semi-definite, but implies a correlation beyond 1 at (", i, ", ",
              j, ")");
    }
  }
  constexpr double most_negative = -1e-10;  // of the largest eigenvalue, from rounded entries
  Spectrum s = spectrum(covariance);
  require(s.values[dim - 1] >= most_negative * s.values[0], name,
          " must be positive semi-definite, but has the eigenvalue ", s.values[dim - 1]);
  const double rounding = real(dim + 4) * epsilon * s.values[0];
  s.values = (s.values.array() < rounding).select(0, s.values);
  return PrincipalComponents(std::move(s));
}

LOWVAR_INLINE PrincipalComponents correlation_components(const Matrix& correlation, Index dim) {
  PrincipalComponents components = covariance_components(correlation, dim, "correlation");
  for (const double entry : correlation.diagonal()) {
    require(std::abs(entry - 1) < entry_tolerance, "correlation must have a diagonal of 1, not ",
            entry);
  }
  return components;
}

LOWVAR_INLINE CovarianceRoot::CovarianceRoot(const Matrix& covariance, Index dim,
                                             const char* name) {
  // Beyond this the small variances would lose half their digits, so factor the correlations.
  constexpr double widest_range = 1e-8;
  PrincipalComponents components = covariance_components(covariance, dim, name);
  Vector unit = Vector::Ones(dim);
  if (components.variances()[dim - 1] < widest_range * components.variances()[0]) {
    unit = covariance.diagonal().unaryExpr([](double x) { return x > 0 ? std::sqrt(x) : 1; });
    components = covariance_components(covariance.cwiseQuotient(outer_square(unit)), dim, name);
  }
  root = unit.asDiagonal() * components.scaled_axes(0.5);
  whitener = unit.cwiseInverse().asDiagonal() * components.scaled_axes(-0.5);
  log_determinant = (unit.array() * components.variances().array().sqrt()).log().sum();
}

}  // namespace lowvar::detail
