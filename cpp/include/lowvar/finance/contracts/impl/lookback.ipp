#pragma once

#include "lowvar/finance/contracts/lookback.hpp"

namespace lowvar {
namespace detail {

struct LookbackTerms {
  std::vector<Vanilla> options;  // none for a floating strike
  Calendar calendar;
  finance::Right right;
  Vector past;
  finance::Watching watching;

  void operator()(Book& book) const {
    const bool call = right == finance::Right::call;
    const Symbol last = book.fixings.path(calendar.times.tail(1))[0];
    Symbols prices =
        watched_prices(book.fixings, calendar, watching, call == options.empty() ? -1 : 1);
    // With the constants last, the rest are compared by their logarithms.
    std::reverse(prices.begin(), prices.end());
    prices.insert(prices.end(), past.begin(), past.end());
    if (options.empty()) {
      const Symbol gain = call ? last - min(prices) : max(prices) - last;
      book.claims.push_back({{{calendar.payment, gain}}, {}, Likeness{last}});
    }
    for (const Vanilla& option : options) {
      const Symbol best = call ? max(prices) : min(prices);
      book.claims.push_back(option_claim(calendar, option.on(best), {last, option}));
      book.claims.back().trigger = Trigger::any_price;
    }
  }
};

}  // namespace detail

namespace finance {

LOWVAR_INLINE Lookback::Lookback(const std::optional<Strikes>& strike, const Vector& times,
                                 Right right, const Vector& past, std::optional<double> payment,
                                 Watching watching)
    : Product(detail::LookbackTerms{
          strike ? detail::price_vanillas(*strike, right) : std::vector<detail::Vanilla>(),
          detail::Calendar::with_dates(times, payment), right,
          detail::checked_prices(past, "past fixings"), watching}) {}

}  // namespace finance
}  // namespace lowvar
