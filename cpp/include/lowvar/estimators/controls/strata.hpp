// Stratified and post-stratified estimates, and the allocation of effort to strata.
#pragma once

#include "lowvar/estimators/controls/means.hpp"

namespace lowvar {
namespace detail {

void check_probabilities(const Vector& probabilities, const char* name);

/// cells[h][r] is the accumulator of stratum h in replicate or fold r.
using Cells = std::vector<std::vector<Accumulator>>;

/// One coefficient for all the strata, for controls whose overall means are known.
Analysis means_across_strata(const Cells& cells, const Vector& probabilities, const Layout& layout,
                             const Vector& control_means, const CoefficientRule& coefficient);

/// A coefficient for each stratum, for controls whose means are known in each.
Analysis means_by_stratum(const Cells& cells, const Vector& probabilities, const Layout& layout,
                          const Matrix& control_means, const CoefficientRule& coefficient);

}  // namespace detail

/// Sample sizes that sum to n, at least 2 in each stratum, and minimize sum p^2 sigma^2 / n_h.
/// Without `deviations` (the sigmas) the allocation is proportional.
std::vector<Count> allocate(Count n, const Vector& probabilities, const Vector& deviations = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/controls/impl/strata.ipp"
#endif
