// What the models share: spots, rates, dividends, jumps and correlations.
#pragma once

#include <map>

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar {
namespace finance {

/// Merton's jumps: `rate` of them a year, each adding a normal variable to the log price. The drift
/// makes up for them, so the forward stays. Several assets jump independently.
struct Jumps {
  double rate = 0;
  double mean = 0;
  double deviation = 0;
};

/// From each time to the amount by which the price then drops. A price at that time is after it.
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

  void check(const finance::Curve& rate) const;
};

struct Market {
  finance::Curve rate;
  std::vector<Asset> assets;
  Matrix correlation;
  const char* correlation_name = "correlation";

  void check() const;

  bool plain() const;

  /// A model that still needs its `on`. `add_own` lists its other parameters.
  AnyModel model(const std::function<void(ParameterList&)>& add_own) const;
};

/// The market of several one-asset markets.
Market joined(const std::vector<Market>& each, const Matrix& correlation);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/market.ipp"
#endif
