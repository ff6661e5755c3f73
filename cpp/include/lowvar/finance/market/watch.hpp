// What a contract can ask of a path between its dates.
#pragma once

#include <tuple>

#include "lowvar/finance/market/curve.hpp"

namespace lowvar::detail {

/// An asset's extreme price between two times. With a level, it is instead the chance that the
/// price stays short of that level, given the points of the path that were simulated.
struct Watch {
  double from, to;
  Index asset;
  double side;  // 1 for the highest, -1 for the lowest
  std::optional<double> level = {};

  bool covers(double start, double end) const {
    return from <= start + same_time && end <= to + same_time;
  }
  /// Two watches of one kind follow the same extreme.
  std::pair<Index, double> kind() const { return {asset, side}; }
  bool operator<(const Watch& other) const {
    return std::tie(from, to, asset, side, level) <
           std::tie(other.from, other.to, other.asset, other.side, other.level);
  }
};

}  // namespace lowvar::detail
