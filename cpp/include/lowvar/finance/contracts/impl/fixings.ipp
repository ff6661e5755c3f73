#pragma once

#include "lowvar/finance/contracts/fixings.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void require_dates(Index count) {
  constexpr Index most = 65'536;
  require(count <= most, "a contract can have at most ", most, " dates, not ", count,
          "; each takes a dimension of the sampler");
}

LOWVAR_INLINE void require_years(double time, const std::string& name) {
  require(!(time < 0), name, " is ", time,
          ", before today; give a fixing that was made as a number, or in past");
  require(time < infinity, name, " is ", time, ", but must be a finite time in years");
}

LOWVAR_INLINE Symbol Fixings::price(double time, Index asset) {
  require_years(time, "the date of a price");
  require(asset >= 0 && asset < assets_, "asset ", asset, " is out of range: there are ", assets_,
          ", numbered from 0");
  if (time <= same_time && today_.size() > 0) return today_[asset];
  const double date = date_of(time);
  const auto [entry, inserted] = by_date_[date].try_emplace(asset);
  if (inserted) entry->second = new_input({date, asset});
  require_dates(length(by_date_));
  return entry->second;
}

LOWVAR_INLINE Symbols Fixings::prices(double time) {
  Symbols all(assets_);
  for (Index a = 0; a < assets_; ++a) all[a] = price(time, a);
  return all;
}

LOWVAR_INLINE Symbols Fixings::path(const Vector& times) {
  require(assets_ == 1, "this product is on one asset, but the model has ", assets_,
          "; use Basket or Contract");
  Symbols all(times.size());
  for (Index k = 0; k < times.size(); ++k) all[k] = price(times[k], 0);
  return all;
}

LOWVAR_INLINE Symbol Fixings::monitored(PathMonitor monitor) {
  price(monitor.from, monitor.asset);
  Symbol last = price(monitor.to, monitor.asset);
  require(monitor.from <= monitor.to + same_time,
          "the lowest or highest price needs a start no later than its end, not ", monitor.from,
          " and ", monitor.to);
  monitor.from = monitor.from <= same_time ? 0 : date_of(monitor.from);
  monitor.to = date_of(monitor.to);
  if (monitor.to <= monitor.from + same_time) return last;
  const auto [entry, inserted] = monitors_.try_emplace(monitor);
  if (inserted) entry->second = new_input({monitor.to, monitor.asset, monitor});
  return entry->second;
}

LOWVAR_INLINE Symbol Fixings::input_for(const Fixing& fixing) {
  return fixing.monitor ? monitored(*fixing.monitor) : price(fixing.time, fixing.asset);
}

LOWVAR_INLINE Symbol Fixings::new_input(const Fixing& fixing) {
  fixings_.push_back(fixing);
  return recorder_.input(length(fixings_) - 1);
}

LOWVAR_INLINE std::vector<double> Fixings::times_known(const Graph& graph) const {
  std::vector<double> times(graph.size(), 0);
  for (const Index k : graph.live()) {
    if (graph[k].op == Op::input) times[k] = fixings_[graph[k].slot].time;
    for (const Index operand : graph[k].operands) times[k] = std::max(times[k], times[operand]);
  }
  return times;
}

LOWVAR_INLINE Vector Fixings::dates() const {
  std::vector<double> all = map_vector(by_date_, [](const auto& date) { return date.first; });
  if (all.empty()) all.push_back(1);
  return Vector::Map(all.data(), length(all));
}

LOWVAR_INLINE double Fixings::date_of(double time) const {
  const auto date = by_date_.lower_bound(time - same_time);
  return date == by_date_.end() || date->first > time + same_time ? time : date->first;
}

}  // namespace lowvar::detail
