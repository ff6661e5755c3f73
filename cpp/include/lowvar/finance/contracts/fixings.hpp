// The prices that contracts have asked for, each an input of one formula.
#pragma once

#include "lowvar/finance/watch.hpp"
#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

inline void require_years(double time, const std::string& name) {
  require(!(time < 0), name, " is ", time,
          ", before today; give a fixing that was made as a number, or in past");
  require(time < infinity, name, " is ", time, ", but must be a finite time in years");
}

class Fixings {
 public:
  struct Fixing {
    double time;  // when it is known
    Index asset;
    std::optional<Watch> watch = {};
  };

  /// If today's prices are given, they are constants.
  Fixings(Index assets, Vector today, Recorder recorder = Recorder())
      : assets_(assets), today_(std::move(today)), recorder_(std::move(recorder)) {}

  Index assets() const { return assets_; }
  const Vector& today() const { return today_; }
  const Recorder& recorder() const { return recorder_; }
  const Fixing& operator[](Index slot) const { return fixings_[slot]; }

  Symbol price(double time, Index asset) {
    require_years(time, "the date of a price");
    require(asset >= 0 && asset < assets_, "asset ", asset, " is out of range: there are ", assets_,
            ", numbered from 0");
    if (time <= same_time && today_.size() > 0) return today_[asset];
    const double date = date_of(time);
    const auto [entry, fresh] = by_date_[date].try_emplace(asset);
    if (fresh) entry->second = another({date, asset});
    return entry->second;
  }

  Symbols prices(double time) {
    Symbols all(assets_);
    for (Index a = 0; a < assets_; ++a) all[a] = price(time, a);
    return all;
  }

  /// Of the only asset.
  Symbols path(const Vector& times) {
    require(assets_ == 1, "this product is on one asset, but the model has ", assets_,
            "; use Basket or Contract");
    Symbols all(times.size());
    for (Index k = 0; k < times.size(); ++k) all[k] = price(times[k], 0);
    return all;
  }

  Symbol watched(Watch watch) {
    price(watch.from, watch.asset);
    Symbol last = price(watch.to, watch.asset);
    require(watch.from <= watch.to + same_time,
            "the lowest or highest price needs a start no later than its end, not ", watch.from,
            " and ", watch.to);
    watch.from = watch.from <= same_time ? 0 : date_of(watch.from);
    watch.to = date_of(watch.to);
    if (watch.to <= watch.from + same_time) return last;
    const auto [entry, fresh] = watches_.try_emplace(watch);
    if (fresh) entry->second = another({watch.to, watch.asset, watch});
    return entry->second;
  }

  /// What another record asked for.
  Symbol same_as(const Fixing& fixing) {
    return fixing.watch ? watched(*fixing.watch) : price(fixing.time, fixing.asset);
  }

  /// A new input, whatever was asked before.
  Symbol another(const Fixing& fixing) {
    fixings_.push_back(fixing);
    return recorder_.input(length(fixings_) - 1);
  }

  /// When each node of a formula in these prices is known.
  std::vector<double> times_known(const Graph& graph) const {
    std::vector<double> times(graph.size(), 0);
    for (const Index k : graph.live()) {
      if (graph[k].op == Op::input) times[k] = fixings_[graph[k].slot].time;
      for (const Index operand : graph[k].operands) times[k] = std::max(times[k], times[operand]);
    }
    return times;
  }

  /// A contract without dates gets one, so that there is something to simulate.
  Vector dates() const {
    std::vector<double> all;
    all.reserve(by_date_.size());
    for (const auto& date : by_date_) all.push_back(date.first);
    if (all.empty()) all.push_back(1);
    return Vector::Map(all.data(), length(all));
  }

 private:
  double date_of(double time) const {
    const auto date = by_date_.lower_bound(time - same_time);
    return date == by_date_.end() || date->first > time + same_time ? time : date->first;
  }

  Index assets_;
  Vector today_;
  Recorder recorder_;
  std::map<double, std::map<Index, Symbol>> by_date_;
  std::map<Watch, Symbol> watches_;
  std::vector<Fixing> fixings_;
};

}  // namespace lowvar::detail
