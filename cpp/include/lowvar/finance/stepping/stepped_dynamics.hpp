// A model that goes step by step. Its steps are recorded, and the record gives the reverse sweep.
#pragma once

#include "lowvar/finance/stepping/observer.hpp"
#include "lowvar/formulas/sweep.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

class SteppedDynamics : public Dynamics {
 public:
  /// `failure` is the error for prices that are not finite.
  SteppedDynamics(const Observer& path, const Symbols& forwards, const ModelRecorder& recorder,
                  const PathRequest& asked, const char* failure)
      : tape_(path.columns(), recorder.values()),
        derived_(recorder.derived()),
        parameters_(recorder.parameters()),
        numbers_(recorder.values().size()),
        failure_(failure) {
    path.describe(*this);
    noises = recorder.noises();
    log_forwards = values_of(forwards);
    if (asked.restarts) record = path.columns();
    if (!asked.derivatives) return;
    sweep_.emplace(path.columns(), recorder.values());
    forwards_.emplace(forwards, recorder.values());
  }

  void evolve(const ConstMatrixRef& brownian, MatrixRef log_prices) const override {
    tape_.evaluate(brownian, log_prices);
    require(log_prices.allFinite(), failure_);
  }

  /// Many contracts have no slope on most paths, and those need no sweep.
  void reverse(const ConstMatrixRef& brownian, MatrixRef adjoints, VectorRef tally) const override {
    thread_local ThreadScratch paths, seeds, unused;
    const Vector sizes = adjoints.cwiseAbs().rowwise().sum();
    Indices rows;
    for (Index i = 0; i < sizes.size(); ++i) {
      if (sizes[i] != 0) rows.push_back(i);
    }
    const Index wanted = length(rows);
    rows.resize(divide_up(wanted, row_multiple) * row_multiple, 0);
    Block some = paths.block(length(rows), brownian.cols());
    Block own = seeds.block(length(rows), adjoints.cols());
    Block by_brownian = unused.block(length(rows), brownian.cols());
    some = brownian(rows, Eigen::indexing::all);
    own = adjoints(rows, Eigen::indexing::all);
    own.bottomRows(length(rows) - wanted).setZero();
    by_brownian.setZero();
    if (wanted > 0) sweep_.value().differentiate(some, own, {by_brownian, tally});
  }

  void reverse_forwards(const Vector& adjoints, VectorRef tally) const override {
    forwards_.value().differentiate_numbers(adjoints, tally);
  }

  Index tally_size() const override { return numbers_; }

  Vector gradient(const Vector& tally) const override {
    Vector all = tally.head(parameters_);
    for (const Derived& d : derived_) d.pullback(tally.segment(d.first, d.size), all);
    return all;
  }

 private:
  Tape tape_;
  std::optional<ReverseSweep> sweep_, forwards_;
  std::vector<Derived> derived_;
  Index parameters_, numbers_;
  const char* failure_;
};

/// Has `walk` record each of the grids.
inline std::shared_ptr<Dynamics> on_both_grids(
    const TimeGrid& grid, const std::function<std::shared_ptr<Dynamics>(const Steps&)>& walk) {
  const std::shared_ptr<Dynamics> dynamics = walk(grid.main);
  if (!grid.check.empty()) dynamics->check = walk(grid.check);
  dynamics->chooses_steps = grid.chosen;
  return dynamics;
}

}  // namespace lowvar::detail
