// Estimation of the normalizing constants: the steps that all the estimators share.
#pragma once

#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/likelihood/fitting/equations.hpp"
#include "lowvar/likelihood/fitting/fit_options.hpp"
#include "lowvar/likelihood/passes/sum_over_draws.hpp"

namespace lowvar::detail {

using KnownConstants = std::map<Index, double>;

/// Which samplers' constants are held fixed and which are estimated.
struct Parameterization {
  Index reference = 0;  // the column whose constant is taken as exact
  Indices fixed, free;

  Parameterization(const Vector& counts, const KnownConstants& known, const KnownConstants& held);
};

/// The errors of log c in a pairwise (Bennett) fit.
struct PairwiseErrors {
  ChainErrors all;
  ChainErrors by_sampler;  // differs only if `all` treats the samplers as one joint chain
};

/// The fitted measure, with everything that its standard errors need.
struct Fitted {
  Measure measure;
  FitOptions options;
  Parameterization parameters;
  Matrix batch_draws = {};  // draws by batch and sampler, if the samplers form one joint chain
  PassSums totals = {};
  Index iterations = 0;
  Unknowns unknowns = {};
  SymmetricSolver jacobian = {};
  Vector log_c = {};  // as reported; regression and projection shift it from measure.log_c
  std::optional<double> remainder = {};  // the second-order term that the projection omits
  Findings findings = {};
  std::vector<Findings> column_findings = {};   // reported only by results that use the column
  std::vector<Indices> weak_groups = {};        // groups of samplers that overlap poorly
  std::optional<PairwiseErrors> pairwise = {};  // set only in a pairwise fit
};

/// The row numbers sorted by sampler and then by time. Empty if the samplers are unknown.
Indices rows_by_sampler(const Fitted& fit);

[[noreturn]] void throw_not_converged(Index max_iterations, double residual, const char* remedy);

/// c_j = sum_i q_ij / D_i (Tan 2004, 7), for the columns without draws.
void fit_unsampled(Measure& measure);

/// Rescales the measure so that the reference column has its known constant, or else 1.
void set_scale(Fitted& fit);

/// Estimates all the constants, except that those in `held` keep their known values.
Fitted fit_constants(const Measure& measure, const FitOptions& options, const KnownConstants& held,
                     double tolerance);

/// Recomputes the totals over every column, with the batch sums and the extreme weights.
inline void update_full_sums(Fitted& fit) { fit.totals = update_sums(fit.measure, {{}, true}); }

/// Factors the Jacobian at the current totals, and returns the residual there.
Vector factor_jacobian(Fitted& fit);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/constants.ipp"
#endif
