#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/finance/contracts/option_terms.hpp"

namespace lowvar {
namespace finance {

LOWVAR_INLINE Strikes::Strikes(double strike) : impl_(Vector::Constant(1, strike)) {}

}  // namespace finance

namespace detail {

LOWVAR_INLINE Calendar::Calendar(Vector dates, std::optional<double> paid)
    : times(std::move(dates)) {
  for (Index k = 0; k < times.size(); ++k) {
    require_years(times[k], text("times[", k, "]"));
    require(k == 0 || times[k] >= times[k - 1], "times must be increasing, but times[", k, "] is ",
            times[k]);
  }
  payment = paid.value_or(last());
  require(payment >= last() - same_time && payment < infinity,
          "payment must be a time in years, no earlier than the last date (", last(), "), not ",
          payment);
}

LOWVAR_INLINE Calendar Calendar::at(double expiry, std::optional<double> paid) {
  require_years(expiry, "expiry");
  return {Vector::Constant(1, expiry), paid};
}

LOWVAR_INLINE Calendar Calendar::with_dates(const Vector& dates, std::optional<double> paid) {
  require(dates.size() > 0, "times must hold at least one time");
  return {dates, paid};
}

LOWVAR_INLINE Symbols watched_prices(Fixings& fixings, const Calendar& calendar,
                                     finance::Watching watching, double side) {
  if (watching == finance::Watching::on_dates) return fixings.path(calendar.times);
  return {fixings.watched({0, calendar.last(), 0, side})};
}

LOWVAR_INLINE std::vector<Vanilla> vanillas(const finance::Strikes& strikes, finance::Right right) {
  const Vector& all = impl(strikes);
  require(all.size() >= 1 && all.size() <= 512, "strike must hold from 1 to 512 strikes, not ",
          all.size());
  require_finite(all, "strike");
  std::vector<Vanilla> each;
  each.reserve(all.size());
  for (const double strike : all) {
    each.push_back({strike, right == finance::Right::call ? 1.0 : -1.0});
  }
  return each;
}

LOWVAR_INLINE std::vector<Vanilla> price_vanillas(const finance::Strikes& strikes,
                                                  finance::Right right) {
  for (const double k : impl(strikes)) require(!(k < 0), "strike must not be negative, but is ", k);
  return vanillas(strikes, right);
}

LOWVAR_INLINE Vector checked_prices(Vector prices, const char* name) {
  require_finite(prices, name);
  for (const double x : prices) require(x > 0, name, " must be positive, not ", x);
  return prices;
}

LOWVAR_INLINE Claim option_claim(const Calendar& calendar, const Symbol& amount,
                                 Likeness likeness) {
  return {{{calendar.payment, amount}}, {}, std::move(likeness), Trigger::underlying};
}

}  // namespace detail
}  // namespace lowvar
