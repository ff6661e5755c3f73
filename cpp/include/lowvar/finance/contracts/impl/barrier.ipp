#pragma once

#include "lowvar/finance/contracts/barrier.hpp"

namespace lowvar {
namespace detail {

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
      // An option that pays only beyond its barrier is a plain one, or nothing.
      const bool certain = option.sign == side() && side() * (option.strike - barrier) >= 0;
      if (!certain && !reached) {
        reached = reaches(watched_prices(book.fixings, calendar, watching, side()));
      }
      const Symbol hit = certain ? 1 : *reached;
      const Symbol amount = where(knocks_in() ? hit : !hit, option.on(last), 0);
      book.claims.push_back(option_claim(calendar, amount, {last, option}));
    }
    const double spot = book.fixings.today()[0];
    if (watching == finance::Watching::on_dates && calendar.times[0] > same_time &&
        side() * (spot - barrier) > 0) {
      book.doubts.push_back(
          {"doubtful_input", text("the spot, ", spot, ", is already past the barrier, ", barrier,
                                  ", but is not watched until ", calendar.times[0],
                                  "; if the option has been knocked, start times with 0")});
    }
  }

  double side() const {
    return knock == finance::Knock::up_and_out || knock == finance::Knock::up_and_in ? 1 : -1;
  }
  bool knocks_in() const {
    return knock == finance::Knock::up_and_in || knock == finance::Knock::down_and_in;
  }

  /// Today's price is a constant, so it is compared apart.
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

}  // namespace detail

namespace finance {

LOWVAR_INLINE Barrier::Barrier(const Strikes& strike, const Vector& times, double barrier,
                               Knock knock, Right right, std::optional<double> payment,
                               Watching watching)
    : Product(detail::BarrierTerms{detail::price_vanillas(strike, right),
                                   detail::Calendar::with_dates(times, payment), barrier, knock,
                                   watching}) {
  detail::checked_prices(Vector::Constant(1, barrier), "barrier");
}

}  // namespace finance
}  // namespace lowvar
