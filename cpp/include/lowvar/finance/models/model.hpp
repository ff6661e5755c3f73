// A model of your own.
#pragma once

#include <map>

#include "lowvar/finance/models/stepped.hpp"

namespace lowvar::finance {

/// A state that moves step by step, whose first entries are the prices of the assets. `start` and
/// `advance` are recorded as a Contract is, which gives the derivative by every parameter. The
/// error bar leaves out any bias of your time step.
struct Model {
  using Parameters = std::map<std::string, Symbol>;
  using State = std::vector<Symbol>;
  struct Step {
    double time = 0;            ///< At its start.
    double length = 0;          ///< In years.
    Symbol interest;            ///< The integral of the rate over it.
    std::vector<Symbol> noise;  ///< The change in each independent Brownian motion.
  };

  /// Their names are the keys of the sensitivities. `greeks` needs "spot" and "volatility".
  std::map<std::string, double> parameters;
  Curve rate;
  std::function<State(const Parameters&)> start;
  std::function<void(const Parameters&, const Step&, State&)> advance;
  Index assets = 1;
  Index factors = 1;  ///< Brownian motions. Put the one that matters most first.
  double steps_per_year =
      0;  ///< If 0, each step goes from one of the contract's dates to the next.
};

}  // namespace lowvar::finance

namespace lowvar::detail {

inline Symbols prices_in(const finance::Model& model, const finance::Model::State& state) {
  require(length(state) >= model.assets, "the state must start with the prices of the ",
          model.assets, " assets, but it has ", state.size(), " entries");
  return {state.begin(), state.begin() + model.assets};
}

inline std::shared_ptr<const Dynamics> model_on(const finance::Model& model, const Vector& values,
                                                const Vector& dates) {
  StepRecorder steps(values, dates, model.factors, model.steps_per_year);
  finance::Model::Parameters parameters;
  for (const auto& entry : model.parameters) parameters[entry.first] = steps.next_number();
  const RecordedCurve rate = steps.next_curve(model.rate);
  finance::Model::State state = model.start(parameters);
  steps.run(
      [&](const StepRecorder::Step& step) {
        model.advance(parameters,
                      {step.from, step.length, rate.integral(step.from, step.to), step.noise},
                      state);
      },
      [&](double /*date*/) {
        Symbols logs = prices_in(model, state);
        for (Symbol& price : logs) price = log(price);
        return logs;
      });
  const auto dynamics = std::make_shared<SteppedDynamics>(
      steps, rate.shape, "the model's prices must stay positive and finite, but one did not");
  dynamics->continuous = Graph(steps.log_prices()).jumps().empty();
  return dynamics;
}

inline AnyModel any_model(const finance::Model& model) {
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
  any.parameters.add("rate", model.rate.values());
  any.spot.resize(model.assets);
  const Symbols today = prices_in(model, model.start(numbers));
  for (Index a = 0; a < model.assets; ++a) {
    any.spot[a] = impl(today[a]).value();
    require(any.spot[a] > 0, "start must give positive prices, not ", any.spot[a]);
  }
  any.on = [model](const Vector& values, const Vector& dates) {
    return model_on(model, values, dates);
  };
  any.volatility_direction = [own = any.parameters](Index) -> Vector {
    return Vector::Unit(own.values.size(), own["volatility"].first);
  };
  doubt_rates(model.rate, "rate", any);
  return any;
}

}  // namespace lowvar::detail
