// Prices, of any contract under any model.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/finance/contracts/asian.hpp"
#include "lowvar/finance/contracts/barrier.hpp"
#include "lowvar/finance/contracts/basket.hpp"
#include "lowvar/finance/contracts/contract.hpp"
#include "lowvar/finance/contracts/european.hpp"
#include "lowvar/finance/contracts/lookback.hpp"
#include "lowvar/finance/contracts/payoff.hpp"
#include "lowvar/finance/models/black_scholes_dynamics.hpp"
#include "lowvar/finance/models/heston.hpp"
#include "lowvar/finance/models/model.hpp"
#include "lowvar/finance/pricing/valuer.hpp"
#include "lowvar/integration/run.hpp"

namespace lowvar {
namespace detail {

inline Plan plan_prices(const std::vector<finance::Product>& products, const AnyModel& model,
                        const finance::PriceOptions& options) {
  const Valuation valuation(products, model, options);
  return plan_valuation(problem_of(valuation.claims, valuation), valuation, options);
}

}  // namespace detail

namespace finance {

/// One price for each contract and strike, on shared paths. `M` is BlackScholes, Heston or Model.
template <class M>
VectorEstimate prices(const std::vector<Product>& book, const M& model,
                      const PriceOptions& options = {}) {
  return detail::run(detail::plan_prices(book, detail::any_model(model), options));
}

/// One price for each strike, or each output of a Payoff.
template <class M>
VectorEstimate prices(const Product& product, const M& model, const PriceOptions& options = {}) {
  return prices(std::vector<Product>{product}, model, options);
}

template <class M>
Estimate price(const Product& product, const M& model, const PriceOptions& options = {}) {
  return detail::only_output(prices(product, model, options), "call prices");
}

}  // namespace finance
}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
