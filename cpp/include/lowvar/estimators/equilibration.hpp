// Where a series settles: the start that leaves the most effective draws (Chodera 2016).
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/result.hpp"

namespace lowvar {

/// Where a series settles, and what the rest is worth.
struct Equilibration {
  Index start = 0;          ///< The first entry to keep.
  double inefficiency = 1;  ///< From there on: how many entries are worth one independent draw.
  double effective_sample_size = 0;  ///< The entries kept, over that.
  std::vector<Diagnostic> diagnostics;
};

/// `series` has one column, in the order simulated.
Equilibration equilibration(const MatrixView& series);

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/impl/equilibration.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
