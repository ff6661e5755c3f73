#pragma once

#include "lowvar/domains/box.hpp"

namespace lowvar::detail {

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

LOWVAR_INLINE void require_pairs(const Vector& lower, const Vector& upper) {
  require(lower.size() == upper.size(), "lower and upper must have one length, not ", lower.size(),
          " and ", upper.size());
}

/// The least fraction of a side that moves a point off this bound in floating point.
inline double margin_at(double bound, double width) {
  constexpr double widest = 1e-6;  // for sides only a few ulps long
  return std::isfinite(bound) && width > 0 ? std::min(epsilon * std::abs(bound) / width, widest)
                                           : epsilon / 2;
}

LOWVAR_INLINE CubeMap box_map(const Vector& lower, const Vector& upper) {
  require_pairs(lower, upper);
  bool empty = false;
  std::map<Index, double> infinite_sides;
  double lower_margin = margin_at_zero;
  double upper_margin = epsilon / 2;
  for (Index j = 0; j < lower.size(); ++j) {
    require(!std::isnan(lower[j]) && !std::isnan(upper[j]), "a bound of coordinate ", j, " is NaN");
    empty = empty || lower[j] == upper[j];
    const double low = std::min(lower[j], upper[j]);
    const double high = std::max(lower[j], upper[j]);
    // A half line starts from its finite end, on a scale of 1.
    const bool finite = high - low < infinity;
    lower_margin =
        std::max(lower_margin, margin_at(low > -infinity ? low : high, finite ? high - low : 1));
    if (!finite) infinite_sides[j] = std::isfinite(low) ? low : std::isfinite(high) ? high : 0;
    if (finite) upper_margin = std::max(upper_margin, margin_at(std::max(-low, high), high - low));
  }
  const auto apply = [=](MatrixRef points, const MatrixRef&, VectorRef weights) {
    weights.setOnes();
    for (Index j = 0; j < points.cols(); ++j) {
      map_to_interval(lower[j], upper[j], points.col(j), weights);
    }
  };
  return {lower.size(), apply,        true,         false,         empty,
          nullptr,      lower_margin, upper_margin, infinite_sides};
}

}  // namespace lowvar::detail
