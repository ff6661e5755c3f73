// The pilot stage of an adaptive run, and what it may spend.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// Of the pilots' function, or else of the plan's own, here or on its executor.
ScoreValues values_for_pilots(const Plan& plan, const Matrix& scores);

/// Runs the pilot rounds.
Learned learn(const Plan& plan, const Monitor& monitor);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/learning.ipp"
#endif
