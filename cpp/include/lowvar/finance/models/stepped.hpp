// A model that goes step by step. Its steps are recorded, and the record gives the reverse sweep.
#pragma once

#include "lowvar/finance/models/dynamics.hpp"
#include "lowvar/formulas/sweep.hpp"

namespace lowvar::detail {

/// A curve whose nodes are parameters.
struct RecordedCurve {
  finance::Curve shape;
  Symbols nodes;

  Symbol integral(double from, double to) const {
    Symbol total = 0;
    for_each_flat_part(shape, from, to, [&](Index k, double start, double end) {
      total += nodes[k] * (end - start);
    });
    return total;
  }
};

class StepRecorder {
 public:
  struct Step {
    double from, to;
    double length;  // the same for all the steps between two dates, so that they share their terms
    Symbols noise;  // each Brownian motion's change
  };

  /// Equal steps between each two dates, as few as `steps_per_year` allows.
  StepRecorder(Vector values, const Vector& dates, Index factors, double steps_per_year)
      : values_(std::move(values)), dates_(dates), factors_(factors), rate_(steps_per_year) {
    constexpr double most_steps = 1e4;
    require(steps_per_year * dates[dates.size() - 1] <= most_steps,
            "steps_per_year gives more than the limit of ", most_steps, " steps");
  }

  /// The parameters, one after another.
  Symbol next_number() {
    const Index slot = next_++;
    return recorder_.parameter(slot, values_[slot]);
  }
  RecordedCurve next_curve(const finance::Curve& like) {
    const Index count = like.values().size();
    RecordedCurve curve{{like.times(), values_.segment(next_, count)}, Symbols(count)};
    for (Symbol& node : curve.nodes) node = next_number();
    return curve;
  }

  /// Calls `advance` for each step, and on each date takes the `log_prices`.
  void run(const std::function<void(const Step&)>& advance,
           const std::function<Symbols(double date)>& log_prices) {
    Symbols brownian(factors_);
    for (Index k = 0; k < dates_.size(); ++k) {
      const double start = k > 0 ? dates_[k - 1] : 0;
      const double count = std::max(1.0, std::ceil((dates_[k] - start) * rate_ - 1e-9));
      Step step{0, start, (dates_[k] - start) / count, Symbols(factors_)};
      for (Index s = 1; real(s) <= count; ++s) {
        poll_interrupt();
        step.from =
            std::exchange(step.to, real(s) < count ? start + real(s) * step.length : dates_[k]);
        for (Index f = 0; f < factors_; ++f) {
          const Symbol now = recorder_.input(length(grid_) * factors_ + f);
          step.noise[f] = now - std::exchange(brownian[f], now);
        }
        grid_.push_back(step.to);
        advance(step);
      }
      const Symbols logs = log_prices(dates_[k]);
      for (const Symbol& log_price : logs) recorder_.require_own(log_price);
      log_prices_.insert(log_prices_.end(), logs.begin(), logs.end());
    }
  }

  const Vector& values() const { return values_; }
  Index factors() const { return factors_; }
  Vector grid() const { return Vector::Map(grid_.data(), length(grid_)); }
  const Symbols& log_prices() const { return log_prices_; }

 private:
  Recorder recorder_;
  Vector values_, dates_;
  Index factors_;
  double rate_;  // of steps
  Index next_ = 0;
  std::vector<double> grid_;
  Symbols log_prices_;
};

class SteppedDynamics : public Dynamics {
 public:
  /// `failure` is the error for prices that are not finite.
  SteppedDynamics(const StepRecorder& steps, finance::Curve rate_curve, std::string failure)
      : tape_(steps.log_prices(), steps.values()),
        sweep_(steps.log_prices(), steps.values()),
        parameters_(steps.values().size()),
        failure_(std::move(failure)) {
    grid = steps.grid();
    factors = steps.factors();
    prices = tape_.outputs();
    rate = std::move(rate_curve);
  }

  void evolve(const ConstMatrixRef& brownian, MatrixRef log_prices) const override {
    tape_.evaluate(brownian, log_prices);
    require(log_prices.allFinite(), failure_);
  }

  void reverse(const ConstMatrixRef& brownian, MatrixRef adjoints, VectorRef tally) const override {
    thread_local Scratch scratch;
    Block by_brownian = scratch.block(brownian.rows(), brownian.cols());
    by_brownian.setZero();
    sweep_.differentiate(brownian, adjoints, {by_brownian, tally});
  }

  Index tally_size() const override { return parameters_; }

 private:
  Tape tape_;
  ReverseSweep sweep_;
  Index parameters_;
  std::string failure_;
};

}  // namespace lowvar::detail
