// A run: its replicates climb a ladder of sizes until they meet a goal or a limit.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// Checks a state that is resumed, or gives a new one any coefficient from derivatives.
RunState start(const Plan& plan, RunState state);

/// The state with every replicate brought to `size` points.
RunState advance(const Plan& plan, RunState state, Count size, const Deadline& deadline);

Conclusion conclusion_at(const Plan& plan, const RunState& state);

/// That state, with any map that the run has yet to learn.
RunState first_state(const Plan& asked, const std::function<Learned()>& pilots);

/// Tells a result how it was reached. `obstacle` and `goal` may be null.
void sign_off(const Plan& asked, RunState state, const char* obstacle, const char* goal,
              VectorEstimate& result);

Conclusion complete(const Plan& asked);

inline VectorEstimate run(const Plan& plan) { return complete(plan).estimate; }

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/run.ipp"
#endif
