// Options on a sum of assets.
#pragma once

#include "lowvar/finance/contracts/option_terms.hpp"

namespace lowvar::finance {

/// On a weighted sum of the assets; the weights may be negative. Empty weights give the mean.
class Basket : public Product {
 public:
  Basket(const Strikes& strike, double expiry, const Vector& weights = {},
         Right right = Right::call, std::optional<double> payment = {});
};

}  // namespace lowvar::finance

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/basket.ipp"
#endif
