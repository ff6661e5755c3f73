#pragma once

#include "lowvar/core/random.hpp"
#include "lowvar/domains/separable.hpp"

namespace lowvar::detail {

LOWVAR_INLINE bool separates(const CubeMap& domain, const std::vector<Indices>& sets) {
  constexpr Index probes = 8;  // pairs of points; a discrete variable may be equal at one pair
  const auto all = Eigen::indexing::all;
  Matrix points(probes * (length(sets) + 2), domain.dim);
  const auto part = [&](Index k) { return points.middleRows(probes * k, probes); };
  for (Index j = 0; j < domain.dim; ++j) fill_uniform(j, 0, 2 * probes, points.col(j).data());
  const auto mixed = [&](const Indices& set) {
    Matrix mix = part(0);
    mix(all, set) = part(1)(all, set);
    return mix;
  };
  for (Index k = 0; k < length(sets); ++k) part(k + 2) = mixed(sets[k]);
  domain(points);
  for (Index k = 0; k < length(sets); ++k) {
    constexpr double rounding = 1e-9;  // of a coordinate's range
    const Eigen::ArrayXd gaps = (part(k + 2) - mixed(sets[k])).cwiseAbs().colwise().maxCoeff();
    const Eigen::ArrayXd ranges = (part(0) - part(1)).cwiseAbs().colwise().maxCoeff();
    if ((gaps > rounding * ranges).any()) return false;
  }
  return true;
}

}  // namespace lowvar::detail
