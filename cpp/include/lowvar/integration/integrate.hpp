// Integrals and expectations of a function.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/methods/integrate/options.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {
namespace detail {

Plan plan_integral(const Function& f, const Domain& domain, const IntegrateOptions& options);

}  // namespace detail

/// The integral of each output of `f`, on shared points.
VectorEstimate integrate_columns(const Function& f, const Domain& domain,
                                 const IntegrateOptions& options = {});

/// The integral of a function with one output, besides any controls. `f` takes a Point, or is
/// `vectorized`. Several threads call it at once.
Estimate integrate(const Function& f, const Domain& domain, const IntegrateOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/integrate.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
