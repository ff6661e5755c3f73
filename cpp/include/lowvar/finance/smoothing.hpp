// Expectations over one normal variable z, of payoffs whose log prices are y + loading z. With
// loadings that are not negative, each payoff is positive on an interval of z.
#pragma once

#include "lowvar/core/normal.hpp"

namespace lowvar::detail {

/// No normal variable gets this far.
inline constexpr double far_out = 39;

/// P(low < z < high), accurate in both tails.
EIGEN_ALWAYS_INLINE Pack normal_mass(Pack low, Pack high) {
  const Pack upper = Pack(0.0) < low + high;
  return max(normal_cdf(where(upper, -low, high)) - normal_cdf(where(upper, -high, low)), 0.0);
}

/// The z at which y + loading z reaches `level`.
EIGEN_ALWAYS_INLINE Pack crossing(Pack y, double loading, double level) {
  return min(max((level - y) * (1 / std::max(loading, 1e-200)), -far_out), far_out);
}

inline double log_strike(double strike) { return strike > 0 ? std::log(strike) : -infinity; }

/// E of (sign (e^(y + loading z) - strike))^+ over low < z < high.
inline Pack lognormal_option(Pack y, double loading, double strike, double sign,
                             Pack low = -far_out, Pack high = far_out) {
  const Pack root = crossing(y, loading, log_strike(strike));
  low = sign > 0 ? max(low, root) : low;
  high = sign > 0 ? high : min(high, root);
  return max(sign * (exp(y + loading * loading / 2) * normal_mass(low - loading, high - loading) -
                     strike * normal_mass(low, high)),
             0.0);
}

/// The option on a sum of lognormal terms with positive weights.
class SumOption {
 public:
  SumOption(const Vector& weights, const Vector& loadings)
      : weights_(weights), loadings_(loadings) {}

  /// `y` holds one pack of rows, with `stride` between its columns.
  Pack value(const double* y, Index stride, double strike, double sign) const {
    const Pack root = strike > 0 ? solve(y, stride, strike) : Pack(-far_out);
    Pack total = -strike * normal_cdf(-sign * root);
    for (Index j = 0; j < weights_.size(); ++j) {
      const double a = loadings_[j];
      total = multiply_add(weights_[j] * exp(Pack::load(y + j * stride) + a * a / 2),
                           normal_cdf(sign * (a - root)), total);
    }
    return max(sign * total, 0.0);
  }

 private:
  /// Halley's method on the log of the sum, which is convex and nearly straight. The payoff is 0
  /// at the root, so an error in it enters the value squared.
  Pack solve(const double* y, Index stride, double strike) const {
    Pack z = 0.0;
    for (int iteration = 0; iteration < 100; ++iteration) {
      Pack total = 1e-300;
      Pack first = 0.0;
      Pack second = 0.0;
      for (Index j = 0; j < weights_.size(); ++j) {
        const double a = loadings_[j];
        const Pack term =
            weights_[j] *
            exp_in_range(min(max(multiply_add(z, a, Pack::load(y + j * stride)), -600.0), 600.0));
        total = total + term;
        first = multiply_add(term, a, first);
        second = multiply_add(term, a * a, second);
      }
      const Pack gap = log(total) - std::log(strike);
      const Pack slope = max(first / total, 1e-100);
      const Pack bend =
          iteration < 6
              ? min(max(1.0 - gap * (second / total - slope * slope) / (2.0 * slope * slope), 0.5),
                    2.0)
              : Pack(1.0);
      const Pack next = min(max(z - gap / (slope * bend), -far_out), far_out);
      const double moved = abs(next - z).largest();
      z = next;
      if (moved < (iteration < 6 ? 1e-2 : 1e-4)) break;
    }
    return z;
  }

  const Vector& weights_;
  const Vector& loadings_;
};

}  // namespace lowvar::detail
