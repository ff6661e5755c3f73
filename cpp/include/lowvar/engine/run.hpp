// A run of means: the method behind integrals, prices and risks.
#pragma once

#include "lowvar/engine/estimator.hpp"
#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// The state with every replicate brought to `size` points.
RunState advance(const Plan& plan, RunState state, Count size, const Monitor& monitor);

/// Runs any pilots, and then the stages.
StageEstimate run_means(const Plan& plan);

inline VectorEstimate run(const Plan& plan) { return run_means(plan).estimate; }

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/run.ipp"
#endif
