// Sensitivities.
#pragma once

#include "lowvar/finance/price.hpp"

namespace lowvar {
namespace detail {

inline finance::BlackScholes bumped(const finance::BlackScholes& model, Index asset,
                                    double spot_change, double volatility_change) {
  Vector spot = model.spot();
  std::vector<finance::Curve> volatility = model.volatility();
  spot[asset] += spot_change;
  const finance::Curve& own = model.volatility()[asset];
  volatility[asset] = {own.times(),
                       plus(filled(own.values().size(), volatility_change), own.values())};
  return {spot, model.rate(), volatility, model.dividend(), model.correlation()};
}
inline finance::Heston bumped(finance::Heston model, Index /*asset*/, double spot_change,
                              double volatility_change) {
  model.spot += spot_change;
  model.variance = std::pow(std::sqrt(model.variance) + volatility_change, 2);
  return model;
}

/// The spot and the least volatility of one asset.
inline std::pair<double, double> scales(const finance::BlackScholes& model, Index asset) {
  require(asset >= 0 && asset < model.assets(), "asset must be from 0 to ", model.assets() - 1,
          ", not ", asset);
  const Vector& volatility = model.volatility()[asset].values();
  return {model.spot()[asset], range_of(volatility.data(), volatility.size()).low};
}
inline std::pair<double, double> scales(const finance::Heston& model, Index asset) {
  require(asset == 0, "asset must be 0 under Heston, not ", asset);
  check_heston(model);
  return {model.spot, std::sqrt(model.variance)};
}

/// Five-point differences on common paths. The outputs are the prices, deltas, gammas and vegas.
template <class Model>
Problem greeks_problem(const finance::Product& product, const Model& model, Index asset,
                       const finance::PriceOptions& options) {
  const Vector& times = product.terms().times;
  const auto [spot, volatility] = scales(model, asset);
  const Terms::Kind kind = product.terms().kind;
  // The price bends on the scale of the move to the first date, if that date can matter alone.
  const bool averaged = kind == Terms::arithmetic || kind == Terms::geometric;
  const double horizon =
      averaged ? times[times.size() - 1] / 3 : times[times[0] == 0 && times.size() > 1 ? 1 : 0];
  require(volatility > 0 && horizon > 0,
          "sensitivities need a positive volatility and a date after today");
  const auto pricing = [&, spot = spot, volatility = volatility](double step) {
    const double h = step * spot * std::min(volatility * std::sqrt(horizon), 1.0);
    const double v = step * volatility;
    std::vector<Dynamics> scenarios{dynamics(model, times)};
    Matrix combinations = zeros(9, 4);
    combinations(0, 0) = 1;
    combinations(0, 2) = -2.5 / (h * h);
    for (const double m : {-2.0, -1.0, 1.0, 2.0}) {
      const double slope = (std::abs(m) == 1 ? 2.0 / 3 : -1.0 / 24) * m;
      combinations(length(scenarios), 1) = slope / h;
      combinations(length(scenarios), 2) = (std::abs(m) == 1 ? 4.0 / 3 : -1.0 / 12) / (h * h);
      scenarios.push_back(dynamics(bumped(model, asset, m * h, 0), times));
      combinations(length(scenarios), 3) = slope / v;
      scenarios.push_back(dynamics(bumped(model, asset, 0, m * v), times));
    }
    return Pricing(product, scenarios, combinations, options);
  };
  // A kink or a jump makes short steps noisy.
  const Pricing fine = pricing(0.01);
  return fine.smoothed() ? fine.problem() : pricing(0.1).problem();
}

}  // namespace detail

namespace finance {

struct Greeks {
  Estimate price, delta, gamma;
  /// For one unit of volatility, added at all times; under Heston, of sqrt(variance).
  Estimate vega;
};

/// For each strike, the sensitivities to one asset. A tolerance applies to each of them.
template <class Model>
std::vector<Greeks> greeks(const Product& product, const Model& model,
                           const PriceOptions& options = {}, Index asset = 0) {
  const VectorEstimate all =
      detail::Run(detail::greeks_problem(product, model, asset, options), options).finish();
  const Index strikes = all.size() / 4;
  std::vector<Greeks> each;
  each.reserve(strikes);
  for (Index k = 0; k < strikes; ++k) {
    each.push_back({all[k], all[strikes + k], all[2 * strikes + k], all[3 * strikes + k]});
  }
  return each;
}

}  // namespace finance
}  // namespace lowvar
