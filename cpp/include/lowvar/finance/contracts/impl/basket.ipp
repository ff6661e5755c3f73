#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/finance/contracts/basket.hpp"

namespace lowvar {
namespace detail {

struct BasketTerms {
  std::vector<Vanilla> options;
  Calendar calendar;
  Vector weights;

  void operator()(Book& book) const {
    const Symbols prices = book.fixings.prices(calendar.last());
    require(weights.size() == 0 || weights.size() == length(prices),
            "weights must have one entry for each of the ", prices.size(), " assets, not ",
            weights.size());
    require(weights.size() == 0 || !weights.isZero(0), "weights must not all be 0");
    Symbol basket = weights.size() == 0 ? mean(prices) : 0;
    for (Index a = 0; a < weights.size(); ++a) basket += weights[a] * prices[a];
    for (const Vanilla& option : options) {
      book.claims.push_back(option_claim(calendar, option.on(basket), {basket, option}));
    }
  }
};

}  // namespace detail

namespace finance {

LOWVAR_INLINE Basket::Basket(const Strikes& strike, double expiry, const Vector& weights,
                             Right right, std::optional<double> payment)
    : Product(detail::BasketTerms{detail::vanillas(strike, right),
                                  detail::Calendar::at(expiry, payment), weights}) {
  detail::require_finite(weights, "weights");
}

}  // namespace finance
}  // namespace lowvar
