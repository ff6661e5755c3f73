// Controls that match every value are exact, unless they differ in an event too rare to have been
// met. Most such events lie near the faces of the cube, so this looks there.
#pragma once

#include "lowvar/engine/spans.hpp"
#include "lowvar/estimators/results/reporting.hpp"

namespace lowvar::detail {

/// Whether the residual of each output in `matched` is the same far out.
Findings check_exact_controls(const Simulation& simulation, const Indices& matched,
                              const VectorEstimate& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/exact_controls.ipp"
#endif
