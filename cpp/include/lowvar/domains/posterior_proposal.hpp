// A proposal fitted to posterior draws, on a scale without bounds.
#pragma once

#include "lowvar/core/moments.hpp"
#include "lowvar/domains/box.hpp"
#include "lowvar/domains/distribution.hpp"

namespace lowvar::detail {

/// Logarithms and logits that take bounded parameters to the whole line.
class Unbounding {
 public:
  Unbounding(const Vector& lower, const Vector& upper, Index dim)
      : lower_(lower.size() > 0 ? lower : filled(dim, -infinity)),
        upper_(upper.size() > 0 ? upper : filled(dim, infinity)) {
    require(lower_.size() == dim, "bounds must have one pair for each of the ", dim,
            " parameters, not ", lower_.size());
    require_bounds(lower_, upper_);
  }

  void free(Matrix& x) const {
    for (Index j = 0; j < x.cols(); ++j) {
      poll_before_pass(x.rows());
      for (Index i = 0; i < x.rows(); ++i) {
        const double value = x(i, j);
        require(value > lower_[j] && value < upper_[j], "parameter ", j, " is ", value, " in draw ",
                i, ", but must be finite and strictly inside its bounds (", lower_[j], ", ",
                upper_[j], ")");
        if (lower_[j] == -infinity && upper_[j] == infinity) continue;
        x(i, j) = (lower_[j] > -infinity ? std::log(value - lower_[j]) : 0) -
                  (upper_[j] < infinity ? std::log(upper_[j] - value) : 0);
      }
    }
  }

  /// The inverse; returns the log Jacobians.
  Vector bind(Matrix& y) const {
    Vector log_jacobian = zeros(y.rows());
    for (Index j = 0; j < y.cols(); ++j) {
      poll_before_pass(y.rows());
      const double low = lower_[j];
      const double high = upper_[j];
      for (Index i = 0; i < y.rows() && (low > -infinity || high < infinity); ++i) {
        const double t = y(i, j);
        if (low > -infinity && high < infinity) {
          const double near = (high - low) / (1 + std::exp(std::abs(t)));
          y(i, j) = t < 0 ? low + near : high - near;
          log_jacobian[i] +=
              std::log(high - low) - std::abs(t) - 2 * std::log1p(std::exp(-std::abs(t)));
        } else {
          y(i, j) = low > -infinity ? low + std::exp(t) : high - std::exp(-t);
          log_jacobian[i] += low > -infinity ? t : -t;
        }
        y(i, j) = std::clamp(y(i, j), std::nextafter(low, high), std::nextafter(high, low));
      }
    }
    return log_jacobian;
  }

 private:
  Vector lower_, upper_;
};

/// A normal distribution whose principal components z become sinh(a z) / a. The heavier the draws'
/// tails, the larger a and the wider the whole: a proposal with light tails skews the estimate.
class PosteriorProposal {
 public:
  explicit PosteriorProposal(const Matrix& draws) : mean_(draws.cols()), affine_(fit(draws)) {}

  const Vector& mean() const { return mean_; }
  /// From 0 for normal draws to 1 for a mean excess kurtosis of 1 or more.
  double heaviness() const { return heaviness_; }

  Matrix transform(Matrix points) const {
    to_normal(whole(points), whole(points));
    for (Index i = 0; i < points.size(); ++i) {
      if (i % 65536 == 0) poll_interrupt();
      points.data()[i] = std::sinh(bend() * points.data()[i]) / bend();
    }
    Matrix work = fresh(points.rows(), points.cols());
    affine_.apply(whole(points), whole(work));
    return points;
  }

  Vector log_density(const Matrix& points) const {
    const Matrix components = affine_.invert(reading(points));
    Vector values =
        filled(points.rows(), -real(points.cols()) * log_sqrt_two_pi - affine_.log_determinant());
    for (Index j = 0; j < points.cols(); ++j) {
      poll_before_pass(points.rows());
      for (Index i = 0; i < points.rows(); ++i) {
        const double s = bend() * components(i, j);
        values[i] -= (std::pow(std::asinh(s) / bend(), 2) + std::log1p(s * s)) / 2;
      }
    }
    return values;
  }

 private:
  double bend() const { return 0.05 + 0.4 * heaviness_; }

  static double mean_excess_kurtosis(const Matrix& centred) {
    double total = 0;
    for (Index j = 0; j < centred.cols(); ++j) {
      const double unit = norm(column(centred, j), centred.rows());
      const auto fourth = [=](Pack x) { return (x / unit) * (x / unit) * (x / unit) * (x / unit); };
      total += real(centred.rows()) * sum_packs(centred.rows(), fourth, column(centred, j)) - 3;
    }
    return total / real(centred.cols());
  }

  Affine fit(const Matrix& draws) {
    const Index dim = draws.cols();
    Matrix work = entries(draws).matrix();
    const Moments moments = Moments::of(whole(work), dim);
    for (Index j = 0; j < dim; ++j) {
      mean_[j] = moments.mean(j);
      require(moments.spread(j) > 0, "parameter ", j,
              " is constant; leave it out of the draws and of log_posterior");
      require(moments.root(j, j) > 1e-7 * moments.spread(j), "parameter ", j,
              " is a linear function of those before it; leave it out");
    }
    Matrix covariance = cross(moments.root, moments.root);
    scale(covariance.data(), 1 / (moments.count - 1), covariance.size());
    const double along_axes = mean_excess_kurtosis(Affine(mean_, {}, "").invert(reading(draws)));
    const double along_components = mean_excess_kurtosis(
        Affine(mean_, covariance, "the covariance of the draws").invert(reading(draws)));
    heaviness_ = std::clamp(std::max(along_axes, along_components), 0.0, 1.0);
    // Even for normal draws, a little extra width makes the integrand fall at the faces of the
    // cube.
    const double spread_of_sinh = std::expm1(2 * bend() * bend()) / (2 * bend() * bend());
    scale(covariance.data(), (1 + (0.5 + 2 * heaviness_) / real(dim + 1)) / spread_of_sinh,
          covariance.size());
    return {mean_, covariance, "the covariance of the draws"};
  }

  Vector mean_;
  double heaviness_ = 0;
  Affine affine_;
};

}  // namespace lowvar::detail
