#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/diagnostics/autocorrelation.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Indices AutocorrelationTest::places(Index n, Index series) {
  const Index stretches = std::clamp<Index>(256 / series, 4, 32);
  Indices all(std::min(n, stretches * stretch));
  const Index apart = std::max(n / stretches, stretch);
  for (Index i = 0; i < length(all); ++i) all[i] = i / stretch * apart + i % stretch;
  return all;
}

/// Sorted values, or a smooth function of them, hardly ever change direction. A simulation does.
inline bool seems_sorted(const Vector& x) {
  Index turns = 0;
  double direction = 0;
  for (Index i = 1; i < x.size(); ++i) {
    if (x[i] == x[i - 1]) continue;
    const double next = x[i] > x[i - 1] ? 1 : -1;
    turns += next * direction < 0 ? 1 : 0;
    direction = next;
  }
  return turns <= 4;
}

/// The quarter in which each value lies, standardized; empty if that is always the same.
inline Vector quartile_scores(const Vector& x) {
  constexpr Index sample_size = 64;
  Vector some(sample_size);
  for (Index i = 0; i < sample_size; ++i) some[i] = x[(2 * i + 1) * x.size() / (2 * sample_size)];
  std::sort(some.begin(), some.end());
  Vector scores = Vector::Zero(x.size());
  for (Index k = 1; k < 4; ++k) {
    const double quartile = some[k * sample_size / 4];
    for (Index i = 0; i < x.size(); ++i) scores[i] += real(x[i] > quartile) - real(x[i] < quartile);
  }
  scores.array() -= scores.mean();
  const double deviation = scores.norm() / std::sqrt(real(x.size()));
  // If a few values differ from all the rest, the statistics are far from normal.
  constexpr double rarest = 25;  // a kurtosis
  if (!(scores.array().square().square().mean() < rarest * std::pow(deviation, 4))) return {};
  return scores / deviation;
}

// Neighbouring terms show a fast correlation. The means of the stretches show a slow one, even if
// it holds little of the variance.
LOWVAR_INLINE void AutocorrelationTest::add(Vector terms) {
  const Index n = terms.size();
  for (double& x : terms) x = std::isnan(x) ? -infinity : x;
  if (n < stretch / 2 || seems_sorted(terms)) return;
  const Vector z = quartile_scores(terms);
  if (z.size() == 0) return;
  const double of_neighbours = z.head(n - 1).dot(z.tail(n - 1)) / std::sqrt(real(n));

  const Index each = std::min(stretch, n / 8);
  const Index count = n / each;
  double squares = 0;
  for (Index k = 0; k < count; ++k) {
    squares += std::pow(z.segment(k * each, each).sum(), 2) / real(each);
  }
  // Wilson and Hilferty's normal score of a chi-squared variable.
  const double variance = 2 / (9 * real(count - 1));
  const double of_stretches =
      (std::cbrt(squares / real(count - 1)) - 1 + variance) / std::sqrt(variance);

  highest_ = std::max({highest_, of_neighbours, of_stretches});
  neighbours_ += of_neighbours;
  stretches_ += of_stretches;
  series_ += 1;
}

LOWVAR_INLINE bool AutocorrelationTest::significant() const {
  constexpr double alone = 4.5;
  constexpr double together = 3.3;
  return highest_ > alone || std::max(neighbours_, stretches_) > together * std::sqrt(series_);
}

}  // namespace lowvar::detail
