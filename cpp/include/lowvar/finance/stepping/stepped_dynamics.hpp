// The dynamics of a recorded time-stepping scheme. The record also gives its adjoint.
#pragma once

#include "lowvar/finance/stepping/observer.hpp"
#include "lowvar/formulas/adjoint_tape.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

class SteppedDynamics : public Dynamics {
 public:
  /// `failure` is the error message for prices that are not finite.
  SteppedDynamics(const Observer& path, const Symbols& forwards, const ModelRecorder& recorder,
                  const PathRequest& request, const char* failure)
      : tape_(path.columns(), recorder.values()),
        derived_(recorder.derived()),
        parameters_(recorder.parameters()),
        numbers_(recorder.values().size()),
        failure_(failure) {
    path.describe(*this);
    noises = recorder.noises();
    log_forwards = values_of(forwards);
    if (request.nested) record = path.columns();
    if (!request.derivatives) return;
    adjoint_.emplace(path.columns(), recorder.values());
    forwards_.emplace(forwards, recorder.values());
  }

  void evolve(const ConstMatrixRef& brownian, MatrixRef log_prices) const override {
    tape_.evaluate(brownian, log_prices);
    require(log_prices.allFinite(), failure_);
  }

  /// Skips the paths whose adjoints are all 0, which for many contracts is most of them.
  void reverse(const ConstMatrixRef& brownian, MatrixRef adjoints,
               VectorRef accumulator) const override {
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
    Block brownian_bar = unused.block(length(rows), brownian.cols());
    some = brownian(rows, Eigen::indexing::all);
    own = adjoints(rows, Eigen::indexing::all);
    own.bottomRows(length(rows) - wanted).setZero();
    brownian_bar.setZero();
    if (wanted > 0) adjoint_.value().differentiate(some, own, {brownian_bar, accumulator});
  }

  void reverse_forwards(const Vector& adjoints, VectorRef accumulator) const override {
    forwards_.value().differentiate_numbers(adjoints, accumulator);
  }

  Index accumulator_size() const override { return numbers_; }

  Vector gradient(const Vector& accumulator) const override {
    Vector all = accumulator.head(parameters_);
    for (const Derived& d : derived_) d.pullback(accumulator.segment(d.first, d.size), all);
    return all;
  }

 private:
  Tape tape_;
  std::optional<AdjointTape> adjoint_, forwards_;
  std::vector<Derived> derived_;
  Index parameters_, numbers_;
  const char* failure_;
};

/// Calls `scheme` to record each grid.
inline std::shared_ptr<Dynamics> on_both_grids(
    const TimeGrid& grid, const std::function<std::shared_ptr<Dynamics>(const Steps&)>& scheme) {
  const std::shared_ptr<Dynamics> dynamics = scheme(grid.main);
  if (!grid.check.empty()) dynamics->check = scheme(grid.check);
  dynamics->chooses_steps = grid.chosen;
  return dynamics;
}

}  // namespace lowvar::detail
