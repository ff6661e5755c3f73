// Contracts. Each pays once, at its last date.
#pragma once

#include <optional>

#include "lowvar/domains/brownian.hpp"

namespace lowvar {
namespace finance {

enum class Right : std::uint8_t { call, put };
enum class Average : std::uint8_t { arithmetic, geometric };
enum class Knock : std::uint8_t { up_and_out, up_and_in, down_and_out, down_and_in };

/// One strike, or several to be priced on shared paths.
class Strikes {
 public:
  Strikes(double strike) : impl_(Vector::Constant(1, strike)) {}
  template <class Array>
  Strikes(const Eigen::MatrixBase<Array>& strikes) : impl_(strikes) {}

 private:
  friend detail::Access;
  Vector impl_;
};

}  // namespace finance

namespace detail {

struct Terms {
  enum Kind : std::uint8_t {
    european,
    digital,
    arithmetic,
    geometric,
    basket,
    barrier,
    lookback,
    floating_lookback,
    custom
  };
  Kind kind;
  Vector strikes;
  Vector times;
  finance::Right right;
  Vector numbers = {};  // past fixings, basket weights, or the barrier
  finance::Knock knock = finance::Knock::up_and_out;
  Function payoff = {};

  double sign() const { return right == finance::Right::call ? 1 : -1; }
};

}  // namespace detail

namespace finance {

/// Holds any of the classes derived from it.
class Product {
 protected:
  explicit Product(detail::Terms terms) : impl_(std::move(terms)) {
    using namespace detail;
    require_times(impl_.times);
    require(impl_.strikes.size() >= 1 && impl_.strikes.size() <= 512,
            "strike must hold from 1 to 512 strikes, not ", impl_.strikes.size());
    require_finite(impl_.strikes, "strike");
    require_finite(impl_.numbers, "weights, past fixings and a barrier");
    if (impl_.kind == Terms::basket) return;
    for (const double k : impl_.strikes) {
      require(k >= 0, "strike must not be negative, but is ", k);
    }
    for (const double x : impl_.numbers) {
      require(x > 0, "past fixings and a barrier must be positive, not ", x);
    }
  }

 private:
  friend detail::Access;
  detail::Terms impl_;
};

class European : public Product {
 public:
  European(const Strikes& strike, double expiry, Right right = Right::call)
      : Product(
            {detail::Terms::european, detail::impl(strike), Vector::Constant(1, expiry), right}) {}
};

/// Pays 1 if it ends in the money.
class Digital : public Product {
 public:
  Digital(const Strikes& strike, double expiry, Right right = Right::call)
      : Product(
            {detail::Terms::digital, detail::impl(strike), Vector::Constant(1, expiry), right}) {}
};

/// On the average of the `past` fixings and those to come at `times`.
class Asian : public Product {
 public:
  Asian(const Strikes& strike, const Vector& times, Right right = Right::call,
        Average average = Average::arithmetic, const Vector& past = {})
      : Product(
            {average == Average::arithmetic ? detail::Terms::arithmetic : detail::Terms::geometric,
             detail::impl(strike), times, right, past}) {}
};

/// On a weighted sum of the assets; the weights may be negative. Empty weights give the mean.
class Basket : public Product {
 public:
  Basket(const Strikes& strike, double expiry, const Vector& weights = {},
         Right right = Right::call)
      : Product({detail::Terms::basket, detail::impl(strike), Vector::Constant(1, expiry), right,
                 weights}) {}
};

/// A European option that is knocked in or out when the price reaches `barrier` at one of `times`.
class Barrier : public Product {
 public:
  Barrier(const Strikes& strike, const Vector& times, double barrier, Knock knock,
          Right right = Right::call)
      : Product({detail::Terms::barrier, detail::impl(strike), times, right,
                 Vector::Constant(1, barrier), knock}) {}
};

/// On the best of the prices at `times` and the `past` ones. Without a strike, the holder buys at
/// the lowest price or sells at the highest.
class Lookback : public Product {
 public:
  Lookback(const std::optional<Strikes>& strike, const Vector& times, Right right = Right::call,
           const Vector& past = {})
      : Product({strike ? detail::Terms::lookback : detail::Terms::floating_lookback,
                 detail::impl(strike.value_or(0.0)), times, right, past}) {}
};

/// Any function of the prices, where coordinate k * assets + a is asset a at times[k].
class Payoff : public Product {
 public:
  Payoff(const Function& payoff, const Vector& times)
      : Product({detail::Terms::custom,
                 Vector::Zero(1),
                 times,
                 Right::call,
                 {},
                 Knock::up_and_out,
                 payoff}) {}
};

}  // namespace finance
}  // namespace lowvar
