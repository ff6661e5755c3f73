// A payment that any function computes. The library cannot look inside it.
#pragma once

#include "lowvar/finance/contracts/option_terms.hpp"

namespace lowvar::finance {

/// Any function of the prices, where coordinate k * assets + a is asset a at times[k].
class Payoff : public Product {
 public:
  Payoff(const Function& payoff, const Vector& times, std::optional<double> payment = {})
      : Product(
            [payoff, calendar = detail::Calendar::with_dates(times, payment)](detail::Book& book) {
              detail::require(static_cast<bool>(payoff), "the payoff is missing");
              detail::Symbols prices;
              for (const double time : calendar.times) {
                const detail::Symbols more = book.fixings.prices(time);
                prices.insert(prices.end(), more.begin(), more.end());
              }
              book.claims.push_back({{},
                                     {{calendar.payment, payoff, prices}},
                                     detail::Likeness{mean(book.fixings.prices(calendar.last()))}});
            }) {}
};

}  // namespace lowvar::finance
