// Options on the price at one date.
#pragma once

#include "lowvar/finance/contracts/option_terms.hpp"

namespace lowvar::finance {

/// A call or a put on the price at expiry.
class European : public Product {
 public:
  European(const Strikes& strike, double expiry, Right right = Right::call,
           std::optional<double> payment = {})
      : Product([options = detail::price_vanillas(strike, right),
                 calendar = detail::Calendar::at(expiry, payment)](detail::Book& book) {
          const Symbol last = book.fixings.path(calendar.times)[0];
          for (const detail::Vanilla& option : options) {
            book.claims.push_back(option_claim(calendar, option.on(last), {last, option, true}));
          }
        }) {}
};

/// Pays 1 if it ends in the money.
class Digital : public Product {
 public:
  Digital(const Strikes& strike, double expiry, Right right = Right::call,
          std::optional<double> payment = {})
      : Product([options = detail::price_vanillas(strike, right),
                 calendar = detail::Calendar::at(expiry, payment)](detail::Book& book) {
          const Symbol last = book.fixings.path(calendar.times)[0];
          for (const detail::Vanilla& option : options) {
            const Symbol pays = option.sign > 0 ? last > option.strike : last < option.strike;
            book.claims.push_back(option_claim(calendar, pays, {last}));
          }
        }) {}
};

}  // namespace lowvar::finance
