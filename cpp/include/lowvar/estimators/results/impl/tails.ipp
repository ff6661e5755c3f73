#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/estimators/results/tails.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void Tail::add(double x) {
  if (!(x > floor)) return;
  top.push_back(x);
  if (length(top) >= 2 * kept) prune();
}

LOWVAR_INLINE void Tail::prune() {
  if (length(top) < kept) return;
  std::nth_element(top.begin(), top.begin() + kept - 1, top.end(), std::greater<>());
  top.resize(kept);
  floor = top.back();
}

LOWVAR_INLINE std::vector<double> Tail::sorted() const {
  std::vector<double> values = top;
  std::sort(values.begin(), values.end(), std::greater<>());
  values.resize(std::min(length(values), kept));
  return values;
}

LOWVAR_INLINE void Tail::settle() {
  top = sorted();
  if (length(top) == kept) floor = top.back();
}

LOWVAR_INLINE void Extremes::add(const ConstVectorRef& x) {
  constexpr Index stretch = 64;  // most hold no extreme value, which a vector loop can tell
  for (Index first = 0; first < x.size(); first += stretch) {
    const auto some = x.segment(first, std::min(stretch, x.size() - first));
    if (some.maxCoeff() > high.floor) {
      for (const double value : some) high.add(value);
    }
    if (-some.minCoeff() > low.floor) {
      for (const double value : some) low.add(-value);
    }
  }
}

LOWVAR_INLINE void Extremes::merge(const Extremes& other) {
  for (const double x : other.high.top) high.add(x);
  for (const double x : other.low.top) low.add(x);
}

LOWVAR_INLINE Extremes extremes_of(const ConstVectorRef& x) {
  poll_before_pass(x.size());
  Extremes extremes;
  extremes.add(x);
  return extremes;
}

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

LOWVAR_INLINE TailVerdict judge_tail(const std::vector<double>& top, double count, double mean,
                                     double error) {
  constexpr Index fewest = 20;  // values, below which an index is mostly noise
  constexpr double infinite_variance = 0.5;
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
  const double shape = pareto_shape(excess);
  TailVerdict verdict{std::min(hill, shape), false};
  // Even points leave the whole error to the largest few values. Then a variance that is barely
  // infinite already skews it, so the index need only not be clearly below 1/2. A bounded peak can
  // look heavy too, but it levels off among the very largest values.
  struct Bars {
    double shape, far_hill, far_shape;
  };
  constexpr Bars if_leading{0.405, 0.46,
                            0.12};  // x^-0.5 passes, and a lognormal of deviation 1 seldom
  const Bars otherwise{infinite_variance + 1 / std::sqrt(real(excess.size())), 0.4, 0.2};
  constexpr double leading = 0.7;  // errors; independent points seldom give one value that much
  const Index few = std::max(k / 4, fewest);
  const Eigen::ArrayXd largest = excesses(top, few);
  const auto passes = [&](const Bars& bars) {
    return shape > bars.shape && hill_index(top, few, mean) > bars.far_hill &&
           largest.size() >= fewest / 2 && pareto_shape(largest) > bars.far_shape;
  };
  const bool leads = (top[0] - mean) / count > leading * error;
  verdict.heavy = hill > infinite_variance && (passes(otherwise) || (leads && passes(if_leading)));
  return verdict;
}

LOWVAR_INLINE std::string values_of(Index output, Index outputs) {
  return outputs > 1 ? text("the values of output ", output) : "the values";
}

LOWVAR_INLINE void report_tail(const TailVerdict& verdict, const std::string& what,
                               Provenance& result) {
  result.tail_index = std::fmax(result.tail_index, verdict.index);
  if (!verdict.heavy) return;
  warn(result, "heavy_tail",
       text("a few of ", what, " carry much of the sum (their Pareto tail index is about ",
            std::round(100 * verdict.index) / 100,
            "), so the error bar is too small. Either few points met a peak, or the variance is "
            "infinite, and more points must be aimed at those values"));
}

LOWVAR_INLINE void warn_of_rare_event(const Extremes& extremes, double count, Provenance& result,
                                      const std::string& what) {
  const std::vector<double> high = extremes.high.sorted();
  const std::vector<double> low = extremes.low.sorted();
  constexpr Index few = 30;  // a smaller Poisson count is too skewed for a normal interval
  if (count < 10 * few || high[few] != -low[few]) return;
  const auto apart = [&](const std::vector<double>& top) {
    return std::find(top.begin(), top.end(), top[few]) - top.begin();
  };
  const Index rare = apart(high) + apart(low);
  if (rare > 0 && rare < few) {
    warn(result, "rare_event",
         text("all but ", rare, " of ", what, " equal ", high[few],
              ", too few for a reliable error bar"));
  }
}

LOWVAR_INLINE void diagnose_tails(const Extremes& extremes, double count, double mean,
                                  Provenance& result, const std::string& what, double error) {
  report_tail(judge_tail(extremes.high.sorted(), count, mean, error), what, result);
  report_tail(judge_tail(extremes.low.sorted(), count, -mean, error), what, result);
  warn_of_rare_event(extremes, count, result, what);
}

LOWVAR_INLINE void warn_of_equal_values(Provenance& result, const std::string& what) {
  warn(result, "no_variation",
       text(what,
            " are all the same, so the error bar says nothing of any event too rare to have been "
            "met"));
}

LOWVAR_INLINE void diagnose_weights(const Extremes& extremes, Index draws, double effective,
                                    const std::string& what, Provenance& result) {
  for (const Tail& tail : {extremes.high, extremes.low}) {
    report_tail(judge_tail(tail.sorted(), std::min(real(draws), 2 * effective), 0),
                "the weighted values of " + what, result);
  }
}

LOWVAR_INLINE void warn_of_few_effective_draws(double effective, const std::string& what,
                                               Provenance& result) {
  constexpr double enough = 50;  // for the mean of skewed weights to be near normal
  if (effective >= enough) return;
  warn(result, "few_effective_draws",
       text("the weights of ", what, " rest on about ", std::round(effective),
            " draws, too few for a reliable error bar"));
}

LOWVAR_INLINE double effective_size(const ConstVectorRef& weights) {
  return std::pow(weights.sum() / stable_norm(weights), 2);
}

LOWVAR_INLINE void diagnose_density(const ConstVectorRef& weights, const std::string& what,
                                    Provenance& result) {
  const double effective = effective_size(weights);
  result.effective_sample_size = std::fmin(result.effective_sample_size, effective);
  warn_of_few_effective_draws(effective, what, result);
  diagnose_weights({extremes_of(weights).high, {}}, weights.size(), effective, what, result);
}

}  // namespace lowvar::detail
