// Maps between constrained parameters x and free numbers y, one draw at a time.
#pragma once

#include <Eigen/Cholesky>

#include "lowvar/core/normal.hpp"
#include "lowvar/core/symmetric_solver.hpp"

namespace lowvar::detail {

class Chart {
 public:
  virtual ~Chart() = default;
  /// For each free number, the entry of x that it stands for.
  virtual Indices entries() const = 0;
  /// Refuses an x outside the support, in words that follow its name.
  virtual Vector free(const Vector& x) const = 0;
  /// Fills x, and returns log |dx / dy| over those entries.
  virtual double bind(const Vector& y, Vector& x) const = 0;
  virtual bool wraps() const { return false; }
};

/// Draws may have been written in single precision, or to a few digits.
inline constexpr double written_digits = 1e-3;

/// A share of a whole, as Phi(y). Under a beta law the tails of y are then normal, where those of a
/// logit would be heavier than the proposal's.
struct ScoredShare {
  double share, rest;
  double log_slope;  // of the share

  explicit ScoredShare(double y)
      : share(std::max(normal_cdf(y), least)),
        rest(std::max(normal_cdf(-y), least)),
        log_slope(std::min(share, rest) > least ? -y * y / 2 - log_sqrt_two_pi : -infinity) {}

  static double score(double part, double rest) {
    const double y = normal_quantile(std::max(std::min(part, rest) / (part + rest), 2 * least));
    return part < rest ? y : -y;
  }

  static constexpr double least = 1e-300;
};

/// Stick-breaking: each entry's share of itself and the later ones. Under a Dirichlet law those are
/// independent.
class SimplexChart : public Chart {
 public:
  explicit SimplexChart(const Matrix& draws) : size_(draws.cols()) {
    require(size_ >= 2, "a simplex needs at least 2 entries");
  }

  Indices entries() const override { return first_indices(size_ - 1); }

  Vector free(const Vector& x) const override {
    require(x.minCoeff() > 0 && std::abs(x.sum() - 1) < written_digits,
            "a simplex must have positive entries that sum to 1");
    Vector y(size_ - 1);
    double later = x[size_ - 1];
    for (Index k = size_ - 2; k >= 0; --k) {
      y[k] = ScoredShare::score(x[k], later);
      later += x[k];
    }
    return y;
  }

  double bind(const Vector& y, Vector& x) const override {
    double left = 1;
    double log_jacobian = 0;
    for (Index k = 0; k + 1 < size_; ++k) {
      const ScoredShare piece(y[k]);
      x[k] = left * piece.share;
      log_jacobian += std::log(left) + piece.log_slope;
      left *= piece.rest;
    }
    x[size_ - 1] = left;
    x = x.cwiseMax(ScoredShare::least);
    return log_jacobian;
  }

 private:
  Index size_;
};

/// The first entry, and the logarithms of the gaps.
class OrderedChart : public Chart {
 public:
  explicit OrderedChart(const Matrix& draws) : size_(draws.cols()) {}

  Indices entries() const override { return first_indices(size_); }

  Vector free(const Vector& x) const override {
    Vector y = x;
    for (Index k = 1; k < size_; ++k) {
      require(x[k] > x[k - 1], "an ordered vector must rise strictly");
      y[k] = std::log(x[k] - x[k - 1]);
    }
    return y;
  }

  double bind(const Vector& y, Vector& x) const override {
    x[0] = y[0];
    for (Index k = 1; k < size_; ++k) {
      x[k] =
          std::max(x[k - 1] + std::exp(std::min(y[k], 300.0)), std::nextafter(x[k - 1], infinity));
    }
    return y.tail(size_ - 1).sum();
  }

 private:
  Index size_;
};

/// What the charts of positive definite matrices share. Each goes by the Cholesky factor L.
class MatrixChart : public Chart {
 protected:
  explicit MatrixChart(const Matrix& draws) : side_(std::lround(std::sqrt(real(draws.cols())))) {
    require(side_ * side_ == draws.cols(),
            "a matrix needs all its entries, which are a square number");
  }

  Index side() const { return side_; }

  /// The entries at least `below` under the diagonal, row by row.
  Indices triangle(Index below) const {
    Indices places;
    for (Index i = 0; i < side_; ++i) {
      for (Index j = 0; j + below <= i; ++j) places.push_back(i * side_ + j);
    }
    return places;
  }

  Matrix factor(const Vector& x) const {
    const Matrix a = x.reshaped(side_, side_).transpose();
    const Vector scales = a.diagonal().cwiseAbs().cwiseSqrt();
    require(((a - a.transpose()).array().abs() <=
             written_digits * (scales * scales.transpose()).array())
                .all(),
            "the matrix must be symmetric; for a Cholesky factor L, give L L'");
    const Eigen::LLT<Matrix> llt(a);
    Matrix lower = llt.matrixL();
    require(llt.info() == Eigen::Success && is_regular(lower),
            "the matrix must be positive definite");
    return lower;
  }

  /// Sets x to L L'. A matrix that the user's own factorization might refuse is never handed on:
  /// the identity stands for it, with no weight.
  double multiply_out(const Matrix& lower, double log_jacobian, Vector& x) const {
    const bool regular = is_regular(lower);
    const Matrix a = regular ? product(lower, lower.transpose()) : Matrix::Identity(side_, side_);
    x = Matrix(a.selfadjointView<Eigen::Lower>()).reshaped();
    return regular ? log_jacobian : -infinity;
  }

 private:
  static bool is_regular(const Matrix& lower) {
    constexpr double least = 1e-12;  // of a variance, left by the variables before it
    return (lower.diagonal().array().square() > least * lower.rowwise().squaredNorm().array())
        .all();
  }

  Index side_;
};

/// The entries of L, with logarithms on its diagonal.
class CovarianceChart : public MatrixChart {
 public:
  explicit CovarianceChart(const Matrix& draws) : MatrixChart(draws) {}

  Indices entries() const override { return triangle(0); }

  Vector free(const Vector& x) const override {
    Matrix upper = factor(x).transpose();
    upper.diagonal() = upper.diagonal().array().log();
    return Vector(upper.reshaped())(entries());
  }

  double bind(const Vector& y, Vector& x) const override {
    Matrix lower = Matrix::Zero(side(), side());
    double log_jacobian = real(side()) * std::log(2.0);
    for (Index i = 0, k = 0; i < side(); ++i) {
      for (Index j = 0; j < i; ++j) lower(i, j) = y[k++];
      log_jacobian += real(side() - i + 1) * y[k];
      lower(i, i) = std::exp(y[k++]);
    }
    return multiply_out(lower, log_jacobian, x);
  }
};

/// The partial correlations z of Lewandowski, Kurowicka and Joe (2009), as the shares (1 + z) / 2.
class CorrelationChart : public MatrixChart {
 public:
  explicit CorrelationChart(const Matrix& draws) : MatrixChart(draws) {
    require(side() >= 2, "a correlation matrix needs at least 2 rows");
  }

  Indices entries() const override { return triangle(1); }

  Vector free(const Vector& x) const override {
    require((x.reshaped(side(), side()).diagonal().array() - 1).abs().maxCoeff() < written_digits,
            "a correlation matrix must have 1 on its diagonal");
    const Matrix lower = factor(x);
    Vector y(side() * (side() - 1) / 2);
    for (Index i = 1, k = 0; i < side(); ++i) {
      for (Index j = 0; j < i; ++j) {
        // (1 + z) / (1 - z) = exp(2 asinh t), which has no cancellation.
        const double t = lower(i, j) / lower.row(i).segment(j + 1, i - j).norm();
        y[k++] = ScoredShare::score(std::exp(2 * std::asinh(t)), 1);
      }
    }
    return y;
  }

  double bind(const Vector& y, Vector& x) const override {
    Matrix lower = Matrix::Zero(side(), side());
    double log_jacobian = 0;
    for (Index i = 0, k = 0; i < side(); ++i) {
      double left = 1;  // of the row's length
      for (Index j = 0; j < i; ++j, ++k) {
        const ScoredShare half(y[k]);
        const double cosine = 2 * std::sqrt(half.share * half.rest);  // sqrt(1 - z^2)
        lower(i, j) = left * (half.share - half.rest);
        left *= cosine;
        log_jacobian += real(side() - j - 2) * std::log(cosine) + std::log(2.0) + half.log_slope;
      }
      lower(i, i) = left;
    }
    log_jacobian = multiply_out(lower, log_jacobian, x);
    for (Index i = 0; i < side(); ++i) x[i * (side() + 1)] = 1;
    return log_jacobian;
  }
};

/// The circle is cut where the draws are thinnest, and an angle is a share of the turn from there.
class CircleChart : public Chart {
 public:
  explicit CircleChart(const Matrix& draws)
      : start_(draws.minCoeff() >= 0 && draws.maxCoeff() > pi + written_digits ? 0 : -pi) {
    constexpr Index looked_at = 2048;
    constexpr Index cuts = 64;
    constexpr double sharpness = 8;  // of a von Mises kernel, which then spans about 40 degrees
    const Index step = divide_up(draws.rows(), looked_at);
    const Eigen::ArrayXd some = draws(Eigen::seqN(0, divide_up(draws.rows(), step), step), 0);
    double thinnest = infinity;
    for (Index c = 0; c < cuts; ++c) {
      const double angle = turn * (real(c) + 0.3) / cuts;  // never a round number, as a draw may be
      const double density = (sharpness * (some - angle).cos()).exp().sum();
      if (density < thinnest) cut_ = angle;
      thinnest = std::min(thinnest, density);
    }
  }

  Indices entries() const override { return {0}; }
  bool wraps() const override { return true; }

  Vector free(const Vector& x) const override {
    const double angle = std::clamp(past(cut_, x[0]), epsilon, turn * (1 - epsilon));
    return Vector::Constant(1, ScoredShare::score(angle, turn - angle));
  }

  double bind(const Vector& y, Vector& x) const override {
    const ScoredShare around(y[0]);
    x[0] = start_ + past(start_, cut_ + turn * around.share);
    return std::log(turn) + around.log_slope;
  }

 private:
  static constexpr double turn = 2 * pi;

  static double past(double origin, double angle) {
    return angle - origin - turn * std::floor((angle - origin) / turn);
  }

  double start_;  // of the turn in which the draws are written
  double cut_ = 0;
};

}  // namespace lowvar::detail
