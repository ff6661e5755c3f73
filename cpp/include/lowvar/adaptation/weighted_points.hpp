// Points whose weights make them stand for a density.
#pragma once

#include "lowvar/core/log_sum_exp.hpp"

namespace lowvar::detail {

/// From logarithms, at least one of which is finite, to weights that sum to 1.
inline Vector normalized_weights(const Vector& log_weights) {
  const Vector weights = exp_or_zero(log_weights.array() - log_weights.maxCoeff());
  return weights / weights.sum();
}

/// Kish's effective size of weights that sum to 1.
inline double effective_count(const Vector& weights) { return 1 / weights.squaredNorm(); }

/// The largest power, up to 1, at which the weights have the effective size `wanted`. Points
/// weighted by (p / q)^power stand for p^power q^(1 - power), a step from q towards p.
inline double tempering_power(const Vector& log_weights, double wanted) {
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

/// The value that has this share of the others below it.
inline double order_statistic(Vector values, double share) {
  const auto at = values.begin() + static_cast<Index>(share * real(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

struct WeightedPoints {
  Matrix points;
  Vector weights;  // they sum to 1

  Index size() const { return points.rows(); }
  Index dim() const { return points.cols(); }

  /// Those rows, with new weights.
  WeightedPoints part(const Indices& rows, const Vector& new_weights) const {
    return {points(rows, Eigen::indexing::all), new_weights / new_weights.sum()};
  }

  /// About `most` of the points, which stand for the same density. Heavy points all stay, and so do
  /// some light ones, which may be on the slope of a peak that is yet to be climbed.
  WeightedPoints thinned(Index most) const {
    constexpr double even_part = 0.25;
    constexpr double golden = 0.6180339887498949;  // its multiples share no period with a net
    const double positive = real((weights.array() > 0).count());
    Indices rows;
    std::vector<double> kept;
    for (Index i = 0; i < size(); ++i) {
      const double wanted = real(most) * ((1 - even_part) * weights[i] + even_part / positive);
      const double chance = positive <= real(most) ? 1 : std::min(wanted, 1.0);
      const double turn = golden * real(i + 1);
      if (weights[i] == 0 || turn - std::floor(turn) >= chance) continue;
      rows.push_back(i);
      kept.push_back(weights[i] / chance);
    }
    return part(rows, Vector::Map(kept.data(), length(kept)));
  }
};

/// Estimates of numbers that may all be 0, each with the standard error `noise`. Those that stand
/// clear of it are kept, and the others shrink together (James and Stein 1961).
inline Vector shrunk(const Vector& estimates, double noise) {
  constexpr double clear = 3.5;  // errors; chance gives that once in 2,000
  const Eigen::ArrayXd squares = (estimates / noise).array().square();
  const double count = real((squares < clear * clear).count());
  const double total = (squares < clear * clear).select(squares, 0).sum();
  const double by_chance = count + 2 * std::sqrt(2 * count);
  const double factor = total > by_chance ? 1 - count / total : 0;
  return (squares < clear * clear).select(factor * estimates.array(), estimates.array());
}

}  // namespace lowvar::detail
