// Collects the requested outputs while a model steps along a path.
#pragma once

#include <map>

#include "lowvar/finance/stepping/model_recorder.hpp"
#include "lowvar/finance/stepping/time_grid.hpp"

namespace lowvar::detail {

/// The path of a log price within one step, given its two ends.
struct BrownianBridge {
  Symbol start, end;
  Symbol variance;
  Symbol skew = 0;  // the derivative of the variance in the log price

  /// 1 - e^(-2 a b / variance), where a and b are the distances from the two ends to the level.
  Symbol survival_probability(double level, double side) const {
    const auto room = [&](const Symbol& x) { return max(side > 0 ? level - x : x - level, 0); };
    return 1 - exp(room(start) * room(end) * (-2 / (variance_towards(level) + 1e-100)));
  }

  /// Samples the extreme by inverting that probability at normal_cdf(z).
  Symbol extreme(double side, const Symbol& z) const {
    const Symbol exponent = -2 * log(normal_cdf(-z) + 1e-300);
    const Symbol rise = end - start;
    const auto under = [&](const Symbol& v) {
      return 0.5 * multiply_add(sqrt(multiply_add(exponent, v, rise * rise)), side, start + end);
    };
    return under(variance_towards(under(variance)));
  }

 private:
  /// The effective variance up to a level. If the variance is linear in the log price, the Lamperti
  /// transform gives the mean of the standard deviations at the start and the level.
  Symbol variance_towards(const Symbol& level) const {
    if (impl(skew).is(0)) return variance;
    const Symbol there = multiply_add(multiply_add(start + end, -0.5, level), skew, variance);
    return pow(sqrt(variance) + sqrt(max(there, variance * (1.0 / 16))), 2) * 0.25;
  }
};

class Observer {
 public:
  Observer(const PathRequest& request, const TimeGrid& grid, ModelRecorder& recorder)
      : request_(request), monitored_(request.monitors.size()) {
    for (const PathMonitor& monitor : request.monitors) {
      if (!monitor.level) factors_.try_emplace(monitor.kind(), length(factors_));
    }
    noise_ = recorder.noise({grid.times(), length(factors_), true});
  }

  bool monitors() const { return !monitored_.empty(); }

  void monitor(Index asset, const Step& step, const BrownianBridge& bridge) {
    for (Index w = 0; w < length(monitored_); ++w) {
      const PathMonitor& m = request_.monitors[w];
      if (m.asset != asset || !m.covers(step.from, step.to)) continue;
      std::optional<Symbol>& so_far = monitored_[w];
      if (m.level) {
        so_far = so_far.value_or(1) * bridge.survival_probability(std::log(*m.level), m.side);
      } else {
        const Symbol own =
            bridge.extreme(m.side, noise_.normal(step.from, step.to, factors_.at(m.kind())));
        so_far = !so_far ? own : m.side > 0 ? max(*so_far, own) : min(*so_far, own);
      }
    }
  }

  /// Updates monitors that end on an ex-dividend date. Others see the drop in their next bridge.
  void apply_dividend(Index asset, double time, const Symbol& after) {
    for (Index w = 0; w < length(monitored_); ++w) {
      const PathMonitor& m = request_.monitors[w];
      if (m.asset != asset || m.side > 0 || std::abs(m.to - time) > same_time) continue;
      Symbol& so_far = monitored_[w].value();
      so_far = m.level ? so_far * (after > std::log(*m.level)) : min(so_far, after);
    }
  }

  /// Is called for the dates in order.
  void observe(const Symbols& log_prices, const Symbols& states, const Symbols& loadings = {}) {
    append(log_prices_, log_prices);
    if (request_.nested) append(states_, states);
    append(loadings_, loadings);
  }
  void add_score(const Symbol& more) { score_ = score_.value_or(0) + more; }

  Symbols columns() const {
    Symbols all = log_prices_;
    for (const std::optional<Symbol>& one : monitored_) all.push_back(one.value());
    append(all, states_);
    append(all, loadings_);
    if (score_) all.push_back(*score_);
    return all;
  }

  void describe(Dynamics& dynamics) const {
    dynamics.prices = length(log_prices_);
    dynamics.states = length(states_) / request_.dates.size();
    dynamics.observed = dynamics.prices + length(monitored_) + length(states_);
    dynamics.columns = dynamics.observed + length(loadings_);
    if (!loadings_.empty()) dynamics.loadings = dynamics.observed;
    if (score_) dynamics.score = dynamics.columns++;
  }

 private:
  static void append(Symbols& to, const Symbols& more) {
    to.insert(to.end(), more.begin(), more.end());
  }

  const PathRequest& request_;
  std::map<std::pair<Index, double>, Index> factors_;  // noise factor for each kind of monitor
  RecordedNoise noise_;
  std::vector<std::optional<Symbol>> monitored_;
  Symbols log_prices_, states_, loadings_;
  std::optional<Symbol> score_;
};

}  // namespace lowvar::detail
