// The path of a log price within one step, given its two ends.
#pragma once

#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

struct BrownianBridge {
  Symbol start, end;
  Symbol variance;
  Symbol skew = 0;  // how fast the variance would change with the log price

  /// With its ends a and b short of a level, it gets there with the chance e^(-2 a b / variance).
  Symbol chance_short_of(double level, double side) const {
    const auto room = [&](const Symbol& x) { return max(side > 0 ? level - x : x - level, 0); };
    return 1 - exp(room(start) * room(end) * (-2 / (variance_towards(level) + 1e-100)));
  }

  /// The level at which that chance is that of a normal variable above z.
  Symbol extreme(double side, const Symbol& z) const {
    const Symbol exponent = -2 * log(normal_cdf(-z) + 1e-300);
    const Symbol rise = end - start;
    const auto under = [&](const Symbol& v) {
      return 0.5 * multiply_add(sqrt(multiply_add(exponent, v, rise * rise)), side, start + end);
    };
    return under(variance_towards(under(variance)));
  }

 private:
  /// Where the variance is linear in the log price, the way to a level is as long as it would be
  /// at the mean of the deviations at its two ends.
  Symbol variance_towards(const Symbol& level) const {
    if (impl(skew).is(0)) return variance;
    const Symbol there = multiply_add(multiply_add(start + end, -0.5, level), skew, variance);
    return pow(sqrt(variance) + sqrt(max(there, variance * (1.0 / 16))), 2) * 0.25;
  }
};

}  // namespace lowvar::detail
