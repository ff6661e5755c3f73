// Equilibration detection: the start that maximizes the effective sample size (Chodera 2016).
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/result.hpp"

namespace lowvar {

/// The end of the burn-in, and the information in the remaining entries.
struct Equilibration {
  Index start = 0;          ///< The first entry to keep.
  double inefficiency = 1;  ///< The statistical inefficiency: entries per independent draw.
  double effective_sample_size = 0;  ///< The entries kept, divided by the inefficiency.
  std::vector<Diagnostic> diagnostics;
};

/// `series` has one column, in the order simulated.
Equilibration equilibration(const MatrixView& series);

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/impl/equilibration.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
