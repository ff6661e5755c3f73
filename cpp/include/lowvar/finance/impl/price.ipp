#pragma once

#include "lowvar/finance/exercise/bounded_price.hpp"
#include "lowvar/finance/price.hpp"
#include "lowvar/finance/pricing/planning.hpp"
#include "lowvar/finance/pricing/valuer.hpp"

namespace lowvar::detail {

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

LOWVAR_INLINE Plan plan_prices(const std::vector<finance::Product>& products, const AnyModel& model,
                               const finance::PriceOptions& options) {
  return plan_job<Plan>({products, model, options}, price_run);
}

}  // namespace lowvar::detail
