// Finds the samplers' constants, which minimize the convex sum of log D_i + sum of n_j log c_j:
// minus the log likelihood of Kong et al. (2003, 3.3) at the measure (3.4).
#pragma once

#include "lowvar/likelihood/passes/passes.hpp"

namespace lowvar::detail {

struct SolverResult {
  PassSums totals;  // at the last point
  Index iterations = 0;
  double residual = 0;  // the largest |sum P_j - 1|
  bool converged = false;
};

/// Newton's method on the `free` constants, with a trust region. Stops when the squared length of
/// the step, in standard errors, is below `tolerance`.
SolverResult minimize(Measure& measure, const Indices& free, Index max_iterations, double tolerance,
                      std::optional<Measure> sample = {});

/// Starting values: the constants fitted to a subsample, which is one chunk.
struct StartingValuesPass : PlainPass {
  static constexpr const char* name = "start";

  LogSums operator()(Measure sample, const Tables&) const;
};

/// Sets log_c to starting values, from a subsample if there are many draws. Returns the subsample
/// if it is on this machine.
std::optional<Measure> find_start(Measure& measure);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/solver.ipp"
#endif
