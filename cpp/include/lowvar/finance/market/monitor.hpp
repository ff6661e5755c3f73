// Continuous monitoring of a path between its dates.
#pragma once

#include "lowvar/finance/market/curve.hpp"

namespace lowvar::detail {

/// An asset's extreme price between two times. With a level, it is instead the probability that the
/// price does not reach that level, given the simulated points of the path.
struct PathMonitor {
  double from, to;
  Index asset;
  double side;  // 1 for the maximum, -1 for the minimum
  std::optional<double> level = {};

  bool covers(double start, double end) const {
    return from <= start + same_time && end <= to + same_time;
  }
  /// Monitors of one kind follow the same extreme of the same asset.
  std::pair<Index, double> kind() const { return {asset, side}; }
  bool operator<(const PathMonitor& other) const {
    return std::tie(from, to, asset, side, level) <
           std::tie(other.from, other.to, other.asset, other.side, other.level);
  }
};

}  // namespace lowvar::detail
