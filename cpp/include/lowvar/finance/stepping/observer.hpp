// Collects what was asked of a path while a model steps through it.
#pragma once

#include <map>

#include "lowvar/finance/stepping/brownian_bridge.hpp"
#include "lowvar/finance/stepping/model_recorder.hpp"
#include "lowvar/finance/stepping/time_grid.hpp"

namespace lowvar::detail {

class Observer {
 public:
  Observer(const PathRequest& asked, const TimeGrid& grid, ModelRecorder& recorder)
      : asked_(asked), watched_(asked.watches.size()) {
    for (const Watch& watch : asked.watches) {
      if (!watch.level) factors_.try_emplace(watch.kind(), length(factors_));
    }
    noise_ = recorder.noise({grid.times(), length(factors_), true});
  }

  bool watches() const { return !watched_.empty(); }

  void watch(Index asset, const Step& step, const BrownianBridge& bridge) {
    for (Index w = 0; w < length(watched_); ++w) {
      const Watch& watch = asked_.watches[w];
      if (watch.asset != asset || !watch.covers(step.from, step.to)) continue;
      std::optional<Symbol>& so_far = watched_[w];
      if (watch.level) {
        so_far = so_far.value_or(1) * bridge.chance_short_of(std::log(*watch.level), watch.side);
      } else {
        const Symbol own = bridge.extreme(
            watch.side, noise_.normal(step.from, step.to, factors_.at(watch.kind())));
        so_far = !so_far ? own : watch.side > 0 ? max(*so_far, own) : min(*so_far, own);
      }
    }
  }

  /// The log price fell to `after`. A watch that goes on sees that at the start of its next bridge.
  void drop(Index asset, double time, const Symbol& after) {
    for (Index w = 0; w < length(watched_); ++w) {
      const Watch& watch = asked_.watches[w];
      if (watch.asset != asset || watch.side > 0 || std::abs(watch.to - time) > same_time) continue;
      Symbol& so_far = watched_[w].value();
      so_far = watch.level ? so_far * (after > std::log(*watch.level)) : min(so_far, after);
    }
  }

  /// On each date in turn.
  void observe(const Symbols& log_prices, const Symbols& states, const Symbols& loadings = {}) {
    append(log_prices_, log_prices);
    if (asked_.restarts) append(states_, states);
    append(loadings_, loadings);
  }
  void add_score(const Symbol& more) { score_ = score_.value_or(0) + more; }

  Symbols columns() const {
    Symbols all = log_prices_;
    for (const std::optional<Symbol>& one : watched_) all.push_back(one.value());
    append(all, states_);
    append(all, loadings_);
    if (score_) all.push_back(*score_);
    return all;
  }

  void describe(Dynamics& dynamics) const {
    dynamics.prices = length(log_prices_);
    dynamics.states = length(states_) / asked_.dates.size();
    dynamics.observed = dynamics.prices + length(watched_) + length(states_);
    dynamics.columns = dynamics.observed + length(loadings_);
    if (!loadings_.empty()) dynamics.loadings = dynamics.observed;
    if (score_) dynamics.score = dynamics.columns++;
  }

 private:
  static void append(Symbols& to, const Symbols& more) {
    to.insert(to.end(), more.begin(), more.end());
  }

  const PathRequest& asked_;
  std::map<std::pair<Index, double>, Index> factors_;  // of the noise, by the kind of watch
  RecordedNoise noise_;
  std::vector<std::optional<Symbol>> watched_;
  Symbols log_prices_, states_, loadings_;
  std::optional<Symbol> score_;
};

}  // namespace lowvar::detail
