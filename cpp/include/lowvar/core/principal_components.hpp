// Roots of covariance matrices that are the same, to rounding, on every processor.
#pragma once

#include "lowvar/core/linear_algebra.hpp"

namespace lowvar::detail {

/// A spectrum whose eigenvectors are chosen by rule where the matrix leaves a choice.
class PrincipalComponents {
 public:
  explicit PrincipalComponents(Spectrum s) : spectrum_(std::move(s)) {
    const Vector& values = spectrum_.values;
    for (Index first = 0, end = 1; end <= values.size(); ++end) {
      if (end < values.size() && repeats(end)) continue;
      turns_.push_back(turn_within(spectrum_.vectors.middleCols(first, end - first)));
      first = end;
    }
  }

  const Vector& variances() const { return spectrum_.values; }
  Matrix axes() const { return turned(spectrum_.vectors); }
  /// The axes, each times its variance to a power. Variances of 0 stay 0.
  Matrix scaled_axes(double power) const {
    return turned(spectrum_.vectors * spectrum_.powers(power).asDiagonal());
  }

 private:
  /// Rounding moves an eigenvector by epsilon times the largest eigenvalue over its gap.
  bool repeats(Index k) const {
    constexpr double solver_rounding = 1e-13;  // of the largest eigenvalue, at 4,096 rows
    constexpr double least_gap = 1e-8;         // above it, half the digits of a vector are sure
    const Vector& values = spectrum_.values;
    return values[k - 1] - values[k] <= solver_rounding * values[0] + least_gap * values[k];
  }

  /// The rule for the eigenvectors of one eigenvalue: take the limit of those of a + t diag(d) as t
  /// falls to 0. Since d falls, the identity keeps its order; since no rational combination of d
  /// is 0, no symmetry leaves a tie. Then give each vector a positive sum.
  static Matrix turn_within(const Matrix& vectors) {
    const Index n = vectors.rows();
    const Vector d = -(Eigen::ArrayXd::LinSpaced(n, 0, real(n - 1)) + pi).sqrt();
    Matrix turn = spectrum(product(vectors.transpose(), d.asDiagonal() * vectors)).vectors;
    const Matrix axes = product(vectors, turn);
    for (Index k = 0; k < turn.cols(); ++k) {
      constexpr double clear =
          1e-8;  // of rounding. Failing the sum, the first clear entry decides.
      double direction = axes.col(k).sum();
      for (Index i = 0; i < n && std::abs(direction) < clear; ++i) direction = axes(i, k);
      if (direction < 0) turn.col(k) *= -1;
    }
    return turn;
  }

  /// Turning after scaling keeps root root' exact, even if the eigenvalues were only close.
  Matrix turned(Matrix vectors) const {
    Index first = 0;
    for (const Matrix& turn : turns_) {
      auto some = vectors.middleCols(first, turn.cols());
      some = product(some, turn);
      first += turn.cols();
    }
    return vectors;
  }

  Spectrum spectrum_;
  std::vector<Matrix> turns_;  // an orthogonal matrix for each run of equal eigenvalues
};

/// What a matrix may miss symmetry or a unit diagonal by: it may have been written to 8 digits.
inline constexpr double entry_tolerance = 1e-8;

/// Checks that the matrix is a covariance.
inline PrincipalComponents covariance_components(const Matrix& covariance, Index dim,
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

inline PrincipalComponents correlation_components(const Matrix& correlation, Index dim) {
  PrincipalComponents components = covariance_components(correlation, dim, "correlation");
  for (const double entry : correlation.diagonal()) {
    require(std::abs(entry - 1) < entry_tolerance, "correlation must have a diagonal of 1, not ",
            entry);
  }
  return components;
}

/// A covariance matrix as root root', with the leading principal component first.
struct CovarianceRoot {
  Matrix root;
  Matrix whitener;         // the transposed inverse of root, unless singular
  double log_determinant;  // of root; -infinity if singular

  CovarianceRoot(const Matrix& covariance, Index dim, const char* name) {
    // Beyond this the small variances would lose half their digits, so factor the correlations.
    constexpr double widest_range = 1e-8;
    PrincipalComponents components = covariance_components(covariance, dim, name);
    Vector unit = Vector::Ones(dim);
    if (components.variances()[dim - 1] < widest_range * components.variances()[0]) {
      unit = covariance.diagonal().unaryExpr([](double x) { return x > 0 ? std::sqrt(x) : 1; });
      components =
          covariance_components(covariance.cwiseQuotient(unit * unit.transpose()), dim, name);
    }
    root = unit.asDiagonal() * components.scaled_axes(0.5);
    whitener = unit.cwiseInverse().asDiagonal() * components.scaled_axes(-0.5);
    log_determinant = (unit.array() * components.variances().array().sqrt()).log().sum();
  }
};

}  // namespace lowvar::detail
