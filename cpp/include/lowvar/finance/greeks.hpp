// Delta, gamma and vega.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/finance/price.hpp"
#include "lowvar/finance/risks/risk_run.hpp"

namespace lowvar {
namespace detail {

RiskRun plan_greeks(const finance::Product& product, const AnyModel& model, Index asset,
                    const finance::PriceOptions& options);

}  // namespace detail

namespace finance {

/// The result of `greeks`.
struct Greeks {
  Estimate price, delta, gamma;
  /// For a parallel shift of the volatility, per unit; under Heston, of sqrt(variance).
  Estimate vega;
};

/// For each strike, the sensitivities to one asset. A tolerance applies to each of them.
template <class M>
std::vector<Greeks> greeks(const Product& product, const M& model, const PriceOptions& options = {},
                           Index asset = 0) {
  const std::vector<VectorEstimate> parts =
      detail::run(detail::plan_greeks(product, detail::any_model(model), asset, options));
  std::vector<Greeks> each;
  each.reserve(parts[0].size());
  for (Index k = 0; k < parts[0].size(); ++k) {
    each.push_back({parts[0][k], parts[1][k], parts[2][k], parts[3][k]});
  }
  return each;
}

}  // namespace finance
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/impl/greeks.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
