// From the user's integrand, with any controls, strata or covariate, to a Problem.
#pragma once

#include "lowvar/methods/integrate/options.hpp"

namespace lowvar::detail {

Problem make_problem(const Function& f, const Domain& domain, const IntegrateOptions& options);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/integrate/impl/controlled.ipp"
#endif
