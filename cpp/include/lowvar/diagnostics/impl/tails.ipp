#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/diagnostics/tails.hpp"

namespace lowvar::detail {

/// The shape of a generalized Pareto law fitted to falling, positive excesses: the posterior mean
/// of Zhang and Stephens (2009), Technometrics 51, 316-325.
inline double pareto_shape(Eigen::ArrayXd excess) {
  constexpr int grid = 32;
  const Index n = excess.size();
  const double quartile = excess[n - 1 - n / 4];
  excess /= quartile;
  const auto shape = [&](double theta) { return (1 - theta * excess).log().mean(); };
  Vector theta(grid);
  Vector log_likelihood(grid);
  for (int j = 0; j < grid; ++j) {
    theta[j] = 1 / excess[0] + (1 - std::sqrt(grid / (j + 0.5))) / 3;
    const double k = shape(theta[j]);
    log_likelihood[j] = k == 0 ? -infinity : real(n) * (std::log(-theta[j] / k) - k - 1);
  }
  return shape(
      (theta.array() * exp_or_zero(log_likelihood.array() - log_sum_exp(log_likelihood))).sum());
}

/// How far those of the falling values `top` that exceed top[k] do so.
inline Eigen::ArrayXd excesses(const std::vector<double>& top, Index k) {
  const Index count = std::find(top.begin(), top.end(), top[k]) - top.begin();
  return Eigen::ArrayXd::Map(top.data(), count) - top[k];
}

/// Hill (1975): the mean over the k largest of log(x / top[k]), here measured from `mean`.
inline double hill_index(const std::vector<double>& top, Index k, double mean) {
  if (!(top[k] > mean)) return infinity;
  return ((Eigen::ArrayXd::Map(top.data(), k) - mean) / (top[k] - mean)).log().mean();
}

/// Infinite unless the k largest values are enough for it to be precise.
inline double spacing_index(const std::vector<double>& top, Index k) {
  const double index = TailSpacings(top, infinity).index;
  return k + 1 == Tail::kept && index > -infinity ? index : infinity;
}

// Hill's estimate is precise, but too high unless the tail is a pure power. The Pareto fit ignores
// location, but follows the luck of the largest values; the spacings leave those out. A tail is
// heavy if all three say so.
LOWVAR_INLINE Findings check_upper_tail(const Tail& tail, double count, double mean) {
  constexpr Index fewest = 20;  // values, below which an index is mostly noise
  constexpr double infinite_variance = 0.5;
  const std::vector<double> top = tail.sorted();
  // The tail is at most a fifth of the values, and a share that falls as they grow.
  const Index k =
      std::min(length(top) - 1, static_cast<Index>(std::min(count / 5, 6 * std::sqrt(count))));
  if (k < fewest) return {};
  const Eigen::ArrayXd excess = excesses(top, k);
  // More ties than a Metropolis chain's rejections give mean a discrete quantity, which no Pareto
  // law describes.
  constexpr Index longest_repeat = 8;
  Index steps = 0;
  for (Index i = 0; i < k; ++i) steps += top[i] > top[i + 1] ? 1 : 0;
  if (steps < fewest || longest_repeat * steps < excess.size()) return {};
  const double hill = hill_index(top, k, mean);
  const double shape = std::min(pareto_shape(excess), spacing_index(top, k));
  // A bounded peak can look heavy too, but it levels off among the very largest values.
  const Index few = std::max(k / 4, fewest);
  const Eigen::ArrayXd largest = excesses(top, few);
  const bool heavy = hill > infinite_variance &&
                     shape > infinite_variance + 1 / std::sqrt(real(excess.size())) &&
                     hill_index(top, few, mean) > 0.4 && largest.size() >= fewest / 2 &&
                     pareto_shape(largest) > 0.2;
  Findings found = heavy ? Findings(cause::heavy_tail, {std::min(hill, shape)}) : Findings();
  found.tail_index = std::min(hill, shape);
  return found;
}

LOWVAR_INLINE Findings check_rare_event(const Extremes& extremes, double count) {
  const std::vector<double> high = extremes.high.sorted();
  const std::vector<double> low = extremes.low.sorted();
  if (count < 10 * fewest_events || high[fewest_events] != -low[fewest_events]) return {};
  const auto apart = [&](const std::vector<double>& top) {
    return std::find(top.begin(), top.end(), top[fewest_events]) - top.begin();
  };
  const Index rare = apart(high) + apart(low);
  if (rare == 0 || rare >= fewest_events) return {};
  return {cause::rare_event, {rare, high[fewest_events]}};
}

LOWVAR_INLINE Findings check_extremes(const Extremes& extremes, double count, double mean) {
  return check_upper_tail(extremes.high, count, mean) +
         check_upper_tail(extremes.low, count, -mean) + check_rare_event(extremes, count);
}

LOWVAR_INLINE Findings check_weighted_values(const Extremes& extremes, Index draws,
                                             double effective, const std::string& of) {
  const double count = std::min(real(draws), 2 * effective);
  return (check_upper_tail(extremes.high, count, 0) + check_upper_tail(extremes.low, count, 0))
      .of("the weighted values of " + of);
}

LOWVAR_INLINE Findings check_effective_size(double effective, const std::string& of) {
  constexpr double enough = 50;  // for the mean of skewed weights to be near normal
  if (effective >= enough) return {};
  return {cause::few_effective_draws, {of, std::round(effective)}};
}

LOWVAR_INLINE double effective_size(const ConstVectorRef& weights) {
  return std::pow(weights.sum() / stable_norm(weights), 2);
}

LOWVAR_INLINE Findings check_weights(const ConstVectorRef& weights, const std::string& of) {
  const double effective = effective_size(weights);
  return check_effective_size(effective, of) +
         check_weighted_values({extremes_of(weights).high, {}}, weights.size(), effective, of);
}

}  // namespace lowvar::detail
