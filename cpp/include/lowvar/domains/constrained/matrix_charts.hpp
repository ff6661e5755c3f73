// The charts of covariance and correlation matrices.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/domains/constrained/charts.hpp"

namespace lowvar::detail {

/// The base of the charts of positive definite matrices, which use the Cholesky factor L.
class MatrixChart : public Chart {
 protected:
  /// The free entries are those at least `below` under the diagonal, row by row.
  MatrixChart(const Matrix& draws, Index below)
      : side_(std::lround(std::sqrt(real(draws.cols())))) {
    require(side_ * side_ == draws.cols(),
            "a k x k matrix needs all its entries: a square number of columns");
    for (Index i = 0; i < side_; ++i) {
      for (Index j = 0; j + below <= i; ++j) entries_.push_back(i * side_ + j);
    }
  }

  Index side_;

  Matrix factor(const Vector& x) const {
    const Matrix a = x.reshaped(side_, side_).transpose();
    const Vector scales = a.diagonal().cwiseAbs().cwiseSqrt();
    require(((a - a.transpose()).array().abs() <=
             storage_tolerance * (scales * scales.transpose()).array())
                .all(),
            "the matrix must be symmetric; for a Cholesky factor L, give L L'");
    const Eigen::LLT<Matrix> llt(a);
    Matrix lower = llt.matrixL();
    require(llt.info() == Eigen::Success && is_regular(lower),
            "the matrix must be positive definite");
    return lower;
  }

  /// Sets x to L L'. A nearly singular matrix could break the user's own factorization, so it is
  /// replaced by the identity with zero weight.
  double multiply_out(const Matrix& lower, double log_jacobian, Vector& x) const {
    const bool regular = is_regular(lower);
    const Matrix a = regular ? product(lower, lower.transpose()) : Matrix::Identity(side_, side_);
    x = Matrix(a.selfadjointView<Eigen::Lower>()).reshaped();
    return regular ? log_jacobian : -infinity;
  }

 private:
  static bool is_regular(const Matrix& lower) {
    constexpr double least = 1e-12;  // conditional variance over marginal variance
    return (lower.diagonal().array().square() > least * lower.rowwise().squaredNorm().array())
        .all();
  }
};

/// The entries of L, with logarithms on its diagonal.
class CovarianceChart : public MatrixChart {
 public:
  explicit CovarianceChart(const Matrix& draws) : MatrixChart(draws, 0) {}

  Vector unconstrain(const Vector& x) const override {
    Matrix upper = factor(x).transpose();
    upper.diagonal() = upper.diagonal().array().log();
    return Vector(upper.reshaped())(entries());
  }

  double constrain(const Vector& y, Vector& x) const override {
    Matrix lower = Matrix::Zero(side_, side_);
    double log_jacobian = real(side_) * std::log(2.0);
    for (Index i = 0, k = 0; i < side_; ++i) {
      for (Index j = 0; j < i; ++j) lower(i, j) = y[k++];
      log_jacobian += real(side_ - i + 1) * y[k];
      lower(i, i) = std::exp(y[k++]);
    }
    return multiply_out(lower, log_jacobian, x);
  }
};

/// The partial correlations z of Lewandowski, Kurowicka and Joe (2009), as probits of (1 + z) / 2.
class CorrelationChart : public MatrixChart {
 public:
  explicit CorrelationChart(const Matrix& draws) : MatrixChart(draws, 1) {
    require(side_ >= 2, "a correlation matrix needs at least 2 rows");
  }

  Vector unconstrain(const Vector& x) const override {
    require((x.reshaped(side_, side_).diagonal().array() - 1).abs().maxCoeff() < storage_tolerance,
            "a correlation matrix must have 1 on its diagonal");
    const Matrix lower = factor(x);
    Vector y(side_ * (side_ - 1) / 2);
    for (Index i = 1, k = 0; i < side_; ++i) {
      for (Index j = 0; j < i; ++j) {
        // (1 + z) / (1 - z) = exp(2 asinh t), which has no cancellation.
        const double t = lower(i, j) / lower.row(i).segment(j + 1, i - j).norm();
        y[k++] = ProbitFraction::score(std::exp(2 * std::asinh(t)), 1);
      }
    }
    return y;
  }

  double constrain(const Vector& y, Vector& x) const override {
    Matrix lower = Matrix::Zero(side_, side_);
    double log_jacobian = 0;
    for (Index i = 0, k = 0; i < side_; ++i) {
      double left = 1;  // of the row's length
      for (Index j = 0; j < i; ++j, ++k) {
        const ProbitFraction half(y[k]);
        const double cosine = 2 * std::sqrt(half.share * half.rest);  // sqrt(1 - z^2)
        lower(i, j) = left * (half.share - half.rest);
        left *= cosine;
        log_jacobian += real(side_ - j - 2) * std::log(cosine) + std::log(2.0) + half.log_slope;
      }
      lower(i, i) = left;
    }
    log_jacobian = multiply_out(lower, log_jacobian, x);
    for (Index i = 0; i < side_; ++i) x[i * (side_ + 1)] = 1;
    return log_jacobian;
  }
};

}  // namespace lowvar::detail
