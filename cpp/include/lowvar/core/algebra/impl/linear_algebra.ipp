#pragma once

#include <Eigen/Eigenvalues>
#include <Eigen/QR>

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/platform/interrupt.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Matrix product(const ConstMatrixRef& a, const ConstMatrixRef& b) {
  constexpr int height = 32;
  Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, height> strip;
  Matrix result = large_matrix(a.rows(), b.cols());
  for (Index row = 0; row < a.rows(); row += height) {
    poll_before_pass(a.size() + b.size());
    strip.noalias() = a.middleRows(row, std::min<Index>(height, a.rows() - row)) * b;
    result.middleRows(row, strip.rows()) = strip;
  }
  return result;
}

LOWVAR_INLINE Matrix outer_square(const Vector& x) {
  Matrix square(x.size(), x.size());
  for (Index j = 0; j < x.size(); ++j) square.col(j) = x * x[j];
  return square;
}

LOWVAR_INLINE double stable_norm(const ConstVectorRef& x) { return x.stableNorm(); }

LOWVAR_INLINE Vector normalize_columns(MatrixRef a) {
  Vector lengths(a.cols());
  for (Index j = 0; j < a.cols(); ++j) {
    poll_before_pass(a.size());
    lengths[j] = stable_norm(a.col(j));
    if (lengths[j] > 0) a.col(j) /= lengths[j];
  }
  return lengths;
}

LOWVAR_INLINE double largest_magnitude(const Vector& x) {
  return x.size() > 0 ? x.cwiseAbs().maxCoeff() : 0;
}

LOWVAR_INLINE ThinQR thin_qr(Matrix a) {
  const double operations = real(a.size()) * real(a.cols());
  return run_interruptibly(operations, [a = std::move(a)]() -> ThinQR {
    const Eigen::HouseholderQR<Matrix> qr(a);
    Matrix q = Matrix::Identity(a.rows(), a.cols());
    q.applyOnTheLeft(qr.householderQ());
    return {std::move(q), qr.matrixQR().topRows(a.cols())};
  });
}

LOWVAR_INLINE Vector conjugate_gradients(const std::function<Vector(const Vector&)>& times,
                                         Vector b, int steps) {
  constexpr double tolerance = 1e-16;  // relative, in the squared norm of the residual
  const double goal = tolerance * b.squaredNorm();
  Vector x = Vector::Zero(b.size());
  Vector direction = b;
  for (int step = 0; step < steps && b.squaredNorm() > goal; ++step) {
    poll_interrupt();
    const Vector image = times(direction);
    const double before = b.squaredNorm();
    const double alpha = before / direction.dot(image);
    if (!(alpha > 0 && alpha < infinity)) break;
    x += alpha * direction;
    b -= alpha * image;
    direction = b + b.squaredNorm() / before * direction;
  }
  return x;
}

LOWVAR_INLINE Vector Spectrum::powers(double power) const {
  return values.unaryExpr([=](double x) { return x > 0 ? std::pow(x, power) : 0; });
}

LOWVAR_INLINE Spectrum spectrum(Matrix a) {
  const double operations = 10 * std::pow(real(a.rows()), 3);
  return run_interruptibly(operations, [a = std::move(a)]() -> Spectrum {
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(a);
    if (solver.info() != Eigen::Success) {
      throw ConvergenceError("an eigenvalue iteration did not converge");
    }
    return {solver.eigenvalues().reverse(), solver.eigenvectors().rowwise().reverse()};
  });
}

LOWVAR_INLINE Indices independent_columns(Matrix x, const Vector& noise) {
  constexpr double min_noise = 1e-11;  // well above the rounding of the decomposition itself
  const Vector lengths = normalize_columns(x);
  Matrix stacked = Matrix::Zero(x.rows() + x.cols(), x.cols());
  stacked.topRows(x.rows()) = x;
  for (Index j = 0; j < x.cols(); ++j) {
    stacked(x.rows() + j, j) =
        lengths[j] > 0 ? std::clamp(noise[j] / lengths[j], min_noise, 2.0) : 1;
  }
  const Matrix q = thin_qr(std::move(stacked)).q;
  Indices kept;
  for (Index j = 0; j < x.cols() && length(kept) < x.rows(); ++j) {
    if (q.col(j).head(x.rows()).squaredNorm() > 0.5) kept.push_back(j);
  }
  return kept;
}

LOWVAR_INLINE Indices independent_variables(const Matrix& gram, double tolerance) {
  if (gram.size() == 0) return {};
  const Vector unit =
      gram.diagonal().unaryExpr([](double x) { return x > 0 ? 1 / std::sqrt(x) : 0; });
  const Spectrum s = spectrum(unit.asDiagonal() * gram * unit.asDiagonal());
  return independent_columns(s.powers(0.5).asDiagonal() * s.vectors.transpose(),
                             Vector::Constant(unit.size(), std::sqrt(tolerance)));
}

}  // namespace lowvar::detail
