// What every contract offers: payments, as formulas in the prices on dates.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/finance/contracts/fixings.hpp"

namespace lowvar {
namespace detail {

struct Payment {
  double time;
  Symbol amount;
};

/// A payment that is a function of some prices, and no formula.
struct OpaquePayment {
  double time;
  Function amount;
  Symbols prices;
};

/// The holder may take `amount` at this time, in place of all later offers.
struct Offer {
  double time;
  Symbol amount;
  Symbols regressors = {};  // for the value of waiting; if there are none, they are chosen
};

/// max(sign (price - strike), 0)
struct Vanilla {
  double strike, sign;

  Symbol on(const Symbol& price) const;
};

/// Something like a contract whose price is known: a linear function of the prices, or, where the
/// model can price it, an option on that.
struct Likeness {
  Symbol underlying;
  std::optional<Vanilla> option = {};
  bool itself = false;  // the contract is that option
};

/// What must happen for a claim to pay, if it is known.
enum class Trigger : std::uint8_t {
  unknown,
  underlying,  // that of its likeness moves far enough in one direction
  any_price    // the price on any one date passes the strike of its likeness
};

/// One thing to be priced.
struct Claim {
  std::vector<Payment> payments;
  std::vector<OpaquePayment> opaque = {};
  std::optional<Likeness> likeness = {};  // if there is none, controls are sought in the payments
  Trigger trigger = Trigger::unknown;
  std::vector<Offer> offers = {};  // they become payments once there is a rule for taking them

  /// Everything in it that may depend on a watch.
  std::vector<Symbol*> formulas();

  double last_time() const;
};

/// Contracts on shared prices.
struct Book {
  Fixings fixings;
  std::vector<Claim> claims = {};
  std::vector<Diagnostic> doubts = {};

  bool any_offers() const;
};

}  // namespace detail

namespace finance {

/// Holds any of the classes derived from it.
class Product {
 protected:
  /// `enter` adds the product's claims to a book.
  explicit Product(std::function<void(detail::Book&)> enter) : impl_(std::move(enter)) {}

 private:
  friend detail::Access;
  std::function<void(detail::Book&)> impl_;
};

}  // namespace finance
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/book.ipp"
#endif
