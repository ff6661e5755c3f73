#pragma once

#include "lowvar/finance/contracts/asian.hpp"

namespace lowvar {
namespace detail {

struct AsianTerms {
  std::vector<Vanilla> options;
  Calendar calendar;
  finance::Average average;
  Vector past;

  void operator()(Book& book) const {
    const double count = real(calendar.times.size() + past.size());
    Symbols prices = book.fixings.path(calendar.times);
    const Symbol arithmetic = (sum(prices) + past.sum()) * (1 / count);
    if (average == finance::Average::arithmetic) {
      for (const Vanilla& option : options) {
        book.claims.push_back(option_claim(calendar, option.on(arithmetic), {arithmetic, option}));
      }
      return;
    }
    for (Symbol& price : prices) price = log(price);
    const Symbol geometric = exp((sum(prices) + past.array().log().sum()) / count);
    for (const Vanilla& option : options) {
      book.claims.push_back(option_claim(calendar, option.on(geometric), {arithmetic}));
    }
  }
};

}  // namespace detail

namespace finance {

LOWVAR_INLINE Asian::Asian(const Strikes& strike, const Vector& times, Right right, Average average,
                           const Vector& past, std::optional<double> payment)
    : Product(detail::AsianTerms{detail::price_vanillas(strike, right),
                                 {times, payment},
                                 average,
                                 detail::checked_prices(past, "past fixings")}) {
  detail::require(times.size() + past.size() > 0, "times or past must hold at least one fixing");
}

}  // namespace finance
}  // namespace lowvar
