// The largest and the smallest values of a stream.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// The largest values seen. The set does not depend on the order in which they came.
struct Tail {
  static constexpr Index kept = 257;  // 256 excesses give a tail index to about 0.1
  std::vector<double> top;
  double floor = -infinity;  // at least `kept` values seen are this large

  void add(double x);
  void prune();
  double largest() const { return *std::max_element(top.begin(), top.end()); }
  std::vector<double> sorted() const;
  /// Makes the stored form independent of the order in which the values came.
  void sort();
  auto fields() { return std::tie(top, floor); }
};

struct Extremes {
  Tail high;
  Tail low;  // negated

  const Tail& side(Index k) const { return k == 0 ? high : low; }

  void add(const ConstVectorRef& x);
  void merge(const Extremes& other);
  /// An empty record with the same floors, to be merged into this one later.
  Extremes empty_with_floors() const { return {{{}, high.floor}, {{}, low.floor}}; }

  auto fields() { return std::tie(high, low); }
};

Extremes extremes_of(const ConstVectorRef& x);

/// The gap between the values of ranks k and 2 k, fitted as `first` times k^-index (Pickands 1975;
/// Drees 1995). The index is 0 for an exponential tail, and negative for a bounded one.
struct TailSpacings {
  double index = -infinity;
  double first = 0;

  /// From the largest of `count` values, in falling order.
  TailSpacings(const std::vector<double>& top, double count);
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/impl/extremes.ipp"
#endif
