// Options on the highest or the lowest price.
#pragma once

#include "lowvar/finance/contracts/option_terms.hpp"

namespace lowvar::finance {

/// On the best of the prices at `times` and the `past` ones. Without a strike, the holder buys at
/// the lowest price or sells at the highest. Continuous watching goes from today to the last time.
class Lookback : public Product {
 public:
  Lookback(const std::optional<Strikes>& strike, const Vector& times, Right right = Right::call,
           const Vector& past = {}, std::optional<double> payment = {},
           Watching watching = Watching::on_dates);
};

}  // namespace lowvar::finance

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/lookback.ipp"
#endif
