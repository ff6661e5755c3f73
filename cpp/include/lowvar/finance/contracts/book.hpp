// The internal form of every contract: payments, as formulas in the price fixings.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/diagnostics/causes.hpp"
#include "lowvar/finance/contracts/fixings.hpp"

namespace lowvar {
namespace detail {

struct Payment {
  double time;
  Symbol amount;
};

/// A payment computed by a user's function, which is not recorded.
struct BlackBoxPayment {
  double time;
  Function amount;
  Symbols prices;
};

/// The holder may take `amount` at this time, and so give up all later exercise dates.
struct ExerciseDate {
  double time;
  Symbol amount;
  Symbols regressors = {};  // for the continuation value; if empty, they are chosen
};

/// max(sign (price - strike), 0)
struct Vanilla {
  double strike, sign;

  Symbol on(const Symbol& price) const;
};

/// A similar contract with a known price, to serve as a control variate: a linear function of the
/// prices or, if the model can price it, an option on that.
struct Proxy {
  Symbol underlying;
  std::optional<Vanilla> option = {};
  bool is_contract = false;  // the contract is exactly that option
};

/// A control variate, with its known mean.
struct Control {
  Symbol value = 0, mean = 0;
  double error = 0;  // of the mean, if larger than rounding
};

/// The event on which a claim pays. Importance sampling needs it.
enum class Trigger : std::uint8_t {
  unknown,
  underlying,  // the proxy's underlying moves far enough in one direction
  any_price    // the price on any one date passes the proxy's strike
};

/// One contract with one strike.
struct Claim {
  std::vector<Payment> payments;
  std::vector<BlackBoxPayment> black_box = {};
  std::optional<Proxy> proxy = {};  // if empty, proxies are sought in the payments
  Trigger trigger = Trigger::unknown;
  std::vector<ExerciseDate> exercise_dates = {};  // an exercise policy turns these into payments

  /// Every formula that may depend on a monitor.
  std::vector<Symbol*> formulas();

  double last_time() const;
};

/// Contracts on shared fixings.
struct Book {
  Fixings fixings;
  std::vector<Claim> claims = {};
  Findings findings = {};

  bool has_early_exercise() const;
};

}  // namespace detail

namespace finance {

/// The base of all contracts. Any of them can be copied into it without loss.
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
