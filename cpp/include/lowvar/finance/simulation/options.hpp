// Pricing options.
#pragma once

#include "lowvar/domains/brownian.hpp"
#include "lowvar/engine/adapt.hpp"

namespace lowvar::finance {

/// For `price`, `prices`, `greeks` and `sensitivities`.
struct PriceOptions : RunOptions {
  Construction construction = Construction::automatic;
  bool controls = true;     ///< Uses each product's control variate, or finds some.
  bool smooth = true;       ///< Preintegrates the first variable, if it has a closed form.
  bool drift_shift = true;  ///< Importance samples far strikes, if not preintegrated.
  Adapt adapt = {};         ///< As in `integrate`. It replaces the drift shift.
};

}  // namespace lowvar::finance
