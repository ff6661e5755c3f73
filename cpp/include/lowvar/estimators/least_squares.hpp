// Small regressions without an intercept: rank-revealing, and ridge.
#pragma once

#include "lowvar/core/symmetric.hpp"

namespace lowvar::detail {

/// A QR factorization that passes over each column lying in the span of the earlier ones.
class LeastSquares {
 public:
  /// A column is also dropped if what remains of it is within its rounding `noise`.
  LeastSquares(Matrix x, const Vector& noise) : q_(std::move(x)), r_(zeros(q_.cols(), q_.cols())) {
    for (Index j = 0; j < q_.cols(); ++j) {
      const double size = norm(column(q_, j), q_.rows());
      project_out(column(q_, j), column(r_, j));
      const double rest = norm(column(q_, j), q_.rows());
      // The noise of the earlier columns comes along with their multiples.
      const Vector multiples = back_substitute(col_of(r_, j).vector());
      double floor = noise[j];
      for (const Index k : kept_) floor += std::abs(multiples[k]) * noise[k];
      if (rest <= std::max(1e-11 * size, floor)) continue;
      r_(j, j) = rest;
      scale(column(q_, j), 1 / rest, q_.rows());
      kept_.push_back(j);
    }
  }

  Index rank() const { return length(kept_); }
  bool dropped(Index j) const { return r_(j, j) == 0; }

  /// The coefficients; `y` becomes the residual.
  Vector solve(Vector& y) const {
    Vector along = zeros(q_.cols());
    project_out(y.data(), along.data());
    return back_substitute(std::move(along));
  }

  /// Products of whitened vectors are x' (X'X)^-1 y.
  Vector whitened(Vector x) const {
    for (Index j = 0; j < x.size(); ++j) {
      x[j] = dropped(j) ? 0 : (x[j] - dot(column(r_, j), x.data(), j)) / r_(j, j);
    }
    return x;
  }
  Vector whitened_row(Index i) const {
    Vector row(q_.cols());
    for (Index j = 0; j < row.size(); ++j) row[j] = dropped(j) ? 0 : q_(i, j);
    return row;
  }

  /// The standard errors of the coefficients, for residuals of deviation 1.
  Vector unit_errors() const {
    Vector errors(q_.cols());
    for (Index j = 0; j < errors.size(); ++j) {
      errors[j] = norm(whitened(unit_vector(errors.size(), j)));
    }
    return errors;
  }

 private:
  void project_out(double* y, double* along) const {
    for (int pass = 0; pass < 2; ++pass) {  // the second restores orthogonality lost to rounding
      for (const Index k : kept_) {
        const double part = dot(column(q_, k), y, q_.rows());
        add_scaled(y, -part, column(q_, k), q_.rows());
        along[k] += part;
      }
    }
  }

  Vector back_substitute(Vector b) const {
    for (auto k = kept_.rbegin(); k != kept_.rend(); ++k) {
      b[*k] /= r_(*k, *k);
      add_scaled(b.data(), -b[*k], column(r_, *k), *k);
    }
    return b;
  }

  Matrix q_;
  Matrix r_;
  std::vector<Index> kept_;
};

/// Ridge coefficients on standardized columns, with the penalty that generalized cross-validation
/// prefers. The rows stand for `degrees` independent observations.
LOWVAR_BOOKKEEPING inline Vector ridge(Matrix x, const Vector& y, const Vector& noise,
                                       double degrees) {
  Vector unit(x.cols());
  for (Index j = 0; j < x.cols(); ++j) {
    const double size = norm(column(x, j), x.rows());
    unit[j] = size > noise[j] ? 1 / size : 0;
    scale(column(x, j), unit[j], x.rows());
  }
  const bool wide = x.rows() < x.cols();
  const Matrix rows = transposed(x);
  const Spectrum s = spectrum(wide ? cross(rows, rows) : cross(x, x));
  // Column k of `directions` is the right singular vector times its singular value.
  const Matrix directions = wide ? product(rows, s.vectors) : scaled_vectors(s, 0.5);
  const Matrix along = wide ? cross(s.vectors, y) : cross(scaled_vectors(s, -0.5), cross(x, y));
  const double total = dot(y.data(), y.data(), y.size());
  Index rank = 0;
  while (rank < s.values.size() && s.values[rank] > 1e-12 * s.values[0]) ++rank;
  const double unexplained = std::max(total - dot(along.data(), along.data(), rank), 0.0);
  double best_score = total / (degrees * degrees);
  double best_penalty = infinity;
  for (int step = 0; step < 40 && rank > 0; ++step) {
    const double penalty = s.values[0] * std::pow(10.0, 1 - step / 3.0);
    double residual = unexplained;
    double free = degrees;
    for (Index k = 0; k < rank; ++k) {
      residual += std::pow(along(k, 0) * penalty / (s.values[k] + penalty), 2);
      free -= s.values[k] / (s.values[k] + penalty);
    }
    if (free >= 1 && residual / (free * free) < best_score) {
      best_score = residual / (free * free);
      best_penalty = penalty;
    }
  }
  Vector beta = zeros(x.cols());
  for (Index k = 0; k < rank; ++k) {
    add_scaled(beta.data(), along(k, 0) / (s.values[k] + best_penalty), column(directions, k),
               beta.size());
  }
  for (Index j = 0; j < beta.size(); ++j) beta[j] *= unit[j];
  return beta;
}

}  // namespace lowvar::detail
