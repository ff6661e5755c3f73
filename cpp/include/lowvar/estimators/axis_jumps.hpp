// A jump across one coordinate lies in one stratum, where each replicate has one point. All those
// points may fall on the same side of it, and then the spread of the replicates leaves it out. At
// smaller sizes they fell on both sides, which split the replicate means into two clusters.
#pragma once

#include "lowvar/estimators/conclude.hpp"

namespace lowvar::detail {

struct AxisJumps {
  Vector heights;  // the largest seen in each output; empty before the first look

  /// For replicates of equal size, without controls.
  void look(const std::vector<Tally>& replicates, Index groups) {
    // With fewer replicates or a narrower gap, smooth functions make such clusters by chance.
    constexpr Index fewest = 8;
    constexpr double clear_gap = 0.7;  // of the range of the means
    constexpr double lone_gap = 0.9;   // beside a single mean, which a heavy tail may throw far out
    const Index count = length(replicates);
    if (count < fewest) return;
    const Moments& first = replicates[0].groups[0];
    Matrix means(count, groups * first.cols());
    for (Index r = 0; r < count; ++r) {
      for (Index g = 0; g < groups; ++g) {
        means.row(r).segment(g * first.cols(), first.cols()) = replicates[r].groups[g].means();
      }
    }
    heights.conservativeResizeLike(Vector::Zero(means.cols()));
    for (Index k = 0; k < means.cols(); ++k) {
      auto x = means.col(k);
      std::sort(x.begin(), x.end());
      Index last_below = 0;
      const double gap = (x.tail(count - 1) - x.head(count - 1)).maxCoeff(&last_below);
      const bool lone = last_below == 0 || last_below == count - 2;
      const double height = gap * first.count;
      if (gap > (lone ? lone_gap : clear_gap) * (x[count - 1] - x[0]) && height < infinity) {
        heights[k] = std::max(heights[k], height);
      }
    }
  }

  /// No error stays below the effect of moving so many points across the jump. With k of the R
  /// replicates across it, their spread gives that of sqrt(k (R - k) / (R - 1)) points.
  void allow_for(Conclusion& all, double points) const {
    VectorEstimate& result = all.estimate;
    for (Index k = 0; k < std::min(heights.size(), result.size()); ++k) {
      double& error = result.standard_error[k];
      const double least = points * heights[k] / real(result.n);
      if (!(error < least)) continue;
      if (error > 0) all.error_rows.col(k) = all.error_rows.col(k) / error * least;
      error = least;
    }
  }
};

}  // namespace lowvar::detail
