// Where to draw next: the new counts that most reduce the variance of some contrasts.
#pragma once

#include "lowvar/likelihood/questions/contrasts.hpp"

namespace lowvar {

/// Where to simulate next, from `MeasureFit::allocate`.
struct Allocation {
  std::vector<Count> counts;  ///< Of new draws, for each column.
  double standard_error =
      0;  ///< Foreseen with them. For several contrasts, the root sum of squares.
  std::vector<Diagnostic> diagnostics;
};

namespace detail {

Allocation allocation_of(const Solution& solution, Count n, Matrix weights);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/allocation.ipp"
#endif
