// A run whose points all go to one replicate, and whose error comes from Bayesian cubature.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// From the plan of the same problem with replicates.
Plan with_bayesian_error(Plan plan);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/bayesian/impl/plan.ipp"
#endif
