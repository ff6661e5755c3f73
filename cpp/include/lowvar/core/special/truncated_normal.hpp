// The truncated standard normal distribution, accurate for narrow intervals and far in the tails.
#pragma once

#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

inline double log_normal_density(double x) { return -x * x / 2 - log_sqrt_two_pi; }

inline double log_normal_cdf(double x) {
  constexpr double far_out = -30;  // where Laplace's series has 10 digits
  if (x > far_out) return std::log(normal_cdf(x));
  const double r = 1 / (x * x);
  return log_normal_density(x) - std::log(-x) + std::log1p(r * (-1 + r * (3 - 15 * r)));
}

struct TruncatedNormal {
  double log_mass;
  double mean;
  double variance;  // rough, where it is tiny

  /// Needs low < high.
  static TruncatedNormal between(double low, double high) {
    if (low + high > 0) {
      const TruncatedNormal mirror = between(-high, -low);
      return {mirror.log_mass, -mirror.mean, mirror.variance};
    }
    constexpr double narrow = 1e-4;  // then the density is flat, and a difference would lose digits
    constexpr double least_variance = 1e-10;
    const double width = high - low;
    if (width * (1 - low) < narrow) {
      const double middle = low + width / 2;
      return {std::log(width) + log_normal_density(middle), middle,
              std::max(width * width / 12, least_variance)};
    }
    const double top = log_normal_cdf(high);
    const double log_mass = top + std::log(-std::expm1(log_normal_cdf(low) - top));
    const auto edge = [&](double x) { return std::exp(log_normal_density(x) - log_mass); };
    const auto moment = [&](double x) { return std::isfinite(x) ? x * edge(x) : 0; };
    const double mean = std::clamp(edge(low) - edge(high), low, high);
    return {log_mass, mean,
            std::clamp(1 + moment(low) - moment(high) - mean * mean, least_variance, 1.0)};
  }
};

}  // namespace lowvar::detail
