// Finds the samplers' constants, which minimize the convex sum of log D_i + sum of n_j log c_j:
// minus the log likelihood of Kong et al. (2003, 3.3) at the measure (3.4).
#pragma once

#include "lowvar/likelihood/passes/passes.hpp"
#include "lowvar/likelihood/passes/sweep_sums.hpp"

namespace lowvar::detail {

struct Descent {
  Sweep totals;  // at the last point
  Index iterations = 0;
  double residual = 0;  // the largest |sum P_j - 1|
  bool converged = false;
};

/// Newton's method on the `free` constants, damped to keep each step within a radius that adapts.
/// Stops when the step, in squared standard errors, is below `tolerance`.
Descent minimize(Measure& measure, const Indices& free, Index max_iterations, double tolerance,
                 std::optional<Measure> sample = {});

/// The constants of a subsample, which is one chunk.
struct Starting : PlainPass {
  static constexpr const char* name = "start";

  LogSums operator()(Measure sample, const Tables&) const;
};

/// Sets log_c near the solution, up to a constant: from a subsample if there are many draws.
/// Returns that, if it is on this machine.
std::optional<Measure> find_start(Measure& measure);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/solver.ipp"
#endif
