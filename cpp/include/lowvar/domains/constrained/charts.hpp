// Bijections between constrained parameters x and unconstrained coordinates y, one draw at a time.
#pragma once

#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

class Chart {
 public:
  virtual ~Chart() = default;
  /// For each coordinate of y, the entry of x that it is named after.
  const Indices& entries() const { return entries_; }
  /// Throws if x is outside the support. The caller prefixes the parameter's name to the message.
  virtual Vector unconstrain(const Vector& x) const = 0;
  /// Fills x, and returns log |dx / dy| over those entries.
  virtual double constrain(const Vector& y, Vector& x) const = 0;
  virtual bool wraps() const { return false; }

 protected:
  Indices entries_;
};

/// Draws may have been stored in single precision, or to a few digits.
inline constexpr double storage_tolerance = 1e-3;

/// A fraction in (0, 1) as Phi(y). Under a beta law y then has normal tails, whereas a logit would
/// have heavier tails than the proposal.
struct ProbitFraction {
  double share, rest;
  double log_slope;  // log d share / dy

  explicit ProbitFraction(double y)
      : share(std::max(normal_cdf(y), least)),
        rest(std::max(normal_cdf(-y), least)),
        log_slope(std::min(share, rest) > least ? -y * y / 2 - log_sqrt_two_pi : -infinity) {}

  static double score(double part, double rest) {
    const double y = normal_quantile(std::max(std::min(part, rest) / (part + rest), 2 * least));
    return part < rest ? y : -y;
  }

  static constexpr double least = 1e-300;
};

/// Stick-breaking into fractions of what remains, which are independent under a Dirichlet law.
class SimplexChart : public Chart {
 public:
  explicit SimplexChart(const Matrix& draws) {
    require(draws.cols() >= 2, "a simplex needs at least 2 entries");
    entries_ = first_indices(draws.cols() - 1);
  }

  Vector unconstrain(const Vector& x) const override {
    require(x.minCoeff() > 0 && std::abs(x.sum() - 1) < storage_tolerance,
            "a simplex must have positive entries that sum to 1");
    Vector y(x.size() - 1);
    double later = x[y.size()];
    for (Index k = y.size() - 1; k >= 0; --k) {
      y[k] = ProbitFraction::score(x[k], later);
      later += x[k];
    }
    return y;
  }

  double constrain(const Vector& y, Vector& x) const override {
    double left = 1;
    double log_jacobian = 0;
    for (Index k = 0; k < y.size(); ++k) {
      const ProbitFraction piece(y[k]);
      x[k] = left * piece.share;
      log_jacobian += std::log(left) + piece.log_slope;
      left *= piece.rest;
    }
    x[y.size()] = left;
    x = x.cwiseMax(ProbitFraction::least);
    return log_jacobian;
  }
};

/// The first entry, and the logarithms of the gaps.
class OrderedChart : public Chart {
 public:
  explicit OrderedChart(const Matrix& draws) { entries_ = first_indices(draws.cols()); }

  Vector unconstrain(const Vector& x) const override {
    Vector y = x;
    for (Index k = 1; k < y.size(); ++k) {
      require(x[k] > x[k - 1], "an ordered vector must rise strictly");
      y[k] = std::log(x[k] - x[k - 1]);
    }
    return y;
  }

  double constrain(const Vector& y, Vector& x) const override {
    x[0] = y[0];
    for (Index k = 1; k < y.size(); ++k) {
      x[k] =
          std::max(x[k - 1] + std::exp(std::min(y[k], 300.0)), std::nextafter(x[k - 1], infinity));
    }
    return y.tail(y.size() - 1).sum();
  }
};

/// Cuts the circle where the draws are sparsest, and applies a wrapped Cauchy cdf and then the
/// probit. That law has the draws' quartiles and usually heavier tails, so y has light tails.
class CircleChart : public Chart {
 public:
  explicit CircleChart(const Matrix& draws)
      : start_(draws.minCoeff() >= 0 && draws.maxCoeff() > pi + storage_tolerance ? 0 : -pi) {
    constexpr Index subsample = 2048;
    constexpr Index cuts = 64;
    constexpr double sharpness = 8;  // of a von Mises kernel, which then spans about 40 degrees
    entries_ = {0};
    const Index step = divide_up(draws.rows(), subsample);
    const Eigen::ArrayXd some = draws(Eigen::seqN(0, divide_up(draws.rows(), step), step), 0);
    double lowest = infinity;
    for (Index c = 0; c < cuts; ++c) {
      const double angle = turn * (real(c) + 0.3) / cuts;  // never a round number, as a draw may be
      const double density = (sharpness * (some - angle).cos()).exp().sum();
      if (density < lowest) centre_ = angle + pi;
      lowest = std::min(lowest, density);
    }
    if (!some.allFinite()) return;  // reported later, with the row
    Eigen::ArrayXd distances = ((some - centre_) / 2).tan().abs();
    std::sort(distances.begin(), distances.end());
    width_ = std::clamp(distances[distances.size() / 2], 1e-3, 1.0);
  }

  bool wraps() const override { return true; }

  Vector unconstrain(const Vector& x) const override {
    const double t = std::tan((x[0] - centre_) / 2);
    return Vector::Constant(1,
                            ProbitFraction::score(std::atan2(width_, -t), std::atan2(width_, t)));
  }

  double constrain(const Vector& y, Vector& x) const override {
    const ProbitFraction around(y[0]);
    const double across = std::sin(pi * around.share);
    const double along = -width_ * std::cos(pi * around.share);
    const double past_start = centre_ + 2 * std::atan2(along, across) - start_;
    x[0] = start_ + past_start - turn * std::floor(past_start / turn);
    return std::log(turn * width_ / (along * along + across * across)) + around.log_slope;
  }

 private:
  static constexpr double turn = 2 * pi;

  double start_;       // the draws lie in [start_, start_ + 2 pi)
  double centre_ = 0;  // opposite the cut
  double width_ = 1;   // tan of half the angle from the centre to a quartile
};

}  // namespace lowvar::detail
