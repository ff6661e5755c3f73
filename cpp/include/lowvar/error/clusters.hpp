// Whether some numbers fall into two or three clusters, too tight to have come by chance.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

struct Clusters {
  double distance = 0;  // between the means of neighbours; 0 if there are no such clusters
  bool lone = false;    // all but one of them are single numbers

  /// Of at least four sorted numbers. A `looseness` under 1 asks for tighter clusters.
  static Clusters of(const Vector& sorted, double looseness) {
    constexpr double clear_gap = 0.7;  // of the widest
    constexpr Index most = 3;
    const Index size = sorted.size();
    const double widest = (sorted.tail(size - 1) - sorted.head(size - 1)).maxCoeff();
    if (!(widest > 0)) return {};
    const Eigen::ArrayXd z = (sorted.array() - sorted[0]) / widest;
    Index count = 0;
    Index largest = 0;
    double within = 0;
    double lowest = 0;
    double highest = 0;
    for (Index start = 0, end = 1; end <= size; ++end) {
      if (end < size && z[end] - z[end - 1] < clear_gap) continue;
      if (++count > most) return {};
      const auto cluster = z.segment(start, end - start);
      highest = cluster.mean();
      if (start == 0) lowest = highest;
      within += (cluster - highest).square().sum();
      largest = std::max(largest, cluster.size());
      start = end;
    }
    const bool lone = largest + count - 1 == size;
    const double allowed = looseness * rare_share(size, count) / (lone ? 4 : 1);
    if (!(within < allowed * (z - z.mean()).square().sum())) return {};
    return {widest * (highest - lowest) / real(count - 1), lone};
  }

 private:
  /// Cut n normal numbers into k clusters. The chance that less than a share e of their sum of
  /// squares lies within the clusters is about (k^2 e)^((n - k) / 2).
  static double rare_share(Index n, Index k) {
    constexpr double chance = 1e-4;
    constexpr double ceiling = 0.4;  // many uniform numbers have k^2 e = 1
    return std::min(std::pow(chance, 2 / real(n - k)), ceiling) / real(k * k);
  }
};

}  // namespace lowvar::detail
