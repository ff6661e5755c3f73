// A user-defined model.
#pragma once

#include <map>

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar {
namespace finance {

/// A time-stepping scheme for a state whose first entries are the asset prices. `start` and
/// `advance` are recorded as a Contract is, which gives the derivative in every parameter. They run
/// on two grids, so that the error includes the discretization bias.
struct Model {
  using Parameters = std::map<std::string, Symbol>;
  using State = std::vector<Symbol>;
  struct Step {
    double time = 0;            ///< The start of the step.
    double length = 0;          ///< In years.
    Symbol interest;            ///< The integral of the rate over the step.
    std::vector<Symbol> noise;  ///< The increment of each independent Brownian motion.
  };

  /// Their names are the keys of the sensitivities. `greeks` needs "spot" and "volatility".
  std::map<std::string, double> parameters;
  Curve rate;
  std::function<State(const Parameters&)> start;
  std::function<void(const Parameters&, const Step&, State&)> advance;
  Index assets = 1;
  Index factors = 1;          ///< Brownian motions, the most important first.
  double steps_per_year = 0;  ///< If 0, they are chosen.
  bool exact = false;         ///< Steps of any length are unbiased, so one per date suffices.
};

}  // namespace finance

namespace detail {

AnyModel any_model(const finance::Model& model);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/model.ipp"
#endif
