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
struct Strikes {
  Vector values;
  Strikes(double strike) : values(detail::filled(1, strike)) {}
  template <class Array>
  Strikes(const Eigen::MatrixBase<Array>& strikes) : values(strikes) {}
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
 public:
  explicit Product(detail::Terms terms) : terms_(std::move(terms)) {
    using namespace detail;
    require_times(terms_.times);
    require(terms_.strikes.size() >= 1 && terms_.strikes.size() <= 512,
            "strike must hold from 1 to 512 strikes, not ", terms_.strikes.size());
    require_finite(terms_.strikes, "strike");
    require_finite(terms_.numbers, "weights, past fixings and a barrier");
    if (terms_.kind == Terms::basket) return;
    for (const double k : terms_.strikes) {
      require(k >= 0, "strike must not be negative, but is ", k);
    }
    for (const double x : terms_.numbers) {
      require(x > 0, "past fixings and a barrier must be positive, not ", x);
    }
  }
  const detail::Terms& terms() const { return terms_; }

 private:
  detail::Terms terms_;
};

class European : public Product {
 public:
  European(const Strikes& strike, double expiry, Right right = Right::call)
      : Product({detail::Terms::european, strike.values, detail::filled(1, expiry), right}) {}
};

/// Pays 1 if it ends in the money.
class Digital : public Product {
 public:
  Digital(const Strikes& strike, double expiry, Right right = Right::call)
      : Product({detail::Terms::digital, strike.values, detail::filled(1, expiry), right}) {}
};

/// On the average of the `past` fixings and those to come at `times`.
class Asian : public Product {
 public:
  Asian(const Strikes& strike, const Vector& times, Right right = Right::call,
        Average average = Average::arithmetic, const Vector& past = {})
      : Product(
            {average == Average::arithmetic ? detail::Terms::arithmetic : detail::Terms::geometric,
             strike.values, times, right, past}) {}
};

/// On a weighted sum of the assets; the weights may be negative. Empty weights give the mean.
class Basket : public Product {
 public:
  Basket(const Strikes& strike, double expiry, const Vector& weights = {},
         Right right = Right::call)
      : Product({detail::Terms::basket, strike.values, detail::filled(1, expiry), right, weights}) {
  }
};

/// A European option that is knocked in or out when the price reaches `barrier` at one of `times`.
class Barrier : public Product {
 public:
  Barrier(const Strikes& strike, const Vector& times, double barrier, Knock knock,
          Right right = Right::call)
      : Product({detail::Terms::barrier, strike.values, times, right, detail::filled(1, barrier),
                 knock}) {}
};

/// On the best of the prices at `times` and the `past` ones. Without a strike, the holder buys at
/// the lowest price or sells at the highest.
class Lookback : public Product {
 public:
  Lookback(const std::optional<Strikes>& strike, const Vector& times, Right right = Right::call,
           const Vector& past = {})
      : Product({strike ? detail::Terms::lookback : detail::Terms::floating_lookback,
                 strike.value_or(0.0).values, times, right, past}) {}
};

/// Any function of the prices, where coordinate k * assets + a is asset a at times[k].
class Payoff : public Product {
 public:
  Payoff(const Function& payoff, const Vector& times)
      : Product({detail::Terms::custom,
                 detail::zeros(1),
                 times,
                 Right::call,
                 {},
                 Knock::up_and_out,
                 payoff}) {}
};

}  // namespace finance
}  // namespace lowvar
