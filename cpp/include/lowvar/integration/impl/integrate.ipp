#pragma once

#include "lowvar/integration/integrate.hpp"
#include "lowvar/methods/integrate/controlled.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE Plan plan_integral(const Function& f, const Domain& domain,
                                 const IntegrateOptions& options) {
  return adapting(plan_run(make_problem(f, domain, options), options), options.adapt);
}

}  // namespace detail

LOWVAR_INLINE VectorEstimate integrate_columns(const Function& f, const Domain& domain,
                                               const IntegrateOptions& options) {
  const auto run = detail::impl(options.error);
  return run(detail::plan_integral(f, domain, options));
}

LOWVAR_INLINE Estimate integrate(const Function& f, const Domain& domain,
                                 const IntegrateOptions& options) {
  return detail::only_output(integrate_columns(f, domain, options), "call integrate_columns");
}

}  // namespace lowvar
