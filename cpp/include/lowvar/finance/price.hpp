// Prices, of any contract under any model.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/engine/run.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/finance/contracts/built_in.hpp"
#include "lowvar/finance/contracts/contract.hpp"
#include "lowvar/finance/models/black_scholes.hpp"
#include "lowvar/finance/models/heston.hpp"
#include "lowvar/finance/models/local_volatility.hpp"
#include "lowvar/finance/models/model.hpp"
#include "lowvar/finance/simulation/options.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {
namespace detail {

Plan plan_prices(const std::vector<finance::Product>& products, const AnyModel& model,
                 const finance::PriceOptions& options);

}  // namespace detail

namespace finance {

/// One price for each contract and strike, on shared paths. `M` is BlackScholes, Heston,
/// LocalVolatility, Correlated or Model.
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

/// The same for one strike.
template <class M>
Estimate price(const Product& product, const M& model, const PriceOptions& options = {}) {
  return detail::only_output(prices(product, model, options), "call prices");
}

}  // namespace finance
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/impl/price.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
