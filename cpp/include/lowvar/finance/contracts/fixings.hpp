// The prices that contracts observe. Each is an input of one shared formula.
#pragma once

#include <map>

#include "lowvar/finance/market/monitor.hpp"
#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

void require_dates(Index count);
void require_years(double time, const std::string& name);

class Fixings {
 public:
  struct Fixing {
    double time;  // when it becomes known
    Index asset;
    std::optional<PathMonitor> monitor = {};
  };

  /// If today's prices are given, they are constants.
  Fixings(Index assets, Vector today, Recorder recorder = Recorder())
      : assets_(assets), today_(std::move(today)), recorder_(std::move(recorder)) {}

  Index assets() const { return assets_; }
  const Vector& today() const { return today_; }
  const Recorder& recorder() const { return recorder_; }
  const Fixing& operator[](Index slot) const { return fixings_[slot]; }

  Symbol price(double time, Index asset);
  Symbols prices(double time);

  /// Requires a single asset.
  Symbols path(const Vector& times);

  Symbol monitored(PathMonitor monitor);

  /// This formula's input for a fixing from another record.
  Symbol input_for(const Fixing& fixing);

  /// Always a new input, even if the fixing has one already.
  Symbol new_input(const Fixing& fixing);

  /// The time at which each node of the graph becomes known.
  std::vector<double> times_known(const Graph& graph) const;

  /// A contract without dates gets one, so that there is something to simulate.
  Vector dates() const;

 private:
  double date_of(double time) const;

  Index assets_;
  Vector today_;
  Recorder recorder_;
  std::map<double, std::map<Index, Symbol>> by_date_;
  std::map<PathMonitor, Symbol> monitors_;
  std::vector<Fixing> fixings_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/fixings.ipp"
#endif
