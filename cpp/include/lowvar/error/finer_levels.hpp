// The levels beyond the last, for one output, as a geometric series. Fine levels have few points,
// so both its ratio and its first term are shrunk towards what the levels before predict.
#pragma once

#include "lowvar/error/time_step.hpp"

namespace lowvar::detail {

class Remainder {
 public:
  /// From the means and errors of all the levels. The first is no gap.
  Remainder(Vector means, Vector errors) : means_(std::move(means)), errors_(std::move(errors)) {}

  double bias() const {
    const double ratio = std::min(find_ratio(), slowest);
    std::vector<double> gaps{0, size(1, gap_error_share)};
    // Gaps that change sign pass through 0, so the one before counts too.
    const auto next = [&](double by) {
      return by * std::max(gaps.back(), by * gaps[gaps.size() - 2]);
    };
    double gap = gaps.back();
    for (Index l = 2; l <= last(); ++l) {
      const double own = shrunk_gap(l, next(std::max(ratio, usual)));
      gap = std::max(own, next(ratio));
      gaps.push_back(own);
    }
    return std::copysign(gap / (1 - std::max(ratio, least_future)) - gap, means_[last()]);
  }

  bool hardly_shrinks() const { return is_significant(last()) && find_ratio() > slowest; }

 private:
  // Ratios of one gap to the one before.

  static constexpr double usual = 0.5;
  static constexpr double least_future = 0.6;  // gaps often shrink fast at first, and then slowly
  static constexpr double slowest = 0.85;

  // Noise that hides a gap would also let a run stop, so this share of its error is counted with
  // it.
  static constexpr double gap_error_share = 0.6;

  Index last() const { return means_.size() - 1; }
  bool is_significant(Index l) const { return least_gap(means_[l], errors_[l]) > 0; }
  double size(Index l, double errors) const { return std::abs(means_[l]) + errors * errors_[l]; }

  /// The mean of a level, shrunk towards what the levels before predict as far as its noise allows.
  double shrunk_gap(Index l, double predicted) const {
    if (errors_[l] == 0) return size(l, 0);
    const double weight = 1 / (1 + std::pow(errors_[l] / predicted, 2));
    return predicted + weight * (size(l, 0) - predicted);
  }

  /// Of the last significant gap to the larger of the two before it.
  double find_ratio() const {
    Index clear = last();
    while (clear > 1 && !is_significant(clear)) --clear;
    if (clear == 1 || size(clear - 1, 1) == 0) return usual;
    const Index earlier =
        clear > 2 && size(clear - 2, 0) > size(clear - 1, 0) ? clear - 2 : clear - 1;
    const double span = real(clear - earlier);
    const double seen = std::pow(size(clear, 0) / size(earlier, gap_error_share), 1 / span);
    // It is shrunk towards the usual one, under a prior with this deviation on its logarithm.
    constexpr double deviation = 0.15;
    const double noise =
        std::hypot(errors_[clear] / size(clear, 0), errors_[earlier] / size(earlier, 1));
    return usual * std::pow(seen / usual, 1 / (1 + std::pow(noise / span / deviation, 2)));
  }

  Vector means_, errors_;
};

}  // namespace lowvar::detail
