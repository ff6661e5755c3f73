// What the models share: spots, rates, dividends, jumps and correlations.
#pragma once

#include <map>

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar {
namespace finance {

/// Merton's jumps: `rate` of them a year, each adding a normal variable to the log price. The drift
/// is compensated, so the forward is unchanged. Several assets jump independently.
struct Jumps {
  double rate = 0;
  double mean = 0;
  double deviation = 0;
};

/// Maps each ex-dividend time to the amount. A price at that very time is ex-dividend.
using CashDividends = std::map<double, double>;

/// Several Heston or LocalVolatility assets, with one rate. An empty correlation is the identity.
template <class M>
struct Correlated {
  std::vector<M> assets;
  Matrix correlation = {};  ///< Between the prices' Brownian motions.
};

}  // namespace finance

namespace detail {

void require_assets(Index count);
void require_not_negative(double value, const char* name);
void check_jumps(const finance::Jumps& jumps);

struct Asset {
  double spot;
  finance::Curve dividend;
  std::optional<finance::Jumps> jumps;
  finance::CashDividends cash_dividends;
  /// Each dividend is then a share of the price, with its amount as the mean. So the price stays
  /// lognormal about its forward, as Black's implied volatilities suppose.
  bool proportional_dividends = false;

  void check(const finance::Curve& rate) const;
};

struct Market {
  finance::Curve rate;
  std::vector<Asset> assets;
  Matrix correlation;
  const char* correlation_name = "correlation";

  void check() const;
  bool plain() const;

  /// A model whose `on` is still to be set. `add_own` appends its specific parameters.
  AnyModel model(const std::function<void(ParameterList&)>& add_own) const;
};

/// Combines one-asset markets.
Market joined(const std::vector<Market>& each, const Matrix& correlation);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/market.ipp"
#endif
