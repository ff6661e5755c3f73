// Sensitivities.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/finance/price.hpp"

namespace lowvar {
namespace detail {

inline finance::BlackScholes bumped(const finance::BlackScholes& model, Index asset,
                                    double spot_change, double volatility_change) {
  Vector spot = model.spot();
  std::vector<finance::Curve> volatility = model.volatility();
  spot[asset] += spot_change;
  const finance::Curve& own = model.volatility()[asset];
  volatility[asset] = {own.times(), own.values().array() + volatility_change};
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
  return {model.spot()[asset], volatility.minCoeff()};
}
inline std::pair<double, double> scales(const finance::Heston& model, Index asset) {
  require(asset == 0, "asset must be 0 under Heston, not ", asset);
  check_heston(model);
  return {model.spot, std::sqrt(model.variance)};
}

/// How far an asset moves before the price bends, in its own deviations. A spread of close assets
/// moves much less than either.
inline double share_of_deviation(const Terms& terms, const Dynamics& model, Index asset) {
  if (terms.kind != Terms::basket || !model.variance) return 1;
  const Vector exponents = Underlying(terms, model).exponents;
  const double own = model.variance(exponents[asset] * Vector::Unit(model.assets, asset));
  return own > 0 ? std::clamp(std::sqrt(model.variance(exponents) / own), 1e-3, 1.0) : 1;
}

/// The outputs are the price and three sensitivities, then each sensitivity's gap. Keeps the first
/// four, with the gaps, which bound their bias, in their errors.
inline void absorb_gaps(VectorEstimate& result) {
  const Index strikes = result.size() / 7;
  const Index kept = 4 * strikes;
  for (Index k = strikes; k < kept; ++k) {
    const double rounding = 1e-7 * std::abs(result.value[k]);
    result.standard_error[k] =
        std::max(std::hypot(result.standard_error[k], result.value[k + 3 * strikes]), rounding);
  }
  result.value.conservativeResize(kept);
  result.standard_error.conservativeResize(kept);
  result.correlation.conservativeResize(kept, kept);
  result.coefficient.conservativeResize(Eigen::NoChange, kept);
  if (!result.report.empty()) result.report.resize(kept);
  withdraw(result, "wrong_control_mean");  // rounding, in a flat sensitivity
}

/// Seven-point differences on common paths. A gap is the distance to the five-point difference.
template <class Model>
Problem greeks_problem(const finance::Product& product, const Model& model, Index asset,
                       const finance::PriceOptions& options) {
  const Terms& terms = impl(product);
  const Vector& times = terms.times;
  const auto [spot, volatility] = scales(model, asset);
  // The price bends on the scale of the move to the first date, if that date can matter alone.
  const bool averaged = terms.kind == Terms::arithmetic || terms.kind == Terms::geometric;
  const double horizon =
      averaged ? times[times.size() - 1] / 3 : times[times[0] == 0 && times.size() > 1 ? 1 : 0];
  require(volatility > 0 && horizon > 0,
          "sensitivities need a positive volatility and a date after today");
  require(terms.strikes.size() <= 256, "sensitivities take at most 256 strikes, not ",
          terms.strikes.size());
  const Dynamics centre = dynamics(model, times, model);
  const double reach = volatility * share_of_deviation(terms, centre, asset);
  const auto pricing = [&, spot = spot](double step) {
    // The weights of f(m h), for m = 1, 2, 3, in the first and second differences and their gaps.
    constexpr double slopes[][2] = {
        {3.0 / 4, 1.0 / 12}, {-3.0 / 20, -1.0 / 15}, {1.0 / 60, 1.0 / 60}};
    constexpr double bends[][2] = {
        {3.0 / 2, 1.0 / 6}, {-3.0 / 20, -1.0 / 15}, {1.0 / 90, 1.0 / 90}};
    const double h = step * spot * std::min(reach * std::sqrt(horizon), 1.0);
    const double v = step * reach;
    std::vector<Dynamics> scenarios{centre};
    Matrix combinations = Matrix::Zero(13, 7);
    combinations(0, 0) = 1;
    for (const int m : {-3, -2, -1, 1, 2, 3}) {
      const Index row = length(scenarios);
      scenarios.push_back(dynamics(bumped(model, asset, m * h, 0), times, model));
      scenarios.push_back(dynamics(bumped(model, asset, 0, m * v), times, model));
      for (const Index gap : {0, 1}) {
        const double slope = (m < 0 ? -1 : 1) * slopes[std::abs(m) - 1][gap];
        const double bend = bends[std::abs(m) - 1][gap] / (h * h);
        combinations(row, 3 * gap + 1) = slope / h;
        combinations(row, 3 * gap + 2) = bend;
        combinations(0, 3 * gap + 2) -= bend;
        combinations(row + 1, 3 * gap + 3) = slope / v;
      }
    }
    return Pricing(product, scenarios, combinations, options);
  };
  // A kink or a jump makes short steps noisy. A smoothed barrier keeps kinks between its dates.
  const Pricing fine = pricing(0.01);
  Problem problem =
      fine.smoothed() && terms.kind != Terms::barrier ? fine.problem() : pricing(0.1).problem();
  problem.silent_groups = 3 * terms.strikes.size();
  problem.amend = [priced = problem.amend](VectorEstimate& result) {
    priced(result);
    absorb_gaps(result);
  };
  return problem;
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
  const VectorEstimate all = detail::run(
      detail::plan_run(detail::greeks_problem(product, model, asset, options), options));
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

#include "lowvar/core/pop_macros.hpp"
