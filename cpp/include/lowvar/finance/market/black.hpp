// Black's formula, on a forward of 1.
#pragma once

#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

inline double unit_call(double log_strike, double variance) {
  const double strike = std::exp(log_strike);
  if (variance <= 0) return std::max(1 - strike, 0.0);
  const double deviation = std::sqrt(variance);
  const double d = deviation / 2 - log_strike / deviation;
  return normal_cdf(d) - strike * normal_cdf(d - deviation);
}

/// The derivative with respect to sqrt(variance).
inline double unit_vega(double log_strike, double variance) {
  const double d = (variance / 2 - log_strike) / std::sqrt(variance);
  return std::exp(-d * d / 2 - log_sqrt_two_pi);
}

}  // namespace lowvar::detail
