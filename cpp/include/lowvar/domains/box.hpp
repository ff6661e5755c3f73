// Lebesgue measure on a box, whose sides may be infinite.
#pragma once

#include "lowvar/domains/domain.hpp"

namespace lowvar {
namespace detail {

/// Infinite sides use rational maps, whose tails are as heavy as those of 1 / (1 + x^2).
inline void map_to_interval(double lower, double upper, VectorRef x, VectorRef weights) {
  auto u = x.array();
  if (lower > -infinity && upper < infinity) {
    weights *= upper - lower;
    u = lower + u * (upper - lower);
  } else if (lower > -infinity || upper < infinity) {
    const double end = lower > -infinity ? lower : upper;
    const double direction = lower > -infinity ? 1 : -1;
    weights.array() /= (1 - u).square();
    u = end + direction * u / (1 - u);
  } else {
    weights.array() *= (u.square().inverse() + (1 - u).square().inverse()) / 4;
    u = (u - 0.5) / (2 * u * (1 - u));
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

inline CubeMap box_map(const Vector& lower, const Vector& upper) {
  require_bounds(lower, upper);
  const auto apply = [=](MatrixRef points, const MatrixRef&, VectorRef weights) {
    weights.setOnes();
    for (Index j = 0; j < points.cols(); ++j) {
      map_to_interval(lower[j], upper[j], points.col(j), weights);
    }
  };
  return {lower.size(), apply, true};
}

}  // namespace detail

/// Integrals over a Box are not divided by its volume, nor are the means of its controls.
class Box : public Domain {
 public:
  Box(const Vector& lower, const Vector& upper) : Domain(detail::box_map(lower, upper)) {}
};

}  // namespace lowvar
