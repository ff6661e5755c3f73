#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"
#include "lowvar/likelihood/fitting/overlap.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/fitting/solver.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Parameterization::Parameterization(const Vector& counts, const KnownConstants& known,
                                                 const KnownConstants& held) {
  for (const Index j : sampled_columns(counts)) (held.count(j) > 0 ? fixed : free).push_back(j);
  if (!known.empty()) reference = known.begin()->first;
  if (!fixed.empty()) reference = fixed[0];
  if (fixed.empty()) free.erase(free.begin());  // only ratios are determined
}

LOWVAR_INLINE Indices rows_by_sampler(const Fitted& fit) {
  const Measure& measure = fit.measure;
  if (measure.origins.empty() && misplaced_sampler(measure, fit.totals, fit.options)) return {};
  return sorted_by_sampler(origins_of(measure), fit.options.steps);
}

/// Divides correlated draws into batches, and checks that the rows are grouped by sampler.
inline void assign_batches(Fitted& fit) {
  Measure& measure = fit.measure;
  const Vector& steps = fit.options.steps;
  const bool labelled = !measure.origins.empty();
  const auto misplaced =
      labelled ? std::nullopt : misplaced_sampler(measure, fit.totals, fit.options);
  if (steps.size() == 0) {
    measure.batching = chain_batches(measure.counts);
  } else {
    TimeBatches times(steps, misplaced ? Indices() : origins_of(measure),
                      misplaced ? 1 : measure.cols());
    measure.batching = {times.draws.rows(), {}, std::move(times.of_row)};
    fit.batch_draws = std::move(times.draws);
  }
  if (misplaced && steps.size() == 0) fit.findings += {cause::misplaced_chain, {*misplaced}};
}

LOWVAR_INLINE void throw_not_converged(Index max_iterations, double residual, const char* remedy) {
  throw ConvergenceError(text("the fit did not converge in max_iterations = ", max_iterations,
                              " iterations: the residual is still ", residual,
                              ". Raise the limit, or ", remedy));
}

/// Solves (3.5) of Kong et al. for the free samplers, to `tolerance` squared standard errors.
inline void fit_samplers(Fitted& fit, double tolerance) {
  constexpr double no_overlap = 1e-11;  // per draw; a smaller overlap is lost in rounding
  constexpr Index ample_iterations =
      100;  // with a lower limit, failure need not mean lack of overlap
  Measure& measure = fit.measure;
  const Indices& fixed = fit.parameters.fixed;
  const KnownConstants& known = fit.options.known_log_c;
  const Index limit = fit.options.max_iterations;
  std::optional<Measure> sample = find_start(measure);
  if (!fixed.empty()) measure.log_c.array() += known.at(fixed[0]) - measure.log_c[fixed[0]];
  for (const Index j : fixed) measure.log_c[j] = known.at(j);
  SolverResult solved = minimize(measure, fit.parameters.free, limit, tolerance, std::move(sample));
  fit.totals = std::move(solved.totals);
  fit.iterations = solved.iterations;
  const auto groups =
      overlapping_groups(measure.counts, fit.totals.gram, fixed, no_overlap * real(measure.rows()));
  if (groups.size() > 1 && (solved.converged || limit >= ample_iterations)) {
    throw IdentifiabilityError(
        text("the samplers fall into groups whose draws do not overlap: ", listed_groups(groups),
             ". Add samplers between them, or give known_log_c for a column of each group"));
  }
  if (!solved.converged) throw_not_converged(limit, solved.residual, "check the counts");
}

LOWVAR_INLINE void fit_unsampled(Measure& measure) {
  Indices unsampled;
  for (Index j = 0; j < measure.cols(); ++j) {
    if (measure.counts[j] == 0) unsampled.push_back(j);
  }
  if (unsampled.empty()) return;
  const Vector sums = run_pass(measure, ColumnSumsPass{{}, unsampled}).logs;
  for (const Index j : unsampled) {
    if (!(sums[j] > log_zero)) {
      throw IdentifiabilityError(
          text("column ", j, " has density 0 at every draw, so its constant cannot be estimated"));
    }
    measure.log_c[j] = sums[j];
  }
}

LOWVAR_INLINE void set_scale(Fitted& fit) {
  const Index j = fit.parameters.reference;
  const KnownConstants& known = fit.options.known_log_c;
  const double wanted = known.empty() ? 0 : known.at(j);
  const double shift = wanted - fit.measure.log_c[j];
  fit.measure.log_c.array() += shift;
  fit.measure.log_c[j] = wanted;
  fit.measure.log_mixture.array() -= shift;
}

LOWVAR_INLINE Fitted fit_constants(const Measure& measure, const FitOptions& options,
                                   const KnownConstants& held, double tolerance) {
  Fitted fit{measure, options, Parameterization(measure.counts, options.known_log_c, held)};
  fit_samplers(fit, tolerance);
  if (options.correlated) assign_batches(fit);
  fit_unsampled(fit.measure);
  set_scale(fit);
  for (const auto& [j, value] : held) fit.measure.log_c[j] = value;
  fit.unknowns = Unknowns(fit.measure, fit.parameters.free);
  return fit;
}

LOWVAR_INLINE Vector factor_jacobian(Fitted& fit) {
  const Linearization at = fit.unknowns.linearize(fit.measure, fit.totals);
  fit.jacobian = at.solver();
  fit.log_c = fit.measure.log_c;
  return at.residual;
}

}  // namespace lowvar::detail
