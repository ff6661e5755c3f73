#pragma once

#include "lowvar/estimators/controls/least_squares.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

LOWVAR_INLINE LeastSquares::LeastSquares(const Matrix& x, const Vector& noise)
    : size_(x.cols()), kept_(independent_columns(x, noise)) {
  Matrix columns = x(Eigen::indexing::all, kept_);
  const Vector lengths = normalize_columns(columns);  // or their squares could overflow
  qr_ = thin_qr(std::move(columns));
  qr_.r *= lengths.asDiagonal();
}

LOWVAR_INLINE Vector LeastSquares::coefficients(const Vector& y) const {
  Vector beta = Vector::Zero(size_);
  beta(kept_) = Vector(qr_.r.triangularView<Eigen::Upper>().solve(Vector(qr_.q.transpose() * y)));
  return beta;
}

LOWVAR_INLINE Vector LeastSquares::residuals(const Vector& y) const {
  return y - Vector(qr_.q * Vector(qr_.q.transpose() * y));
}

LOWVAR_INLINE Vector LeastSquares::whitened(const Vector& x) const {
  return qr_.r.transpose().triangularView<Eigen::Lower>().solve(Vector(x(kept_)));
}

LOWVAR_INLINE Vector LeastSquares::solve(const Vector& x) const {
  Vector solution = Vector::Zero(size_);
  solution(kept_) = Vector(qr_.r.triangularView<Eigen::Upper>().solve(whitened(x)));
  return solution;
}

LOWVAR_INLINE Vector LeastSquares::unit_errors() const {
  Vector errors(size_);
  for (Index j = 0; j < size_; ++j) {
    poll_before_pass(qr_.r.size());
    errors[j] = stable_norm(whitened(Vector::Unit(size_, j)));
  }
  return errors;
}

/// Generalized cross-validation (Golub, Heath and Wahba 1979): the penalty that minimizes
/// |residual|^2 / (degrees - fitted degrees)^2, from the squared singular values of X and the
/// components of y along its left singular vectors.
inline double cross_validated_penalty(const Eigen::ArrayXd& squares, const Eigen::ArrayXd& along,
                                      double total, double degrees) {
  constexpr int steps = 40;  // three per decade, from 10 times the largest square down to rounding
  const double unexplained = std::max(total - along.square().sum(), 0.0);
  double best_score = total / (degrees * degrees);
  double best_penalty = infinity;
  for (int step = 0; step < steps && squares.size() > 0; ++step) {
    const double penalty = squares[0] * std::pow(10.0, 1 - step / 3.0);
    const double residual = unexplained + (along * penalty / (squares + penalty)).square().sum();
    const double free = degrees - (squares / (squares + penalty)).sum();
    if (free >= 1 && residual / (free * free) < best_score) {
      best_score = residual / (free * free);
      best_penalty = penalty;
    }
  }
  return best_penalty;
}

LOWVAR_INLINE Vector ridge(Matrix x, const Vector& y, const Vector& noise, double degrees) {
  constexpr double least_square = 1e-12;  // of the largest; below it a direction is rounding
  Vector unit(x.cols());
  for (Index j = 0; j < x.cols(); ++j) {
    const double size = stable_norm(x.col(j));
    unit[j] = size > noise[j] ? 1 / size : 0;
  }
  x *= unit.asDiagonal();
  // From the smaller of the two Gram matrices: the right singular vectors times their singular
  // values, and the parts of y along the left ones.
  const bool wide = x.rows() < x.cols();
  const Matrix transposed = x.transpose();
  const Spectrum s = spectrum(wide ? product(x, transposed) : product(transposed, x));
  const Matrix directions =
      wide ? product(transposed, s.vectors) : s.vectors * s.powers(0.5).asDiagonal();
  Vector along = s.vectors.transpose() * (wide ? y : Vector(transposed * y));
  if (!wide) along.array() *= s.powers(-0.5).array();
  const Index rank = (s.values.array() > least_square * s.values[0]).count();
  const double penalty =
      cross_validated_penalty(s.values.head(rank), along.head(rank), y.squaredNorm(), degrees);
  Vector beta = Vector::Zero(x.cols());
  for (Index k = 0; k < rank; ++k) beta += along[k] / (s.values[k] + penalty) * directions.col(k);
  return unit.cwiseProduct(beta);
}

}  // namespace lowvar::detail
