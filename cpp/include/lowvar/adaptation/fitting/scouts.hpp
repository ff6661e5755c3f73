// Components that look for mass which the fitted ones may have missed.
#pragma once

#include <numeric>

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/maps/learned_map.hpp"
#include "lowvar/core/random.hpp"

namespace lowvar::detail {

/// For a search that has found little: an event may be far out, or small and near the centre.
inline std::vector<Share> blind_scouts(Index dim, double part) {
  const double far = 1 + std::min(1.0, 8 / std::sqrt(real(dim)));
  return {{Gaussian::spherical(dim, far), 0.6 * part},
          {Gaussian::spherical(dim, 2 * far - 1), 0.3 * part},
          {Gaussian::spherical(dim, 1 / far), 0.1 * part}};
}

/// Goes as far out as the points do, in every direction.
inline Share sphere_through(const WeightedPoints& data, double part) {
  const double variance = data.points.rowwise().squaredNorm().dot(data.weights) / real(data.dim());
  return {Gaussian::spherical(data.dim(), std::sqrt(std::max(variance, 1.0))), part};
}

/// No narrower than the standard normal in any direction. Levels that only ever narrow a fit would
/// stall short of the event.
inline Gaussian loosened(Gaussian law) {
  law.scales = law.scales.cwiseMax(1);
  law.stretches = law.stretches.cwiseMax(1);
  return law;
}

/// A copy with its axes permuted or reflected. Where an event or a peak has one branch it often has
/// such others: the worst of several assets, either tail, or labels that can switch.
inline Gaussian image_of(Gaussian law, Index kind, RandomStream& random) {
  const Index dim = law.dim();
  Index leading = 0;
  law.mean.cwiseAbs().maxCoeff(&leading);
  Indices order(dim);
  Vector signs = Vector::Ones(dim);
  std::iota(order.begin(), order.end(), 0);
  if (kind == 0) {
    signs = -signs;
  } else if (kind == 1) {
    signs[random.uniform() < 0.5 ? leading : static_cast<Index>(random.below(dim))] = -1;
  } else if (kind % 2 == 0) {
    random.permutation(order.data(), dim);
  } else {
    std::swap(order[leading], order[random.below(dim)]);
  }
  return {signs.cwiseProduct(law.mean(order)), law.scales(order),
          signs.asDiagonal() * law.directions(order, Eigen::indexing::all), law.stretches};
}

/// Images of components, which are picked by their parts.
inline std::vector<Share> image_scouts(const std::vector<Share>& found, double part,
                                       RandomStream& random) {
  constexpr Index images = 6;
  double total = 0;
  for (const Share& share : found) total += share.part;
  std::vector<Share> scouts;
  for (Index kind = 0; kind < images; ++kind) {
    double left = total * random.uniform();
    const auto picked = std::find_if(found.begin(), found.end() - 1,
                                     [&](const Share& share) { return (left -= share.part) < 0; });
    scouts.push_back({image_of(picked->law, kind, random), part / images});
  }
  return scouts;
}

}  // namespace lowvar::detail
