#pragma once

#include "lowvar/core/extremes.hpp"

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

LOWVAR_INLINE void Tail::sort() {
  top = sorted();
  if (length(top) == kept) floor = top.back();
}

LOWVAR_INLINE void Extremes::add(const ConstVectorRef& x) {
  constexpr Index block = 64;  // most blocks hold no extreme value, which a vector loop detects
  for (Index first = 0; first < x.size(); first += block) {
    const auto some = x.segment(first, std::min(block, x.size() - first));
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

}  // namespace lowvar::detail
