// A path that is watched continuously from today starts at the spot. So where the contract compares
// its highest or lowest price with a level, the price is one function of the spot below that level
// and another above it, however far off the dates are.
#pragma once

#include "lowvar/finance/simulation/setting.hpp"

namespace lowvar::detail {

/// The levels that lie near one asset's spot.
class Levels {
 public:
  Levels(const Symbols& values, Index asset, Setting& setting) : spot_(setting.model.spot[asset]) {
    const std::vector<PathMonitor>& monitors = setting.request.monitors;
    const Graph graph(values);
    for (Index w = 0; w < length(monitors); ++w) {
      const PathMonitor& monitor = monitors[w];
      if (monitor.asset != asset || monitor.from > 0) continue;
      if (monitor.level) {
        note(*monitor.level, monitor.side);
        continue;
      }
      for (const Symbol& gap : gaps_that_read(setting.dynamics->prices + w, graph)) {
        if (const auto level = root_on_flat_paths(gap, asset, setting)) note(*level, monitor.side);
      }
    }
  }

  /// Whether the spot can move there without passing a level.
  bool allow(double spot) const { return spot == spot_ || (spot > below_ && spot < above_); }

 private:
  /// A level at the spot itself counts as still ahead of the watched extreme.
  void note(double level, double side) {
    constexpr double rounding = 1e-10;
    const bool at_spot = std::abs(level - spot_) <= rounding * spot_;
    if (at_spot ? side > 0 : level > spot_) {
      above_ = std::min(above_, std::max(level, spot_));
    } else {
      below_ = std::max(below_, std::min(level, spot_));
    }
  }

  /// The differences whose signs decide a kink or a jump, and depend on a column.
  static Symbols gaps_that_read(Index column, const Graph& graph) {
    std::vector<bool> reads(graph.size());
    for (const Index k : graph.live()) {
      reads[k] = graph[k].op == Op::input && graph[k].slot == column;
      for (const Index operand : graph[k].operands) reads[k] = reads[k] || reads[operand];
    }
    Symbols gaps;
    for (const Indices& nodes : {graph.kinks(), graph.jumps()}) {
      for (const Index k : nodes) {
        if (reads[k]) gaps.push_back(graph.difference_at(k));
      }
    }
    return gaps;
  }

  /// The price at which `gap` changes sign, if the asset stays there and the others at their spots.
  std::optional<double> root_on_flat_paths(const Symbol& gap, Index asset,
                                           const Setting& setting) const {
    constexpr double reach = 0.5;  // in the log price; no difference goes so far
    constexpr double rounding = 1e-9;
    const Dynamics& dynamics = *setting.dynamics;
    const Tape tape({gap}, setting.known.values());
    const auto at = [&](double move) {
      Matrix y = Matrix::Zero(1, dynamics.columns + 1);
      const auto log_price = [&](Index a) {
        return std::log(setting.model.spot[a]) + (a == asset ? move : 0);
      };
      for (Index j = 0; j < dynamics.prices; ++j) y(j) = log_price(j % setting.assets());
      for (Index w = 0; w < length(setting.request.monitors); ++w) {
        const PathMonitor& monitor = setting.request.monitors[w];
        y(dynamics.prices + w) = monitor.level ? 1 : log_price(monitor.asset);
      }
      return tape(y)(0);
    };
    double low = -reach;
    double high = reach;
    const auto sign = [&](double move) {
      return at(move) > rounding ? 1 : at(move) < -rounding ? -1 : 0;
    };
    if (sign(low) * sign(high) >= 0) return {};
    const bool rises = at(high) > 0;
    while (high - low > 1e-13) {
      const double middle = (low + high) / 2;
      const bool is_past = (at(middle) > 0) == rises;
      (is_past ? high : low) = middle;
    }
    return spot_ * std::exp(low);
  }

  double spot_;
  double below_ = 0, above_ = infinity;
};

}  // namespace lowvar::detail
