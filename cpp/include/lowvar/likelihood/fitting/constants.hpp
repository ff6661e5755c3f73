// The steps that every fit takes to its constants, before any constraint.
#pragma once

#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/likelihood/fitting/equations.hpp"
#include "lowvar/likelihood/fitting/fit_options.hpp"
#include "lowvar/likelihood/passes/sweep.hpp"

namespace lowvar::detail {

/// Which of the samplers' constants are held and which are solved for.
struct Anchors {
  Index reference = 0;  // the column whose constant is taken as exact
  Indices pinned, free;

  Anchors(const Vector& counts, const KnownConstants& known, const KnownConstants& held);
};

/// The errors of log c, in a fit along neighbours.
struct LegErrors {
  ChainErrors all;
  ChainErrors by_sampler;  // the same, unless `all` takes the samplers as one chain
};

/// A solved measure, with all that its errors need.
struct Fitted {
  Measure measure;
  FitOptions options;
  Anchors anchors;
  Matrix batch_draws = {};  // by sampler, if the batches are of one chain of them all
  Sweep totals = {};
  Index iterations = 0;
  Unknowns unknowns = {};
  SymmetricSolver slope = {};
  Vector log_c = {};  // as reported: the first-order methods move it from measure.log_c
  std::optional<double> remainder = {};  // the size of the term that the projection leaves out
  Provenance provenance = {};
  std::vector<Provenance> column_doubts = {};  // which concern only what uses that column
  std::vector<Indices> weak_groups = {};       // of samplers, if little joins them
  std::optional<LegErrors> legs = {};          // if it was fitted along neighbours
};

/// The rows of each sampler in turn, in the order of time. Nothing if that is not known.
Indices rows_by_sampler(const Fitted& fit);

[[noreturn]] void give_up(Index max_iterations, double residual, const char* remedy);

/// c_j = sum_i q_ij / D_i (Tan 2004, 7), for the columns without draws.
void fit_unsampled(Measure& measure);

/// Multiplies the measure so that the reference has its known constant, or else 1.
void set_scale(Fitted& fit);

/// All the constants, with those in `held` kept at their known values.
Fitted fit_constants(const Measure& measure, const FitOptions& options, const KnownConstants& held,
                     double tolerance);

/// Renews the totals, over every column and with all that the errors and the warnings need.
inline void survey(Fitted& fit) { fit.totals = renew(fit.measure, {{}, true}); }

/// Factors the slope at the present totals, and returns the residual there.
Vector factor_slope(Fitted& fit);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/constants.ipp"
#endif
