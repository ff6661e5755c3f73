// Importance sampling whose proposals are learned from the target alone.
#pragma once

#include "lowvar/estimators/results/result.hpp"
#include "lowvar/methods/importance/options.hpp"

namespace lowvar::detail {

VectorEstimate learned_importance(const Function& log_target, Index dim, ImportanceOptions options);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/importance/impl/learned_importance.ipp"
#endif
