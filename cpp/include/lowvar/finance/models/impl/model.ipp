#pragma once

#include "lowvar/finance/models/model.hpp"
#include "lowvar/finance/stepping/stepped_dynamics.hpp"
#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

inline Symbols prices_in(const finance::Model& model, const finance::Model::State& state) {
  require(length(state) >= model.assets, "the state must start with the prices of the ",
          model.assets, " assets, but it has ", state.size(), " entries");
  return {state.begin(), state.begin() + model.assets};
}

class UserModelStepper {
 public:
  UserModelStepper(const finance::Model& model, ModelRecorder recorder, const PathRequest& request)
      : model_(model),
        request_(request),
        recorder_(std::move(recorder)),
        grid_(request, {}, stepping()),
        noise_(recorder_.noise({grid_.times(), model.factors})),
        empty_path_(request, grid_, recorder_),
        rate_(recorder_.curve("rate", model.rate)) {
    for (const auto& entry : model.parameters) {
      parameters_[entry.first] = recorder_.number(entry.first);
    }
  }

  std::shared_ptr<const Dynamics> dynamics() const {
    return on_both_grids(grid_, [this](const Steps& steps) {
      const Observer path = path_on(steps);
      for (const Symbol& column : path.columns()) recorder_.recorder().require_own(column);
      const auto one = std::make_shared<SteppedDynamics>(
          path, Symbols(), recorder_, request_,
          "the model's prices must stay positive and finite, but one did not");
      one->rate = rate_.shape;
      one->continuous = Graph(path.columns()).jumps().empty();
      return one;
    });
  }

 private:
  using State = finance::Model::State;

  /// Continuous monitoring needs short steps even if the scheme is exact.
  std::optional<StepPolicy> stepping() const {
    if (model_.exact && request_.monitors.empty()) return {};
    return StepPolicy::of(model_.steps_per_year);
  }

  Observer path_on(const Steps& steps) const {
    Observer path = empty_path_;
    State state = model_.start(parameters_);
    for (const Step& step : steps) {
      poll_interrupt();
      Symbols noise(model_.factors);
      for (Index f = 0; f < model_.factors; ++f) noise[f] = noise_.change(step.from, step.to, f);
      const State before = std::exchange(state, advanced(state, step, noise));
      if (path.monitors()) bridge(step, before, state, path);
      if (step.ends_date) {
        path.observe(log_prices(state), {state.begin() + model_.assets, state.end()});
      }
    }
    return path;
  }

  State advanced(State state, const Step& step, const Symbols& noise) const {
    model_.advance(parameters_, {step.from, step.length, rate_.integral(step.from, step.to), noise},
                   state);
    return state;
  }

  Symbols log_prices(const State& state) const {
    Symbols logs = prices_in(model_, state);
    for (Symbol& price : logs) price = log(price);
    return logs;
  }

  /// Estimates the variance of a step by moving each factor one standard deviation either way.
  void bridge(const Step& step, const State& before, const State& after, Observer& path) const {
    Symbols variances(model_.assets);
    for (Index f = 0; f < model_.factors; ++f) {
      const auto moved = [&](double deviations) {
        Symbols noise(model_.factors);
        noise[f] = deviations * std::sqrt(step.length);
        return log_prices(advanced(before, step, noise));
      };
      const Symbols up = moved(1);
      const Symbols down = moved(-1);
      for (Index a = 0; a < model_.assets; ++a) variances[a] += pow((up[a] - down[a]) / 2, 2);
    }
    for (Index a = 0; a < model_.assets; ++a) {
      path.monitor(a, step, {log(before[a]), log(prices_in(model_, after)[a]), variances[a]});
    }
  }

  const finance::Model& model_;
  const PathRequest& request_;
  ModelRecorder recorder_;
  TimeGrid grid_;
  RecordedNoise noise_;
  Observer empty_path_;
  RecordedCurve rate_;
  finance::Model::Parameters parameters_;
};

LOWVAR_INLINE AnyModel any_model(const finance::Model& model) {
  require(model.start && model.advance, "a Model needs its functions start and advance");
  require(model.assets >= 1 && model.factors >= 1,
          "a Model needs at least 1 asset and 1 factor, not ", model.assets, " and ",
          model.factors);
  require(model.steps_per_year >= 0, "steps_per_year must not be negative, but is ",
          model.steps_per_year);
  AnyModel any;
  finance::Model::Parameters numbers;
  for (const auto& [name, value] : model.parameters) {
    require(name != "rate", "the key \"rate\" is that of the field rate; rename the parameter");
    require(std::isfinite(value), "the parameter \"", name, "\" must be finite, not ", value);
    any.parameters.add(name, value);
    numbers[name] = value;
  }
  any.parameters.add_curve("rate", model.rate);
  any.spot.resize(model.assets);
  const Symbols today = prices_in(model, model.start(numbers));
  for (Index a = 0; a < model.assets; ++a) {
    any.spot[a] = impl(today[a]).value();
    require(any.spot[a] > 0, "start must give positive prices, not ", any.spot[a]);
  }
  any.on = [model, own = any.parameters](const Vector& values, const PathRequest& request) {
    return UserModelStepper(model, {own, values}, request).dynamics();
  };
  any.volatility_direction = [own = any.parameters](Index) -> Vector {
    return Vector::Unit(own.values.size(), own["volatility"].first);
  };
  any.findings += check_rate_units(model.rate, "rate");
  return any;
}

}  // namespace lowvar::detail
