// Defensive mixture components, which sample where the fit may have missed mass.
#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/maps/learned.hpp"
#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/random.hpp"

namespace lowvar::detail {

/// For when few points have hit the event, which may be far out, or small and near the origin.
inline std::vector<MixtureTerm> spherical_components(Index dim, double weight) {
  const double far = 1 + std::min(1.0, 8 / std::sqrt(real(dim)));
  return {{Gaussian::spherical(dim, far), 0.6 * weight},
          {Gaussian::spherical(dim, 2 * far - 1), 0.3 * weight},
          {Gaussian::spherical(dim, 1 / far), 0.1 * weight}};
}

/// A centred spherical normal with the sample's mean squared radius, or else the standard normal.
inline MixtureTerm spherical_fit(const WeightedPoints& data, double weight) {
  const double variance = data.points.rowwise().squaredNorm().dot(data.weights) / real(data.dim());
  return {Gaussian::spherical(data.dim(), std::sqrt(std::max(variance, 1.0))), weight};
}

/// Raises the variances to at least 1. Otherwise the cross-entropy method can shrink the proposal
/// too fast and stall before it reaches the event.
inline Gaussian with_variance_floor(Gaussian law) {
  law.scales = law.scales.cwiseMax(1);
  law.stretches = law.stretches.cwiseMax(1);
  return law;
}

/// A copy with its axes permuted or reflected. Modes often have such symmetries: the worst of
/// several assets, the two tails, label switching.
inline Gaussian symmetric_copy(Gaussian law, Index kind, RandomStream& random) {
  const Index dim = law.dim();
  Index leading = 0;
  law.mean.cwiseAbs().maxCoeff(&leading);
  Indices order = first_indices(dim);
  Vector signs = Vector::Ones(dim);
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

/// Symmetric copies of components chosen at random by weight.
inline std::vector<MixtureTerm> symmetric_copies(const std::vector<MixtureTerm>& found,
                                                 double weight, RandomStream& random) {
  constexpr Index count = 6;
  double total = 0;
  for (const MixtureTerm& term : found) total += term.weight;
  std::vector<MixtureTerm> copies;
  for (Index kind = 0; kind < count; ++kind) {
    double left = total * random.uniform();
    const auto picked = std::find_if(found.begin(), found.end() - 1, [&](const MixtureTerm& term) {
      return (left -= term.weight) < 0;
    });
    copies.push_back({symmetric_copy(picked->law, kind, random), weight / count});
  }
  return copies;
}

}  // namespace lowvar::detail
