#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/core/special/elementary.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector normalized_weights(const Vector& log_weights) {
  const Vector weights = exp_or_zero(log_weights.array() - log_weights.maxCoeff());
  return weights / weights.sum();
}

LOWVAR_INLINE double effective_count(const Vector& weights) { return 1 / weights.squaredNorm(); }

LOWVAR_INLINE double tempering_power(const Vector& log_weights, double wanted) {
  const auto suffices = [&](double log_power) {
    return effective_count(normalized_weights(std::exp(log_power) * log_weights)) >= wanted;
  };
  if (suffices(0)) return 1;
  double low = -32;  // log densities can differ by 1e12
  double high = 0;
  for (int step = 0; step < 10; ++step) {
    const double middle = (low + high) / 2;
    (suffices(middle) ? low : high) = middle;
  }
  return std::exp(low);
}

LOWVAR_INLINE double order_statistic(Vector values, double share) {
  const auto at = values.begin() + static_cast<Index>(share * real(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

LOWVAR_INLINE WeightedPoints WeightedPoints::part(const Indices& rows,
                                                  const Vector& new_weights) const {
  return {points(rows, Eigen::indexing::all), new_weights / new_weights.sum()};
}

LOWVAR_INLINE WeightedPoints WeightedPoints::thinned(Index most) const {
  constexpr double uniform_part = 0.25;
  constexpr double golden = 0.6180339887498949;  // its multiples do not resonate with a net
  const double positive = real((weights.array() > 0).count());
  Indices rows;
  std::vector<double> kept;
  for (Index i = 0; i < size(); ++i) {
    const double wanted = real(most) * ((1 - uniform_part) * weights[i] + uniform_part / positive);
    const double probability = positive <= real(most) ? 1 : std::min(wanted, 1.0);
    const double turn = golden * real(i + 1);
    if (weights[i] == 0 || turn - std::floor(turn) >= probability) continue;
    rows.push_back(i);
    kept.push_back(weights[i] / probability);
  }
  return part(rows, Vector::Map(kept.data(), length(kept)));
}

LOWVAR_INLINE Vector shrunk(const Vector& estimates, double noise) {
  constexpr double z_limit = 3.5;  // standard errors; p = 1 / 2000
  const Eigen::ArrayXd squares = (estimates / noise).array().square();
  const double count = real((squares < z_limit * z_limit).count());
  const double total = (squares < z_limit * z_limit).select(squares, 0).sum();
  const double by_chance = count + 2 * std::sqrt(2 * count);
  const double factor = total > by_chance ? 1 - count / total : 0;
  return (squares < z_limit * z_limit).select(factor * estimates.array(), estimates.array());
}

}  // namespace lowvar::detail
