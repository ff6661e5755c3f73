// Lebesgue measure on a box, whose sides may be infinite.
#pragma once

#include "lowvar/domains/domain.hpp"

namespace lowvar {
namespace detail {

/// Infinite sides use rational maps, whose tails are as heavy as those of 1 / (1 + x^2).
inline void map_to_interval(double lower, double upper, Index n, double* x, double* weights) {
  if (lower > -infinity && upper < infinity) {
    scale(weights, upper - lower, n);
    map_packs(n, x, [=](Pack u) { return multiply_add(u, upper - lower, lower); }, x);
  } else if (lower > -infinity || upper < infinity) {
    const double end = lower > -infinity ? lower : upper;
    const double direction = lower > -infinity ? 1 : -1;
    map_packs(n, weights, [](Pack w, Pack u) { return w / ((1.0 - u) * (1.0 - u)); }, weights, x);
    map_packs(n, x, [=](Pack u) { return end + direction * u / (1.0 - u); }, x);
  } else {
    const auto slope = [](Pack u) {
      return (1.0 / (u * u) + 1.0 / ((1.0 - u) * (1.0 - u))) * 0.25;
    };
    map_packs(n, weights, [=](Pack w, Pack u) { return w * slope(u); }, weights, x);
    map_packs(n, x, [](Pack u) { return (u - 0.5) / (2.0 * u * (1.0 - u)); }, x);
  }
}

inline void require_bounds(const Vector& lower, const Vector& upper) {
  require(lower.size() == upper.size(), "lower and upper must have one length, not ", lower.size(),
          " and ", upper.size());
  for (Index j = 0; j < lower.size(); ++j) {
    require(lower[j] < upper[j], "the lower bound must be below the upper one, but coordinate ", j,
            " has ", lower[j], " and ", upper[j]);
  }
}

}  // namespace detail

/// Integrals over a Box are not divided by its volume, nor are the means of its controls.
class Box : public Domain {
 public:
  Box(const Vector& lower, const Vector& upper)
      : Domain(
            lower.size(),
            [lower, upper](Block points, const Block&, double* weights) {
              std::fill_n(weights, points.rows(), 1.0);
              for (Index j = 0; j < points.cols(); ++j) {
                detail::map_to_interval(lower[j], upper[j], points.rows(),
                                        detail::column(points, j), weights);
              }
            },
            true) {
    detail::require_bounds(lower, upper);
  }
};

}  // namespace lowvar
