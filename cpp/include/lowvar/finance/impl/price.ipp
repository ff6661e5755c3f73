#pragma once

#include "lowvar/finance/exercise/bounded_price.hpp"
#include "lowvar/finance/price.hpp"
#include "lowvar/finance/pricing/planning.hpp"
#include "lowvar/finance/pricing/price_estimator.hpp"
#include "lowvar/finance/pricing/valuer.hpp"

namespace lowvar::detail {

inline Planned<Plan> price_run(const Job& job) {
  constexpr Count bounds_n = 1 << 12;  // enough, since each path averages many inner paths
  Setting setting(job);
  finance::PriceOptions options = job.options;
  if (setting.book.claims.size() == 1 && setting.book.has_early_exercise()) {
    if (options.n == 0 && !in_stages(options)) options.n = bounds_n;
    return {adapting(plan_run(bounds_problem(setting, options), options), options.adapt), setting};
  }
  const Valuation valuation(std::move(setting), options);
  const std::vector<Valued> claims = as_priced(valuation.claims);
  Problem problem = problem_of(claims, valuation);
  problem.estimator = std::make_shared<PriceEstimator>(claims, valuation);
  return {plan_valuation(std::move(problem), valuation, options), valuation.setting};
}

LOWVAR_INLINE Plan plan_prices(const std::vector<finance::Product>& products, const AnyModel& model,
                               const finance::PriceOptions& options) {
  return plan_job<Plan>({products, model, options}, price_run);
}

}  // namespace lowvar::detail
