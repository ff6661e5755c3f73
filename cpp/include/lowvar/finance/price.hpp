// Prices, of any contract under any model.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/finance/contracts/asian.hpp"
#include "lowvar/finance/contracts/barrier.hpp"
#include "lowvar/finance/contracts/basket.hpp"
#include "lowvar/finance/contracts/bermudan.hpp"
#include "lowvar/finance/contracts/contract.hpp"
#include "lowvar/finance/contracts/european.hpp"
#include "lowvar/finance/contracts/lookback.hpp"
#include "lowvar/finance/contracts/payoff.hpp"
#include "lowvar/finance/exercise/bounded_price.hpp"
#include "lowvar/finance/models/black_scholes_model.hpp"
#include "lowvar/finance/models/heston.hpp"
#include "lowvar/finance/models/local_volatility.hpp"
#include "lowvar/finance/models/model.hpp"
#include "lowvar/finance/pricing/planning.hpp"
#include "lowvar/integration/run.hpp"

namespace lowvar {
namespace detail {

inline Planned<Plan> price_run(const Job& job) {
  constexpr Count bounds_n = 1 << 12;  // each of these paths holds many, and has little noise
  Setting setting(job);
  finance::PriceOptions options = job.options;
  if (setting.book.claims.size() == 1 && setting.book.any_offers()) {
    if (options.n == 0 && !in_stages(options)) options.n = bounds_n;
    return {adapting(plan_run(bounds_problem(setting, options), options), options.adapt), setting};
  }
  const Valuation valuation(std::move(setting), options);
  return {plan_valuation(problem_of(as_priced(valuation.claims), valuation), valuation, options),
          valuation.setting};
}

inline Plan plan_prices(const std::vector<finance::Product>& products, const AnyModel& model,
                        const finance::PriceOptions& options) {
  return plan_job<Plan>({products, model, options}, price_run);
}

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

#include "lowvar/core/pop_macros.hpp"
