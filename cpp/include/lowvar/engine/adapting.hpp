// What a learned map leaves to a run, and to its result.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

Count asked_n(const Plan& plan);

/// A quarter more than was asked for. If n is balanced, the run after the pilots can still have it.
inline Count most_n(const Plan& plan) { return asked_n(plan) + asked_n(plan) / 4; }

Count size_after_pilots(const Plan& plan, Count spent);

/// Adds to the errors what points cannot reach, and the luck of meeting the rare places that a fit
/// misses. Those skew the replicates' means: a run that meets few is low, and has a small spread.
void allow_for_the_map(const Learned& learned, const Ledger& ledger, Conclusion& all);

/// Whether the tails of the values tell of the error. A map that aims at what controls leave gives
/// large weights, to no harm, where the controls match the values.
bool tails_tell(const Learned& learned, const VectorEstimate& result);

/// Tells the result what was learned.
void describe(const Learned& learned, const CubeMap& domain, VectorEstimate& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/adapting.ipp"
#endif
