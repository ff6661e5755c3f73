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

LOWVAR_INLINE TailSpacings::TailSpacings(const std::vector<double>& top, double count) {
  constexpr double steepest = 0.6;  // a steeper line would give a very noisy first gap
  // Least squares of the log gap y on the log rank x. The variance of y falls as 1 / k.
  double gaps = 0, weight = 0, x = 0, y = 0, xx = 0, xy = 0;
  for (Index k = 4; 2 * k <= length(top) && 4 * real(k) <= count; k *= 2) {
    const double gap = top[k - 1] - top[2 * k - 1];
    if (!(gap > 0)) continue;
    const double rank = real(k);
    gaps += 1;
    weight += rank;
    x += rank * std::log(rank);
    y += rank * std::log(gap);
    xx += rank * std::log(rank) * std::log(rank);
    xy += rank * std::log(rank) * std::log(gap);
  }
  if (gaps < 3) return;
  index = (x * y - weight * xy) / (weight * xx - x * x);
  first = std::exp((y + std::min(index, steepest) * x) / weight);
}

}  // namespace lowvar::detail
