// The probability, the quantiles and the mean of the upper tail of a loss.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/engine/adapt.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/methods/tails/tail_method.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {

/// For `probability`, `quantile` and `tail_mean`.
struct TailOptions : RunOptions {
  Adapt adapt = true;
};

namespace detail {

Plan plan_probability(const Function& loss, const Domain& domain, double above,
                      const TailOptions& options);

TailRun plan_quantile(const Function& loss, const Domain& domain, double share,
                      const TailOptions& options);

TailRun plan_tail_mean(const Function& loss, const Domain& domain, double share,
                       const TailOptions& options);

}  // namespace detail

/// P(loss > above). The loss should keep rising towards the event, for the pilots raise a threshold
/// on it.
Estimate probability(const Function& loss, const Domain& domain, double above,
                     const TailOptions& options = {});

/// The least value that the loss stays at or below with probability `share`: the value at risk.
Estimate quantile(const Function& loss, const Domain& domain, double share,
                  const TailOptions& options = {});

/// The mean of the quantiles above `share`: the expected shortfall.
Estimate tail_mean(const Function& loss, const Domain& domain, double share,
                   const TailOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/tail_risk.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
