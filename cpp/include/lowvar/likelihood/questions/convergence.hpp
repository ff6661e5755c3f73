// A log ratio from ever more of each sampler's draws: from their start, and from their end.
#pragma once

#include "lowvar/likelihood/questions/contrasts.hpp"

namespace lowvar {

/// From `MeasureFit::convergence`.
struct Convergence {
  Vector fractions;                     ///< Of each sampler's draws.
  VectorEstimate forward, backward;     ///< From the first and the last of them.
  std::vector<Diagnostic> diagnostics;  ///< Those of the whole, and whether its halves disagree.
};

namespace detail {

Convergence convergence_of(const Solution& solution, Index a, Index b, Index count);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/convergence.ipp"
#endif
