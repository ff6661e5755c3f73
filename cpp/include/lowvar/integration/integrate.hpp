// Integrals and expectations of a function.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/integration/bayesian_run.hpp"
#include "lowvar/integration/controlled.hpp"

namespace lowvar {
namespace detail {

inline Plan plan_integral(const Function& f, const Domain& domain,
                          const IntegrateOptions& options) {
  return adapting(plan_run(make_problem(f, domain, options), options), options.adapt);
}

}  // namespace detail

/// The integral of each output of `f`, on shared points.
inline VectorEstimate integrate_columns(const Function& f, const Domain& domain,
                                        const IntegrateOptions& options = {}) {
  const detail::Plan plan = detail::plan_integral(f, domain, options);
  if (options.error == ErrorMethod::bayesian) return detail::run(detail::plan_bayesian(plan));
  return detail::run(plan);
}

/// The integral of a function with one output, besides any controls. `f` takes a Point, or is
/// `vectorized`. Several threads call it at once.
inline Estimate integrate(const Function& f, const Domain& domain,
                          const IntegrateOptions& options = {}) {
  return detail::only_output(integrate_columns(f, domain, options), "call integrate_columns");
}

}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
