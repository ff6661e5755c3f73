#pragma once

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Index dim_of(const std::vector<Noise>& noises) {
  Index total = 0;
  for (const Noise& noise : noises) total += noise.dim();
  return total;
}

LOWVAR_INLINE Matrix Dynamics::log_prices(const ConstMatrixRef& brownian) const {
  Matrix all(brownian.rows(), columns);
  evolve(brownian, all);
  return all;
}

LOWVAR_INLINE Findings check_rate_units(const finance::Curve& curve, const char* name) {
  constexpr double highest = 0.7;  // above any policy rate but a few, and below a discount factor
  const double largest = curve.values().cwiseAbs().maxCoeff();
  if (largest <= highest) return {};
  const bool like_factors = largest <= 1.1 && curve.values().size() > 1 && !is_quoted(curve);
  return {like_factors ? cause::discount_factors : cause::high_rate,
          {name, largest, 100 * largest}};
}

LOWVAR_INLINE Findings check_volatility_units(double volatility) {
  constexpr double highest = 3;
  return volatility <= highest ? Findings() : Findings(cause::high_volatility, {100 * volatility});
}

}  // namespace lowvar::detail
