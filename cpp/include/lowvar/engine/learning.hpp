// The pilot stage of an adaptive run, and what it may spend.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// The function that the plan aims by, or else its own, here or on its executor.
ScoreValues aim_values(const Plan& plan, const Matrix& scores);

/// Runs the pilot rounds.
Learned learn(const Plan& plan, Objective& objective, const Deadline& clock);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/learning.ipp"
#endif
