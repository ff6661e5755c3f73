// Controls that match every value are exact, unless they differ in an event too rare to have been
// met. Most such events lie near the faces of the cube, so this looks there.
#pragma once

#include "lowvar/engine/spans.hpp"

namespace lowvar::detail {

/// Warns of each output in `matched` whose residual is not the same far out.
void probe_exact_matches(const Simulation& simulation, const Indices& matched,
                         VectorEstimate& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/exactness.ipp"
#endif
