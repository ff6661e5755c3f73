// The built-in options. Each pays once: at its last date, or at a later `payment`.
#pragma once

#include "lowvar/finance/contracts/book.hpp"

namespace lowvar::finance {

/// The right to buy or to sell.
enum class Right : std::uint8_t { call, put };
/// Discrete or continuous monitoring of a barrier or an extreme.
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

/// A call or a put on the price at expiry.
class European : public Product {
 public:
  European(const Strikes& strike, double expiry, Right right = Right::call,
           std::optional<double> payment = {});
};

/// Pays 1 if it ends in the money.
class Digital : public Product {
 public:
  Digital(const Strikes& strike, double expiry, Right right = Right::call,
          std::optional<double> payment = {});
};

/// How an Asian option averages its fixings.
enum class Average : std::uint8_t { arithmetic, geometric };

/// An option on the average of the `past` fixings and those at `times`, which may be empty.
class Asian : public Product {
 public:
  Asian(const Strikes& strike, const Vector& times, Right right = Right::call,
        Average average = Average::arithmetic, const Vector& past = {},
        std::optional<double> payment = {});
};

/// An option on a weighted sum of the assets. Weights may be negative; empty weights give the mean.
class Basket : public Product {
 public:
  Basket(const Strikes& strike, double expiry, const Vector& weights = {},
         Right right = Right::call, std::optional<double> payment = {});
};

/// The direction of a barrier, and whether it knocks the option in or out.
enum class Knock : std::uint8_t { up_and_out, up_and_in, down_and_out, down_and_in };

/// A European option that is knocked in or out when the price reaches `barrier` at one of `times`,
/// or under continuous monitoring, at any time from today to the last of them.
class Barrier : public Product {
 public:
  Barrier(const Strikes& strike, const Vector& times, double barrier, Knock knock,
          Right right = Right::call, std::optional<double> payment = {},
          Watching watching = Watching::on_dates);
};

/// An option on the extreme of the `past` prices and those at `times`, or if continuous, from today
/// to the last time. Without a strike, the holder buys at the minimum or sells at the maximum.
class Lookback : public Product {
 public:
  Lookback(const std::optional<Strikes>& strike, const Vector& times, Right right = Right::call,
           const Vector& past = {}, std::optional<double> payment = {},
           Watching watching = Watching::on_dates);
};

/// Any function of the prices, where coordinate k * assets + a is asset a at times[k].
class Payoff : public Product {
 public:
  Payoff(const Function& payoff, const Vector& times, std::optional<double> payment = {});
};

}  // namespace lowvar::finance

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/built_in.ipp"
#endif
