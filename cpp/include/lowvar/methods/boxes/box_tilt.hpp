// Minimax exponential tilting for a normal box probability (Botev 2017).
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/methods/boxes/separated_box.hpp"

namespace lowvar::detail {

/// With shifts mu, the point x has the log weight
///   psi = sum_k mu_k^2 / 2 - mu_k x_k + log P(z + mu_k is within the bounds, given x before k).
/// Its minimum over mu is concave in x, and is attained where each x_k is the mean of its shifted
/// variable. Newton's method maximizes that minimum, stepping in mu so that x stays in the box.
class BoxTilt {
 public:
  explicit BoxTilt(const SeparatedBox& box) : shifts_(Vector::Zero(box.rank())) {
    const Indices leading(box.first.begin(), box.first.end() - 1);
    loadings_ = box.loadings(Eigen::indexing::all, leading);
    loadings_.diagonal().setOnes();
    lower_ = box.lower(leading);
    upper_ = box.upper(leading);
  }

  const Vector& shifts() const { return shifts_; }

  /// Solves for the box with its bounds times `scale`, and returns psi: a bound on log P.
  double solve(double scale) {
    constexpr double tolerance = 1e-6;  // in psi; any shifts give an unbiased estimate
    constexpr int max_steps = 50;
    Path path = mean_path(shifts_, scale);
    for (int step = 0; step < max_steps; ++step) {
      // The gradient is C' m - x and the Hessian -(I + C' W C), with W = (1 - variance) / variance.
      const auto curvature = [&](const Vector& x) -> Vector {
        return x + loadings_ * Vector(path.w.cwiseProduct(loadings_.transpose() * x));
      };
      const Vector gradient = loadings_ * Vector(path.points - shifts_) - path.points;
      const Vector move = conjugate_gradients(curvature, gradient, max_steps);
      if (!(gradient.dot(move) > tolerance)) break;
      Vector change = move + path.w.cwiseProduct(loadings_.transpose() * move);
      Path next = mean_path(shifts_ + change, scale);
      for (int halving = 0; halving < 30 && !(next.psi > path.psi); ++halving) {
        change /= 2;
        next = mean_path(shifts_ + change, scale);
      }
      if (!(next.psi > path.psi)) break;
      shifts_ += change;
      path = std::move(next);
    }
    return path.psi;
  }

 private:
  struct Path {
    Vector points, w;
    double psi = 0;
  };

  Path mean_path(const Vector& shifts, double scale) const {
    Path path{Vector(shifts.size()), Vector(shifts.size())};
    for (Index k = 0; k < shifts.size(); ++k) {
      const double centre = loadings_.col(k).head(k).dot(path.points.head(k)) + shifts[k];
      const auto own =
          TruncatedNormal::between(scale * lower_[k] - centre, scale * upper_[k] - centre);
      path.points[k] = shifts[k] + own.mean;
      path.w[k] = 1 / own.variance - 1;
      path.psi += shifts[k] * (shifts[k] / 2 - path.points[k]) + own.log_mass;
    }
    return path;
  }

  Matrix loadings_;  // C', of each variable's first constraint
  Vector lower_, upper_, shifts_;
};

/// A t vector is a normal vector divided by r, where degrees * r^2 is chi-squared, so its box is a
/// normal box scaled by r. The proposal for s = log r is logistic, fitted to the density of s times
/// Botev's bound on the probability of that box.
class RadiusLaw {
 public:
  /// Leaves `tilt` solved at the modal radius. `reach` is the largest finite bound.
  RadiusLaw(double degrees, double reach, BoxTilt& tilt) : degrees_(degrees) {
    const auto height = [&](double s) { return log_shape(s) + tilt.solve(std::exp(s)); };
    // A lower bound on the standard deviation of s.
    const double unit = 1 / std::sqrt(2 * degrees + real(tilt.shifts().size()));
    double low = -std::log1p(reach) - 3;
    double high = std::log1p(real(tilt.shifts().size()) / degrees) / 2 + 1;
    while (high - low > unit / 2) {  // bisection on the slope
      const double middle = (low + high) / 2;
      (height(middle + unit / 8) > height(middle - unit / 8) ? low : high) = middle;
    }
    centre_ = (low + high) / 2;
    const double top = height(centre_);
    const double precision = std::max(
        (2 * top - height(centre_ - unit) - height(centre_ + unit)) / (unit * unit), degrees);
    // Match a normal law of that curvature, but decay no faster than the lower tail.
    const double stride = 4 / std::sqrt(precision);
    const double tail =
        std::max((top - height(centre_ - stride)) / stride, std::min(degrees, 1.0) / 2);
    rate_ = std::min(1.55 * std::sqrt(precision), tail);
    tilt.solve(std::exp(centre_));
    const double a = degrees / 2;  // the constant is 2 a^a e^-a / Gamma(a)
    log_constant_ = std::log(2.0) + (a > 1e4 ? std::log(a / (2 * pi)) / 2 - 1 / (12 * a)
                                             : a * std::log(a) - a - std::lgamma(a));
  }

  /// Maps a uniform variable to r and its log weight.
  std::pair<double, double> draw(double u) const {
    const double s = centre_ + std::log(u / (1 - u)) / rate_;
    return {std::exp(std::clamp(s, -300.0, 300.0)),
            log_constant_ + log_shape(s) - std::log(rate_ * u * (1 - u))};
  }

 private:
  double log_shape(double s) const {
    return -degrees_ * (std::expm1(2 * std::min(s, 300.0)) - 2 * s) / 2;
  }

  double degrees_;
  double centre_ = 0;
  double rate_ = 1;
  double log_constant_ = 0;
};

}  // namespace lowvar::detail
