// A model of your own.
#pragma once

#include <map>

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar {
namespace finance {

/// A state that moves step by step, whose first entries are the prices of the assets. `start` and
/// `advance` are recorded as a Contract is, which gives the derivative by every parameter. They
/// run on two grids, so the bias of the time step is in the error.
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
  Index factors = 1;          ///< Brownian motions. Put the one that matters most first.
  double steps_per_year = 0;  ///< If 0, they are chosen.
  bool exact = false;         ///< A step of any length has no bias, so it can go from date to date.
};

}  // namespace finance

namespace detail {

AnyModel any_model(const finance::Model& model);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/model.ipp"
#endif
