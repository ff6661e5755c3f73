// A jump close to the boundary of a stratum may split the replicates at no size. But the first
// points show it as an edge in the mean of the values along its coordinate, and bisection confirms
// it.
#pragma once

#include "lowvar/engine/checkpoint.hpp"
#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// After the first stage. It evaluates the problem only if the points show an edge.
std::vector<LocatedJump> locate_jumps(const Plan& plan, const RunState& state);

/// J / n for each output, where J is the highest of those jumps in what the controls leave of it.
/// `size` is that of a replicate.
Vector jump_shares(const std::vector<LocatedJump>& jumps, Count size, const VectorEstimate& result,
                   const Layout& layout);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/jump_search.ipp"
#endif
