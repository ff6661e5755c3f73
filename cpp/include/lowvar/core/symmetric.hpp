// Factorizations of symmetric matrices. Eigen's own would add seconds to every user's build.
#pragma once

#include <numeric>

#include "lowvar/core/products.hpp"

namespace lowvar::detail {

/// A = L D L' without pivoting, for definite and quasi-definite A. A variable whose pivot falls
/// to `tolerance` times its diagonal entry is redundant, and solutions give it the value 0.
class SymmetricSolver {
 public:
  SymmetricSolver() = default;
  explicit SymmetricSolver(Matrix a, double tolerance = 0) : factor_(std::move(a)) {
    const Index n = factor_.rows();
    for (Index j = 0; j < n; ++j) {
      if (n > 256) poll_interrupt();
      double* below = column(factor_, j) + j;
      const double diagonal = below[0];
      for (Index k = 0; k < j; ++k) {
        const double weight = factor_(j, k) * factor_(k, k);
        if (weight != 0) add_scaled(below, -weight, column(factor_, k) + j, n - j);
      }
      if (std::abs(below[0]) > tolerance * std::abs(diagonal)) {
        scale(below + 1, 1 / below[0], n - j - 1);
      } else {
        std::fill_n(below, n - j, 0.0);
      }
    }
  }

  double pivot(Index j) const { return factor_(j, j); }

  Matrix solve(Matrix b) const {
    const Index n = factor_.rows();
    for (Index c = 0; c < b.cols(); ++c) {
      if (n > 256) poll_interrupt();
      double* x = column(b, c);
      forward(x);
      for (Index j = n - 1; j >= 0; --j) {
        x[j] = pivot(j) == 0
                   ? 0
                   : x[j] / pivot(j) - dot(column(factor_, j) + j + 1, x + j + 1, n - j - 1);
      }
    }
    return b;
  }

  /// b' (L |D| L')^-1 b
  double squared_size(Vector b) const {
    forward(b.data());
    double total = 0;
    for (Index j = 0; j < b.size(); ++j) {
      total += pivot(j) == 0 ? 0 : b[j] * b[j] / std::abs(pivot(j));
    }
    return total;
  }

 private:
  void forward(double* x) const {
    const Index n = factor_.rows();
    for (Index j = 0; j < n; ++j) {
      add_scaled(x + j + 1, -x[j], column(factor_, j) + j + 1, n - j - 1);
    }
  }

  Matrix factor_;
};

/// Eigenvalues from the largest down. Each vector's entries have a non-negative sum.
struct Spectrum {
  Vector values;
  Matrix vectors;
};

/// Householder reflections take `a` to tridiagonal form; returns their product.
inline Matrix tridiagonalize(Matrix& a, double negligible) {
  const Index n = a.rows();
  Matrix basis = identity_matrix(n, n);
  Vector v(n);
  Vector w(n);
  for (Index k = 0; k + 2 < n; ++k) {
    poll_interrupt();
    const Index m = n - k - 1;
    const auto below = [&](Index j) { return column(a, j) + k + 1; };
    if (norm(below(k) + 1, m - 1) <= negligible) continue;
    const double target = -std::copysign(norm(below(k), m), below(k)[0]);
    std::copy_n(below(k), m, v.data());
    v[0] -= target;
    scale(v.data(), std::sqrt(2.0) / norm(v.data(), m), m);  // the reflection is I - v v'
    below(k)[0] = target;
    for (Index j = 0; j < m; ++j) w[j] = dot(below(k + 1 + j), v.data(), m);
    add_scaled(w.data(), -dot(w.data(), v.data(), m) / 2, v.data(), m);
    for (Index j = 0; j < m; ++j) {
      add_scaled(below(k + 1 + j), -w[j], v.data(), m);
      add_scaled(below(k + 1 + j), -v[j], w.data(), m);
    }
    entries(w).fill(0);
    for (Index j = 0; j < m; ++j) add_scaled(w.data(), v[j], column(basis, k + 1 + j), n);
    for (Index j = 0; j < m; ++j) add_scaled(column(basis, k + 1 + j), -v[j], w.data(), n);
  }
  return basis;
}

/// One QR step with Wilkinson's shift on rows first ... last of the tridiagonal (d, e).
inline void chase_bulge(Vector& d, Vector& e, Index first, Index last, Matrix& basis) {
  const double half_gap = (d[last - 1] - d[last]) / 2;
  const double reach = half_gap + std::copysign(std::hypot(half_gap, e[last - 1]), half_gap);
  double x = d[first] - d[last] + e[last - 1] * (e[last - 1] / reach);
  double z = e[first];
  for (Index k = first; k < last; ++k) {
    const double r = std::hypot(x, z);
    const double c = r > 0 ? x / r : 1;
    const double s = r > 0 ? z / r : 0;
    if (k > first) e[k - 1] = r;
    const double turn = s * (d[k + 1] - d[k]) + 2 * c * e[k];
    d[k] += s * turn;
    d[k + 1] -= s * turn;
    x = e[k] = c * turn - e[k];
    z = s * e[k + 1];
    e[k + 1] *= c;
    double* left = column(basis, k);
    double* right = column(basis, k + 1);
    for (Index i = 0; i < basis.rows(); ++i) {
      const double kept = left[i];
      left[i] = c * kept + s * right[i];
      right[i] = c * right[i] - s * kept;
    }
  }
}

inline Spectrum spectrum(Matrix a) {
  const Index n = a.rows();
  const double negligible = 1e-3 * epsilon * norm(a.data(), a.size());
  Matrix basis = tridiagonalize(a, negligible);
  Vector d(n);
  Vector e(n);
  for (Index k = 0; k < n; ++k) {
    d[k] = a(k, k);
    e[k] = k + 1 < n ? a(k + 1, k) : 0;
  }
  const auto split = [&](Index k) {
    if (std::abs(e[k]) <= negligible + epsilon * (std::abs(d[k]) + std::abs(d[k + 1])) / 2) {
      e[k] = 0;
    }
    return e[k] == 0;
  };
  for (Index last = n - 1, steps = 0; last > 0; ++steps) {
    if (steps > 100 * n) throw ConvergenceError("an eigenvalue iteration did not converge");
    poll_interrupt();
    Index first = last;
    while (first > 0 && !split(first - 1)) --first;
    if (first == last) {
      --last;
    } else {
      chase_bulge(d, e, first, last, basis);
    }
  }
  std::vector<Index> order(n);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Index i, Index j) { return d[i] > d[j]; });
  Spectrum result{Vector(n), Matrix(n, n)};
  for (Index k = 0; k < n; ++k) {
    const double* vector = column(basis, order[k]);
    double direction = sum(vector, n);
    // Where the sum is 0 but for rounding, the first clear entry decides, alike on every CPU.
    for (Index i = 0; i < n && std::abs(direction) < 1e-8; ++i) direction = vector[i];
    result.values[k] = d[order[k]];
    for (Index i = 0; i < n; ++i) result.vectors(i, k) = direction < 0 ? -vector[i] : vector[i];
  }
  return result;
}

/// The spectrum of a covariance matrix, after checking that it is one.
inline Spectrum covariance_spectrum(const Matrix& covariance, Index dim, const char* name) {
  require(covariance.rows() == dim && covariance.cols() == dim, name, " must have shape (", dim,
          ", ", dim, "), not (", covariance.rows(), ", ", covariance.cols(), ")");
  require_columns(dim, "rows in a covariance or correlation");
  require_finite(covariance, name);
  for (Index j = 0; j < dim; ++j) {
    require(covariance(j, j) >= 0, name, " must be positive semi-definite, but its diagonal holds ",
            covariance(j, j));
    for (Index i = 0; i < j; ++i) {
      const double size = std::sqrt(covariance(i, i)) * std::sqrt(covariance(j, j));
      require(std::abs(covariance(i, j) - covariance(j, i)) <= 1e-8 * size, name,
              " must be symmetric, but differs from its transpose at (", i, ", ", j, ")");
      require(std::abs(covariance(i, j)) <= (1 + 1e-8) * size, name,
              " must be positive semi-definite, but implies a correlation beyond 1 at (", i, ", ",
              j, ")");
    }
  }
  Spectrum result = spectrum(covariance);
  require(result.values[dim - 1] >= -1e-10 * result.values[0], name,
          " must be positive semi-definite, but has the eigenvalue ", result.values[dim - 1]);
  for (double& value : result.values) {
    if (value < 4 * epsilon * result.values[0]) value = 0;
  }
  return result;
}

inline Spectrum correlation_spectrum(const Matrix& correlation, Index dim) {
  Spectrum result = covariance_spectrum(correlation, dim, "correlation");
  for (Index j = 0; j < dim; ++j) {
    require(std::abs(correlation(j, j) - 1) < 1e-8, "correlation must have a diagonal of 1, not ",
            correlation(j, j));
  }
  return result;
}

/// The eigenvectors, each times its eigenvalue to a power. Eigenvalues of 0 stay 0.
inline Matrix scaled_vectors(Spectrum s, double power) {
  for (Index k = 0; k < s.values.size(); ++k) {
    scale(column(s.vectors, k), s.values[k] > 0 ? std::pow(s.values[k], power) : 0,
          s.vectors.rows());
  }
  return s.vectors;
}

/// A covariance matrix as root root', with the leading principal component first.
struct CovarianceRoot {
  Matrix root;
  Matrix whitener;         // the transposed inverse of root, unless singular
  double log_determinant;  // of root; -infinity if singular

  CovarianceRoot(const Matrix& covariance, Index dim, const char* name) {
    Spectrum s = covariance_spectrum(covariance, dim, name);
    Vector unit = filled(dim, 1);
    if (s.values[dim - 1] < 1e-8 * s.values[0]) {
      // Scales far apart would lose the small variances to rounding: factor the correlations.
      Matrix correlation = covariance;
      for (Index j = 0; j < dim; ++j) {
        unit[j] = covariance(j, j) > 0 ? std::sqrt(covariance(j, j)) : 1;
      }
      for (Index j = 0; j < dim; ++j) {
        for (Index i = 0; i < dim; ++i) correlation(i, j) /= unit[i] * unit[j];
      }
      s = covariance_spectrum(correlation, dim, name);
    }
    root = scaled_vectors(s, 0.5);
    whitener = scaled_vectors(s, -0.5);
    log_determinant = 0;
    for (Index j = 0; j < dim; ++j) {
      log_determinant += std::log(unit[j]) + std::log(s.values[j]) / 2;
      for (Index i = 0; i < dim; ++i) {
        root(i, j) *= unit[i];
        whitener(i, j) /= unit[i];
      }
    }
  }
};

}  // namespace lowvar::detail
