// The levels beyond the last, for one output, as a geometric series. Fine levels have few points,
// so both its ratio and its first term lean on the levels before.
#pragma once

#include "lowvar/error/step_bias.hpp"

namespace lowvar::detail {

class Remainder {
 public:
  /// From the means and errors of all the levels. The first is no gap.
  Remainder(Vector means, Vector errors) : means_(std::move(means)), errors_(std::move(errors)) {}

  double bias() const {
    const double ratio = std::clamp(find_ratio(), fastest, slowest);
    std::vector<double> gaps{0, size(1, hidden_share)};
    // Gaps that change sign pass through 0, so the one before counts too.
    const auto next = [&](double by) {
      return by * std::max(gaps.back(), by * gaps[gaps.size() - 2]);
    };
    double gap = gaps.back();
    for (Index l = 2; l <= last(); ++l) {
      const double own = likely_gap(l, next(std::max(ratio, usual)));
      gap = std::max(own, next(ratio));
      gaps.push_back(own);
    }
    return std::copysign(gap / (1 - std::max(ratio, wary)) - gap, means_[last()]);
  }

  bool stalls() const { return is_clear(last()) && find_ratio() > slowest; }

 private:
  // Ratios of one gap to the one before.
  static constexpr double fastest = 0.25;
  static constexpr double usual = 0.5;
  static constexpr double wary = 0.6;  // gaps often shrink fast at first, and then slowly
  static constexpr double slowest = 0.85;

  Index last() const { return means_.size() - 1; }
  bool is_clear(Index l) const { return sure_size(means_[l], errors_[l]) > 0; }
  double size(Index l, double errors) const { return std::abs(means_[l]) + errors * errors_[l]; }

  /// The mean of a level, drawn towards what the levels before foretell as far as its noise allows.
  double likely_gap(Index l, double foretold) const {
    constexpr double surprise = 3.5;  // errors, past which the level has the last word
    if (errors_[l] == 0) return size(l, 0);
    const double trust = 1 / (1 + std::pow(errors_[l] / foretold, 2));
    return std::max(foretold + trust * (size(l, 0) - foretold), size(l, -surprise));
  }

  /// Of the last clear gap to the larger of the two before it, unless later gaps are surely
  /// smaller.
  double find_ratio() const {
    Index clear = last();
    while (clear > 1 && !is_clear(clear)) --clear;
    if (clear == 1 || size(clear - 1, 1) == 0) return usual;
    const Index earlier =
        clear > 2 && size(clear - 2, 0) > size(clear - 1, 0) ? clear - 2 : clear - 1;
    const double span = real(clear - earlier);
    const double seen = std::pow(size(clear, 0) / size(earlier, hidden_share), 1 / span);
    // It is drawn towards the usual one, by its noise against the range of their logarithms.
    constexpr double range = 0.15;
    const double noise =
        std::hypot(errors_[clear] / size(clear, 0), errors_[earlier] / size(earlier, 1));
    double ratio = usual * std::pow(seen / usual, 1 / (1 + std::pow(noise / span / range, 2)));
    for (Index l = clear + 1; l <= last(); ++l) {
      ratio = std::min(ratio, std::pow(size(l, 2) / size(clear, 0), 1 / real(l - clear)));
    }
    return ratio;
  }

  Vector means_, errors_;
};

}  // namespace lowvar::detail
