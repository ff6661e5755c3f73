#pragma once

#include "lowvar/integration/integrate.hpp"
#include "lowvar/methods/integrate/controlled.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE Plan plan_integral(const Function& f, const Domain& domain,
                                 const IntegrateOptions& options) {
  Plan plan = adapting(plan_run(make_problem(f, domain, options), options), options.adapt);
  const auto apply_error_method = impl(options.error);
  return apply_error_method != nullptr ? apply_error_method(std::move(plan)) : plan;
}

}  // namespace detail

LOWVAR_INLINE VectorEstimate integrate_columns(const Function& f, const Domain& domain,
                                               const IntegrateOptions& options) {
  return detail::run(detail::plan_integral(f, domain, options));
}

LOWVAR_INLINE Estimate integrate(const Function& f, const Domain& domain,
                                 const IntegrateOptions& options) {
  return detail::only_output(integrate_columns(f, domain, options), "call integrate_columns");
}

}  // namespace lowvar
