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

LOWVAR_INLINE void doubt_rates(const finance::Curve& curve, const char* name, AnyModel& model) {
  constexpr double highest = 0.7;  // above any policy rate but a few, and below a discount factor
  const double largest = curve.values().cwiseAbs().maxCoeff();
  if (largest <= highest) return;
  model.doubts.push_back(
      {"doubtful_input",
       text(name, " reaches ", largest, ", which is ", 100 * largest, "% a year; ",
            largest <= 1.1 && curve.values().size() > 1 && impl(curve).size() == 0
                ? "a Curve holds forward rates, not discount factors; use "
                  "Curve.from_discount_factors"
                : "write 0.05 for 5%")});
}

LOWVAR_INLINE void doubt_volatility(double volatility, AnyModel& model) {
  constexpr double highest = 3;
  if (volatility <= highest) return;
  model.doubts.push_back({"doubtful_input", text("the volatility reaches ", 100 * volatility,
                                                 "% a year; write 0.2 for 20%")});
}

}  // namespace lowvar::detail
