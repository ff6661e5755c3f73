// The prices that contracts have asked for, each an input of one formula.
#pragma once

#include <map>

#include "lowvar/finance/market/watch.hpp"
#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

void require_years(double time, const std::string& name);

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

  Symbol price(double time, Index asset);

  Symbols prices(double time);

  /// Of the only asset.
  Symbols path(const Vector& times);

  Symbol watched(Watch watch);

  /// What another record asked for.
  Symbol same_as(const Fixing& fixing);

  /// A new input, whatever was asked before.
  Symbol another(const Fixing& fixing);

  /// When each node of a formula in these prices is known.
  std::vector<double> times_known(const Graph& graph) const;

  /// A contract without dates gets one, so that there is something to simulate.
  Vector dates() const;

 private:
  double date_of(double time) const;

  Index assets_;
  Vector today_;
  Recorder recorder_;
  std::map<double, std::map<Index, Symbol>> by_date_;
  std::map<Watch, Symbol> watches_;
  std::vector<Fixing> fixings_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/fixings.ipp"
#endif
