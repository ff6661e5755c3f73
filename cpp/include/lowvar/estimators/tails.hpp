// The extreme values of a stream, and what they say of its variance.
#pragma once

#include <functional>

#include "lowvar/estimators/result.hpp"

namespace lowvar::detail {

/// The largest values seen. The set does not depend on the order in which they came.
struct Tail {
  static constexpr Index kept = 257;
  std::vector<double> top;
  double floor = -infinity;  // as many as are kept are known to be at least this

  void add(double x) {
    if (!(x > floor)) return;
    top.push_back(x);
    if (length(top) >= 2 * kept) prune();
  }
  void prune() {
    if (length(top) < kept) return;
    std::nth_element(top.begin(), top.begin() + kept - 1, top.end(), std::greater<>());
    top.resize(kept);
    floor = top.back();
  }
  std::vector<double> sorted() const {
    std::vector<double> values = top;
    std::sort(values.begin(), values.end(), std::greater<>());
    values.resize(std::min(length(values), kept));
    return values;
  }
  template <class Archive>
  void fields(Archive& archive) {
    archive(top, floor);
  }
};

struct Extremes {
  Tail high;
  Tail low;  // negated

  void add(const double* x, Index n) {
    for (Index first = 0; first < n; first += 64) {
      const Index count = std::min<Index>(64, n - first);
      const Range range = range_of(x + first, count);
      for (Index i = 0; i < count && range.high > high.floor; ++i) high.add(x[first + i]);
      for (Index i = 0; i < count && -range.low > low.floor; ++i) low.add(-x[first + i]);
    }
  }
  void merge(const Extremes& other) {
    for (const double x : other.high.top) high.add(x);
    for (const double x : other.low.top) low.add(x);
  }
  /// An empty record that skips what could not enter this one.
  Extremes successor() const { return {{{}, high.floor}, {{}, low.floor}}; }

  template <class Archive>
  void fields(Archive& archive) {
    archive(high, low);
  }
};

inline Extremes extremes_of(const double* x, Index n) {
  poll_before_pass(n);
  Extremes extremes;
  extremes.add(x, n);
  return extremes;
}

/// The shape of a generalized Pareto law fitted to falling, positive excesses: the posterior mean
/// of Zhang and Stephens (2009), Technometrics 51, 316-325.
inline double pareto_shape(std::vector<double> excess) {
  const Index n = length(excess);
  const double quartile = excess[n - 1 - n / 4];
  for (double& x : excess) x /= quartile;
  const auto shape = [&](double theta) {
    return sum_packs(n, [=](Pack x) { return log(1.0 - theta * x); }, excess.data()) / real(n);
  };
  constexpr int grid = 32;
  double theta[grid];
  double log_likelihood[grid];
  for (int j = 0; j < grid; ++j) {
    theta[j] = 1 / excess[0] + (1 - std::sqrt(grid / (j + 0.5))) / 3;
    const double k = shape(theta[j]);
    log_likelihood[j] = k == 0 ? -infinity : real(n) * (std::log(-theta[j] / k) - k - 1);
  }
  const double total = log_sum_exp(log_likelihood, grid);
  double mean = 0;
  for (int j = 0; j < grid; ++j) mean += theta[j] * std::exp(log_likelihood[j] - total);
  return shape(mean);
}

struct TailVerdict {
  double index = not_a_number;
  bool heavy = false;
};

/// Hill's estimate is precise but too high unless the tail is a pure power; the Pareto fit is
/// noisy but ignores location. A tail is heavy if both say so.
inline TailVerdict judge_tail(const std::vector<double>& top, double count, double mean) {
  const Index k =
      std::min(length(top) - 1, static_cast<Index>(std::min(count / 5, 6 * std::sqrt(count))));
  if (k < 20) return {};
  std::vector<double> excess;
  for (Index i = 0; i < k && top[i] > top[k]; ++i) excess.push_back(top[i] - top[k]);
  const auto hill = [&](Index used) {
    double total = 0;
    for (Index i = 0; i < used; ++i) {
      total += top[used] > mean ? std::log((top[i] - mean) / (top[used] - mean)) : infinity;
    }
    return total / real(used);
  };
  // More ties than a Metropolis chain's rejections give mean a discrete quantity, which no Pareto
  // law describes.
  Index steps = 0;
  for (Index i = 0; i < k; ++i) steps += top[i] > top[i + 1] ? 1 : 0;
  if (steps < 20 || 8 * steps < length(excess)) return {};
  const double shape = pareto_shape(excess);
  TailVerdict verdict{std::min(hill(k), shape), false};
  if (hill(k) <= 0.5 || shape <= 0.5 + 1 / std::sqrt(real(excess.size()))) return verdict;
  // A bounded peak can look heavy too, but it levels off among the very largest values.
  const Index few = std::max<Index>(k / 4, 20);
  excess.clear();
  for (Index i = 0; i < few && top[i] > top[few]; ++i) excess.push_back(top[i] - top[few]);
  verdict.heavy = hill(few) > 0.4 && excess.size() >= 10 && pareto_shape(excess) > 0.2;
  return verdict;
}

LOWVAR_BOOKKEEPING inline void report_tail(const TailVerdict& verdict, const std::string& what,
                                           Provenance& result) {
  result.tail_index = std::fmax(result.tail_index, verdict.index);
  if (!verdict.heavy) return;
  warn(result, "heavy_tail",
       text(what, " have a Pareto tail index of about ", std::round(100 * verdict.index) / 100,
            "; above 0.5 the variance is infinite and the error bar too small"));
}

LOWVAR_BOOKKEEPING inline void warn_of_rare_event(const Extremes& extremes, double count,
                                                  Provenance& result) {
  const std::vector<double> high = extremes.high.sorted();
  const std::vector<double> low = extremes.low.sorted();
  constexpr Index few = 30;
  if (count < 10 * few || high[few] != -low[few]) return;
  const auto apart = [&](const std::vector<double>& top) {
    return std::find(top.begin(), top.end(), top[few]) - top.begin();
  };
  const Index rare = apart(high) + apart(low);
  if (rare > 0 && rare < few) {
    warn(result, "rare_event",
         text("all but ", rare, " of the values equal ", high[few],
              ", too few for a reliable error bar"));
  }
}

LOWVAR_BOOKKEEPING inline void diagnose_tails(const Extremes& extremes, double count, double mean,
                                              Provenance& result) {
  report_tail(judge_tail(extremes.high.sorted(), count, mean), "the values", result);
  report_tail(judge_tail(extremes.low.sorted(), count, -mean), "the values", result);
  warn_of_rare_event(extremes, count, result);
}

inline void warn_of_equal_values(Provenance& result) {
  warn(result, "no_variation",
       "every value is the same, so the error bar says nothing of any event too rare to have been "
       "met");
}

/// For weighted values, most of which may be negligible: only the effective ones count as the bulk.
inline void diagnose_weights(const Extremes& extremes, Index draws, double effective,
                             const std::string& what, Provenance& result) {
  for (const Tail& tail : {extremes.high, extremes.low}) {
    report_tail(judge_tail(tail.sorted(), std::min(real(draws), 2 * effective), 0),
                "the weighted values of " + what, result);
  }
}

inline void warn_of_few_effective_draws(double effective, const std::string& what,
                                        Provenance& result) {
  if (effective >= 50) return;
  warn(result, "few_effective_draws",
       text("the weights of ", what, " rest on about ", std::round(effective),
            " draws, too few for a reliable error bar"));
}

/// For the positive weights of a density.
inline void diagnose_density(const double* weights, Index draws, const std::string& what,
                             Provenance& result) {
  const double effective = std::pow(sum(weights, draws) / norm(weights, draws), 2);
  result.effective_sample_size = std::fmin(result.effective_sample_size, effective);
  warn_of_few_effective_draws(effective, what, result);
  diagnose_weights({extremes_of(weights, draws).high, {}}, draws, effective, what, result);
}

}  // namespace lowvar::detail
