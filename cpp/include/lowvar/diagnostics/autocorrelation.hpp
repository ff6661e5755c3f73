// Whether draws that were not declared a chain are one. It reads a few stretches of each series, so
// that it costs little beside a fit.
#pragma once

#include "lowvar/base/linkage.hpp"
#include "lowvar/base/types.hpp"

namespace lowvar::detail {

class AutocorrelationTest {
 public:
  static constexpr Index stretch = 64;  // consecutive terms

  /// The places in a series of n terms that the test reads, if it has so many series.
  static Indices places(Index n, Index series = 1);

  /// The terms of one more series at those places. They may be infinite or NaN.
  void add(Vector terms);

  /// Whether one series, or all of them together, show it. Independent draws do once in 1,000
  /// times.
  bool significant() const;

 private:
  double highest_ = 0;                     // of the normal scores of single series
  double neighbours_ = 0, stretches_ = 0;  // the sums of those scores
  double series_ = 0;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/diagnostics/impl/autocorrelation.ipp"
#endif
