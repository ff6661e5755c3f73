// A jump across one coordinate lies in one stratum, where each replicate has one point. All those
// points may fall on the same side of it, and then the spread of the replicates leaves it out. At
// smaller sizes they fell on both sides, which split the replicates' sums into clusters as far
// apart as the jump is high.
#pragma once

#include <tuple>

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// A jump that a search found between two places on one coordinate's axis.
struct LocatedJump {
  static constexpr double resolution = 1e-13;

  double from = 0, to = 0;
  Vector heights;  // in each of the problem's columns, averaged over the other coordinates

  /// The share of its height that the error must allow for, with n points in so many strata. It is
  /// 1 / n, unless the strata resolve it as a slope, or it lies almost on a boundary between them.
  double share(double strata, double n) const {
    constexpr double margin = 100;  // on the distance, which times the height is the whole bias
    const double boundary = std::round(from * strata) / strata;
    const double distance = std::max({from - boundary, boundary - to, to - from - resolution, 0.0});
    return (to - from) * strata < 1 ? std::min(1 / n, margin * distance) : 0;
  }

  auto fields() { return std::tie(from, to, heights); }
};

/// Two in each cluster.
inline constexpr Index fewest_replicates_for_jumps = 4;

/// Cuts numbers at their widest gaps into two clusters, or into three for a jump and its mirror
/// image. Returns the distance between the means of neighbouring clusters, or 0 unless they are
/// tighter than chance allows (Engelman and Hartigan 1969). A `looseness` under 1 asks for tighter
/// ones.
inline double cluster_distance(Vector x, double looseness) {
  constexpr double significance = 1e-4;
  const Index n = x.size();
  std::sort(x.begin(), x.end());
  const double range = x[n - 1] - x[0];
  if (!(range > 0 && range < infinity)) return 0;
  const Eigen::ArrayXd z = (x.array() - x[0]) / range;
  Eigen::ArrayXd gaps = z.tail(n - 1) - z.head(n - 1);
  Indices cuts{0, n};
  for (Index k = 2; k <= 3; ++k) {
    Index widest = 0;
    gaps.maxCoeff(&widest);
    gaps[widest] = -1;
    cuts.insert(std::upper_bound(cuts.begin(), cuts.end(), widest), widest + 1);
    const auto cluster = [&](Index c) { return z.segment(cuts[c], cuts[c + 1] - cuts[c]); };
    double within = 0;
    Index singles = 0;
    for (Index c = 0; c < k; ++c) {
      within += (cluster(c) - cluster(c).mean()).square().sum();
      singles += cluster(c).size() == 1 ? 1 : 0;
    }
    if (singles >= k - 1) continue;  // outliers, as a heavy tail gives
    // Of n normal numbers, less than a share e of the sum of squares lies within k clusters with a
    // probability of about (k^2 e)^((n - k) / 2).
    const double share = looseness * std::pow(significance, 2 / real(n - k)) / real(k * k);
    if (within < share * (z - z.mean()).square().sum()) {
      return range * (cluster(k - 1).mean() - cluster(0).mean()) / real(k - 1);
    }
  }
  return 0;
}

/// The height of the jump that some replicates show, or 0. `sums` has a row for each replicate, and
/// a column for each size of the run so far.
inline double jump_height(const Matrix& sums, bool shifted_design) {
  // One harmonic can rule the errors of a shifted design for a few sizes, and its values cluster
  // too.
  const double looseness = shifted_design ? 0.25 : 1;
  const Index sizes = shifted_design ? std::min<Index>(sums.cols(), 6) : sums.cols();
  double height = 0;
  for (Index s = sums.cols() - sizes; s < sums.cols(); ++s) {
    const Vector x = sums.col(s);
    const double distance = cluster_distance(x, looseness);
    // A jump shows whole or not at all. What shows in part is a slope, which the points now
    // resolve.
    const double range = x.maxCoeff() - x.minCoeff();
    const bool is_slope = distance == 0 && range > 0.5 * height && range < 0.85 * height;
    height = is_slope ? 0 : std::max(height, distance);
  }
  return height;
}

}  // namespace lowvar::detail
