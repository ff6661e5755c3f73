// The extreme values of a stream, and what they say of its variance.
#pragma once

#include "lowvar/estimators/results/result.hpp"

namespace lowvar::detail {

/// The largest values seen. The set does not depend on the order in which they came.
struct Tail {
  static constexpr Index kept = 257;  // 256 excesses give a tail index to about 0.1
  std::vector<double> top;
  double floor = -infinity;  // as many as are kept are known to be at least this

  void add(double x);
  void prune();
  double largest() const { return *std::max_element(top.begin(), top.end()); }
  std::vector<double> sorted() const;
  /// Leaves no trace of the order in which the values came.
  void settle();
  template <class Archive>
  void fields(Archive& archive) {
    archive(top, floor);
  }
};

struct Extremes {
  Tail high;
  Tail low;  // negated

  void add(const ConstVectorRef& x);
  void merge(const Extremes& other);
  /// An empty record that skips what could not enter this one.
  Extremes successor() const { return {{{}, high.floor}, {{}, low.floor}}; }

  template <class Archive>
  void fields(Archive& archive) {
    archive(high, low);
  }
};

Extremes extremes_of(const ConstVectorRef& x);

struct TailVerdict {
  double index = not_a_number;
  bool heavy = false;
};

/// Hill's estimate is precise but too high unless the tail is a pure power; the Pareto fit is
/// noisy but ignores location. A tail is heavy if both say so. `error` is that of the mean.
TailVerdict judge_tail(const std::vector<double>& top, double count, double mean,
                       double error = infinity);

std::string values_of(Index output, Index outputs);

void report_tail(const TailVerdict& verdict, const std::string& what, Provenance& result);

void warn_of_rare_event(const Extremes& extremes, double count, Provenance& result,
                        const std::string& what = "the values");

void diagnose_tails(const Extremes& extremes, double count, double mean, Provenance& result,
                    const std::string& what = "the values", double error = infinity);

void warn_of_equal_values(Provenance& result, const std::string& what = "the values");

/// For weighted values, most of which may be negligible: only the effective ones count as the bulk.
void diagnose_weights(const Extremes& extremes, Index draws, double effective,
                      const std::string& what, Provenance& result);

void warn_of_few_effective_draws(double effective, const std::string& what, Provenance& result);

/// Kish's (sum w)^2 / sum w^2.
double effective_size(const ConstVectorRef& weights);

/// For the positive weights of a density.
void diagnose_density(const ConstVectorRef& weights, const std::string& what, Provenance& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/results/impl/tails.ipp"
#endif
