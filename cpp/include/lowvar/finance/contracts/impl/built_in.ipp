#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/finance/contracts/built_in.hpp"

namespace lowvar {
namespace detail {

/// The fixing dates, which may repeat, and the payment date.
struct Calendar {
  Vector times;
  double payment;

  Calendar(Vector dates, std::optional<double> paid) : times(std::move(dates)) {
    require_dates(times.size());
    for (Index k = 0; k < times.size(); ++k) {
      require_years(times[k], text("times[", k, "]"));
      require(k == 0 || times[k] >= times[k - 1], "times must be increasing, but times[", k,
              "] is ", times[k]);
    }
    payment = paid.value_or(last());
    require(payment >= last() - same_time && payment < infinity,
            "payment must be a time in years, no earlier than the last date (", last(), "), not ",
            payment);
  }

  static Calendar at(double expiry, std::optional<double> paid) {
    require_years(expiry, "expiry");
    return {Vector::Constant(1, expiry), paid};
  }

  static Calendar with_dates(const Vector& dates, std::optional<double> paid) {
    require(dates.size() > 0, "times must hold at least one time");
    return {dates, paid};
  }

  double last() const { return times.size() > 0 ? times[times.size() - 1] : 0; }
};

/// The candidates for the maximum (side 1) or the minimum (side -1).
inline Symbols monitored_prices(Fixings& fixings, const Calendar& calendar,
                                finance::Watching watching, double side) {
  if (watching == finance::Watching::on_dates) return fixings.path(calendar.times);
  return {fixings.monitored({0, calendar.last(), 0, side})};
}

inline std::vector<Vanilla> vanillas(const finance::Strikes& strikes, finance::Right right) {
  const Vector& all = impl(strikes);
  require(all.size() >= 1 && all.size() <= 512, "strike must hold from 1 to 512 strikes, not ",
          all.size());
  require_finite(all, "strike");
  const double sign = right == finance::Right::call ? 1 : -1;
  return map_vector(all, [sign](double strike) { return Vanilla{strike, sign}; });
}

/// For an underlying that cannot be negative.
inline std::vector<Vanilla> price_vanillas(const finance::Strikes& strikes, finance::Right right) {
  for (const double k : impl(strikes)) require(!(k < 0), "strike must not be negative, but is ", k);
  return vanillas(strikes, right);
}

inline Vector checked_prices(Vector prices, const char* name) {
  require_finite(prices, name);
  for (const double x : prices) require(x > 0, name, " must be positive, not ", x);
  return prices;
}

inline Claim option_claim(const Calendar& calendar, const Symbol& amount, Proxy proxy) {
  return {{{calendar.payment, amount}}, {}, std::move(proxy), Trigger::underlying};
}

struct EuropeanTerms {
  std::vector<Vanilla> options;
  Calendar calendar;
  bool digital;

  void operator()(Book& book) const {
    const Symbol last = book.fixings.path(calendar.times)[0];
    for (const Vanilla& option : options) {
      if (digital) {
        const Symbol pays = option.sign > 0 ? last > option.strike : last < option.strike;
        book.claims.push_back(option_claim(calendar, pays, {last}));
      } else {
        book.claims.push_back(option_claim(calendar, option.on(last), {last, option, true}));
      }
    }
  }
};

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

struct BarrierTerms {
  std::vector<Vanilla> options;
  Calendar calendar;
  double barrier;
  finance::Knock knock;
  finance::Watching watching;

  void operator()(Book& book) const {
    const Symbol last = book.fixings.path(calendar.times.tail(1))[0];
    std::optional<Symbol> reached;
    for (const Vanilla& option : options) {
      // An option that pays only beyond its barrier is a vanilla, or is worthless.
      const bool certain = option.sign == side() && side() * (option.strike - barrier) >= 0;
      if (!certain && !reached) {
        reached = reaches(monitored_prices(book.fixings, calendar, watching, side()));
      }
      const Symbol hit = certain ? 1 : *reached;
      const Symbol amount = where(knocks_in() ? hit : !hit, option.on(last), 0);
      book.claims.push_back(option_claim(calendar, amount, {last, option}));
    }
    const double spot = book.fixings.today()[0];
    if (watching == finance::Watching::on_dates && calendar.times[0] > same_time &&
        side() * (spot - barrier) > 0) {
      book.findings += {cause::past_barrier, {spot, barrier, calendar.times[0]}};
    }
  }

  double side() const {
    return knock == finance::Knock::up_and_out || knock == finance::Knock::up_and_in ? 1 : -1;
  }
  bool knocks_in() const {
    return knock == finance::Knock::up_and_in || knock == finance::Knock::down_and_in;
  }

  /// Today's price is a constant, so it is compared separately.
  Symbol reaches(Symbols prices) const {
    const auto beyond = [this](const Symbols& some) -> Symbol {
      if (some.empty()) return 0;
      return side() > 0 ? max(some) >= barrier : min(some) <= barrier;
    };
    const auto later = std::find_if(prices.begin(), prices.end(),
                                    [](const Symbol& price) { return impl(price).varies(); });
    return beyond({prices.begin(), later}) | beyond({later, prices.end()});
  }
};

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
        monitored_prices(book.fixings, calendar, watching, call == options.empty() ? -1 : 1);
    // With the constants last, the other prices are compared in logarithms.
    std::reverse(prices.begin(), prices.end());
    prices.insert(prices.end(), past.begin(), past.end());
    if (options.empty()) {
      const Symbol gain = call ? last - min(prices) : max(prices) - last;
      book.claims.push_back({{{calendar.payment, gain}}, {}, Proxy{last}});
    }
    for (const Vanilla& option : options) {
      const Symbol best = call ? max(prices) : min(prices);
      book.claims.push_back(option_claim(calendar, option.on(best), {last, option}));
      book.claims.back().trigger = Trigger::any_price;
    }
  }
};

struct PayoffTerms {
  Function payoff;
  Calendar calendar;

  void operator()(Book& book) const {
    require(static_cast<bool>(payoff), "the payoff is missing");
    Symbols prices;
    for (const double time : calendar.times) {
      for (const Symbol& price : book.fixings.prices(time)) prices.push_back(price);
    }
    const Proxy proxy{mean(book.fixings.prices(calendar.last()))};
    book.claims.push_back({{}, {{calendar.payment, payoff, prices}}, proxy});
  }
};

}  // namespace detail

namespace finance {

LOWVAR_INLINE Strikes::Strikes(double strike) : impl_(Vector::Constant(1, strike)) {}

LOWVAR_INLINE European::European(const Strikes& strike, double expiry, Right right,
                                 std::optional<double> payment)
    : Product(detail::EuropeanTerms{detail::price_vanillas(strike, right),
                                    detail::Calendar::at(expiry, payment), false}) {}

LOWVAR_INLINE Digital::Digital(const Strikes& strike, double expiry, Right right,
                               std::optional<double> payment)
    : Product(detail::EuropeanTerms{detail::price_vanillas(strike, right),
                                    detail::Calendar::at(expiry, payment), true}) {}

LOWVAR_INLINE Asian::Asian(const Strikes& strike, const Vector& times, Right right, Average average,
                           const Vector& past, std::optional<double> payment)
    : Product(detail::AsianTerms{detail::price_vanillas(strike, right),
                                 {times, payment},
                                 average,
                                 detail::checked_prices(past, "past fixings")}) {
  detail::require(times.size() + past.size() > 0, "times or past must hold at least one fixing");
}

LOWVAR_INLINE Basket::Basket(const Strikes& strike, double expiry, const Vector& weights,
                             Right right, std::optional<double> payment)
    : Product(detail::BasketTerms{detail::vanillas(strike, right),
                                  detail::Calendar::at(expiry, payment), weights}) {
  detail::require_finite(weights, "weights");
}

LOWVAR_INLINE Barrier::Barrier(const Strikes& strike, const Vector& times, double barrier,
                               Knock knock, Right right, std::optional<double> payment,
                               Watching watching)
    : Product(detail::BarrierTerms{detail::price_vanillas(strike, right),
                                   detail::Calendar::with_dates(times, payment), barrier, knock,
                                   watching}) {
  detail::checked_prices(Vector::Constant(1, barrier), "barrier");
}

LOWVAR_INLINE Lookback::Lookback(const std::optional<Strikes>& strike, const Vector& times,
                                 Right right, const Vector& past, std::optional<double> payment,
                                 Watching watching)
    : Product(detail::LookbackTerms{
          strike ? detail::price_vanillas(*strike, right) : std::vector<detail::Vanilla>(),
          detail::Calendar::with_dates(times, payment), right,
          detail::checked_prices(past, "past fixings"), watching}) {}

LOWVAR_INLINE Payoff::Payoff(const Function& payoff, const Vector& times,
                             std::optional<double> payment)
    : Product(detail::PayoffTerms{payoff, detail::Calendar::with_dates(times, payment)}) {}

}  // namespace finance
}  // namespace lowvar
