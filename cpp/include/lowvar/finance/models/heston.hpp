// Heston's stochastic volatility model.
#pragma once

#include "lowvar/finance/market/market.hpp"

namespace lowvar {
namespace finance {

/// One asset with dV = mean_reversion (long_run_variance - V) dt + volatility_of_variance sqrt(V)
/// dW, by Andersen's quadratic-exponential scheme. With jumps it is Bates's model.
struct Heston {
  double spot = 0;
  Curve rate;
  double variance = 0;
  double mean_reversion = 0;
  double long_run_variance = 0;
  double volatility_of_variance = 0;
  double correlation = 0;  ///< Between the price and its variance.
  Curve dividend;
  double steps_per_year = 0;  ///< If 0, they are chosen. The error includes their bias.
  std::optional<Jumps> jumps = std::nullopt;
  CashDividends cash_dividends = {};
};

}  // namespace finance

namespace detail {

AnyModel any_model(const finance::Correlated<finance::Heston>& model);
AnyModel any_model(const finance::Heston& model);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/heston.ipp"
#endif
