// A run whose points all go to one replicate, and whose error comes from Bayesian cubature.
#pragma once

#include "lowvar/engine/plan.hpp"
#include "lowvar/methods/bayesian/whole_design.hpp"

namespace lowvar::detail {

struct BayesianRun : Plan {
  std::shared_ptr<const WholeDesign> design;
};

/// From the plan of the same problem with replicates.
BayesianRun plan_bayesian(Plan plan);

VectorEstimate run(const BayesianRun& asked);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/bayesian/impl/bayesian_run.ipp"
#endif
