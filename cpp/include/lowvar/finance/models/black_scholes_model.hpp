// Black-Scholes under the common interface: by its own kernels, or as a record where there are
// jumps, cash dividends, watches or restarts.
#pragma once

#include "lowvar/finance/models/black_scholes.hpp"

namespace lowvar::detail {

AnyModel any_model(const finance::BlackScholes& model);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/black_scholes_model.ipp"
#endif
