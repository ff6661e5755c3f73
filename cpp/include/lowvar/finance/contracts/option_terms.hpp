// What the listed options share. Each pays once: at its last date, or at a later `payment`.
#pragma once

#include "lowvar/finance/contracts/book.hpp"

namespace lowvar {
namespace finance {

/// To buy or to sell.
enum class Right : std::uint8_t { call, put };
/// When a barrier or an extreme is looked at.
enum class Watching : std::uint8_t { on_dates, continuous };

/// One strike, or several to be priced on shared paths.
class Strikes {
 public:
  Strikes(double strike);
  template <class Array>
  Strikes(const Eigen::MatrixBase<Array>& strikes) : impl_(strikes) {}

 private:
  friend detail::Access;
  Vector impl_;
};

}  // namespace finance

namespace detail {

/// The dates on which prices are read, of which two may be the same, and the date of payment.
struct Calendar {
  Vector times;
  double payment;

  Calendar(Vector dates, std::optional<double> paid);

  static Calendar at(double expiry, std::optional<double> paid);
  static Calendar with_dates(const Vector& dates, std::optional<double> paid);

  double last() const { return times.size() > 0 ? times[times.size() - 1] : 0; }
};

/// The prices among which the highest is sought, or for a side of -1 the lowest.
Symbols watched_prices(Fixings& fixings, const Calendar& calendar, finance::Watching watching,
                       double side);

std::vector<Vanilla> vanillas(const finance::Strikes& strikes, finance::Right right);

/// For options on something positive.
std::vector<Vanilla> price_vanillas(const finance::Strikes& strikes, finance::Right right);

Vector checked_prices(Vector prices, const char* name);

Claim option_claim(const Calendar& calendar, const Symbol& amount, Likeness likeness);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/option_terms.ipp"
#endif
