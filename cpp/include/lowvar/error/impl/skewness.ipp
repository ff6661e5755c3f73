#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/error/skewness.hpp"

namespace lowvar::detail {

LOWVAR_INLINE double unseen_tail(const ReplicatedTail& tail, const Vector& errors) {
  constexpr double significant = 2;  // standard errors of the slope
  constexpr double bounded = -0.25;  // a tail index; a normal tail has about -0.15 at these sizes
  constexpr double gaps = 4;         // for an exponential tail
  constexpr double harmless = 0.25;  // less skewness leaves the t interval its coverage
  constexpr double most = 4;         // sampling errors
  const double error = stable_norm(errors);
  if (errors.size() < 3 || errors.size() != tail.largest.size() || error == 0) return 0;
  // Values below those that the pooled tail keeps were not all seen.
  const std::vector<double>& kept = tail.pooled.top;
  const double least = tail.largest.minCoeff();
  const auto above =
      std::count_if(kept.begin(), kept.end(), [least](double x) { return x > least; });
  Vector largest = tail.largest;
  if (above >= std::min(length(kept), Tail::kept)) {
    largest = largest.cwiseMax(tail.pooled.sorted().back());
  }
  largest.array() -= largest.maxCoeff();
  largest.array() -= largest.mean();
  const double spread = stable_norm(largest);
  if (!(spread > 0)) return 0;

  // The regression of the errors on the largest values has the slope correlation error / spread.
  const double correlation = std::abs((largest / spread).dot(errors / error));
  const double noise =
      std::sqrt(std::max(1 - correlation * correlation, 0.0) / real(errors.size() - 2));
  if (correlation <= significant * noise) return 0;
  const TailSpacings spacings(tail.pooled.sorted(), tail.count);
  if (spacings.index <= bounded) return 0;
  // A Pareto tail's mean excess grows as 1 / (1 - index).
  const double beyond = gaps * spacings.first / (1 - std::min(spacings.index, 0.5));
  const double size = std::min((correlation + noise) * beyond / spread, most);
  // The errors have the tail's skewness times the cube of that correlation.
  return size * std::pow(correlation, 3) > harmless ? error * size : 0;
}

LOWVAR_INLINE double skewness_of_sum(const Extremes& terms, double norm) {
  const auto cubes = [norm](const Tail& tail) {
    double total = 0;
    for (const double x : tail.sorted()) total += std::pow(std::max(x, 0.0) / norm, 3);
    return total;
  };
  return norm > 0 ? cubes(terms.high) - cubes(terms.low) : 0;
}

// The interval's coverage falls with the square of the skewness (Hall 1988). The runs that miss see
// about a third of it, so the factor is that much larger than in Hall's expansion.
LOWVAR_INLINE double allowance_for_skewness(double skewness) {
  constexpr double harmless = 0.15;
  constexpr double factor = 5;
  const double excess = skewness * skewness - harmless * harmless;
  return excess > 0 ? factor * std::sqrt(excess) : 0;
}

}  // namespace lowvar::detail
