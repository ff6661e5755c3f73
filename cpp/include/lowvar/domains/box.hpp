// Lebesgue measure on a box, whose sides may be infinite.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/domains/domain.hpp"

namespace lowvar {
namespace detail {

/// Infinite sides use rational maps, whose tails are as heavy as those of 1 / (1 + x^2).
inline void map_to_interval(double lower, double upper, VectorRef x, VectorRef weights) {
  auto u = x.array();
  if (lower > upper) {
    std::swap(lower, upper);
    weights *= -1;
  }
  if (lower == upper) {
    weights.setZero();
    x.setConstant(std::isfinite(lower) ? lower : 0);
  } else if (lower > -infinity && upper < infinity) {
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

inline void require_pairs(const Vector& lower, const Vector& upper) {
  require(lower.size() == upper.size(), "lower and upper must have one length, not ", lower.size(),
          " and ", upper.size());
}

inline CubeMap box_map(const Vector& lower, const Vector& upper) {
  require_pairs(lower, upper);
  bool empty = false;
  for (Index j = 0; j < lower.size(); ++j) {
    require(!std::isnan(lower[j]) && !std::isnan(upper[j]), "a bound of coordinate ", j, " is NaN");
    empty = empty || lower[j] == upper[j];
  }
  const auto apply = [=](MatrixRef points, const MatrixRef&, VectorRef weights) {
    weights.setOnes();
    for (Index j = 0; j < points.cols(); ++j) {
      map_to_interval(lower[j], upper[j], points.col(j), weights);
    }
  };
  return {lower.size(), apply, true, false, empty};
}

}  // namespace detail

/// Integrals over a Box are not divided by its volume, nor are the means of its controls. A side
/// whose bounds are reversed changes the sign.
class Box : public Domain {
 public:
  Box(const Vector& lower, const Vector& upper) : Domain(detail::box_map(lower, upper)) {}
};

}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
