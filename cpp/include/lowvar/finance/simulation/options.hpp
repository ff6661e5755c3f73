// What `price` can be asked.
#pragma once

#include "lowvar/domains/brownian.hpp"
#include "lowvar/engine/adapt.hpp"

namespace lowvar::finance {

/// For `price`, `prices`, `greeks` and `sensitivities`.
struct PriceOptions : RunOptions {
  Construction construction = Construction::automatic;
  bool controls = true;     ///< Each product's natural control, or those found in a Contract.
  bool smooth = true;       ///< Integrates out the first coordinate, where that has a closed form.
  bool drift_shift = true;  ///< Without smoothing, aims the paths at a strike far out of the money.
  Adapt adapt = {};         ///< As in `integrate`. It takes the place of the drift shift.
};

}  // namespace lowvar::finance
