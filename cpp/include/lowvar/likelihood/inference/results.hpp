// Results of the methods of `MeasureFit`.
#pragma once

#include "lowvar/estimators/results/result.hpp"

namespace lowvar {

/// Where to simulate next, from `MeasureFit::allocate`.
struct Allocation {
  std::vector<Count> counts;  ///< The number of new draws for each column.
  /// Predicted with the new draws. For several contrasts, the root sum of squares.
  double standard_error = 0;
  std::vector<Diagnostic> diagnostics;
};

/// From `MeasureFit::convergence`.
struct Convergence {
  Vector fractions;                     ///< The fractions of each sampler's draws that were used.
  VectorEstimate forward, backward;     ///< From the first draws, and from the last.
  std::vector<Diagnostic> diagnostics;  ///< Those of the full fit, and whether its halves disagree.
};

}  // namespace lowvar
