#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"
#include "lowvar/likelihood/fitting/overlap.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/fitting/solver.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Anchors::Anchors(const Vector& counts, const KnownConstants& known,
                               const KnownConstants& held) {
  for (const Index j : sampled_columns(counts)) (held.count(j) > 0 ? pinned : free).push_back(j);
  if (!known.empty()) reference = known.begin()->first;
  if (!pinned.empty()) reference = pinned[0];
  if (pinned.empty()) free.erase(free.begin());  // only ratios are determined
}

LOWVAR_INLINE Indices rows_by_sampler(const Fitted& fit) {
  const Measure& measure = fit.measure;
  if (measure.origins.empty() && misplaced_sampler(measure, fit.totals, fit.options)) return {};
  return sorted_by_sampler(origins_of(measure), fit.options.steps);
}

/// Cuts correlated draws into batches, after checking what that takes for granted of their order.
inline void plan_chains(Fitted& fit) {
  Measure& measure = fit.measure;
  const Vector& steps = fit.options.steps;
  const bool labelled = !measure.origins.empty();
  const auto stray = labelled ? std::nullopt : misplaced_sampler(measure, fit.totals, fit.options);
  if (steps.size() == 0) {
    measure.batching = chain_batches(measure.counts);
  } else {
    TimeBatches times(steps, stray ? Indices() : origins_of(measure), stray ? 1 : measure.cols());
    measure.batching = {times.draws.rows(), {}, std::move(times.of_row)};
    fit.batch_draws = std::move(times.draws);
  }
  if (!stray || steps.size() > 0) return;
  warn(fit.provenance, "row_order",
       text("the rows where counts puts the draws of sampler ", *stray,
            " do not look like its draws, so the errors for correlated draws are wrong; group the "
            "rows by sampler, or give steps"));
}

LOWVAR_INLINE void give_up(Index max_iterations, double residual, const char* remedy) {
  throw ConvergenceError(text("the fit did not converge in max_iterations = ", max_iterations,
                              " iterations: the residual is still ", residual,
                              ". Raise the limit, or ", remedy));
}

/// Solves (3.5) of Kong et al. for the free samplers, to `tolerance` squared standard errors.
inline void fit_samplers(Fitted& fit, double tolerance) {
  constexpr double no_overlap = 1e-11;  // of the draws: less weight than this is lost in rounding
  constexpr Index patient = 100;        // after fewer iterations, the limit may be to blame instead
  Measure& measure = fit.measure;
  const Indices& pinned = fit.anchors.pinned;
  const KnownConstants& known = fit.options.known_log_c;
  const Index limit = fit.options.max_iterations;
  std::optional<Measure> sample = find_start(measure);
  if (!pinned.empty()) measure.log_c.array() += known.at(pinned[0]) - measure.log_c[pinned[0]];
  for (const Index j : pinned) measure.log_c[j] = known.at(j);
  Descent descent = minimize(measure, fit.anchors.free, limit, tolerance, std::move(sample));
  fit.totals = std::move(descent.totals);
  fit.iterations = descent.iterations;
  const auto groups = overlapping_groups(measure.counts, fit.totals.gram, pinned,
                                         no_overlap * real(measure.rows()));
  if (groups.size() > 1 && (descent.converged || limit >= patient)) {
    throw IdentifiabilityError(
        text("the samplers fall into groups whose draws do not overlap: ", listed_groups(groups),
             ". Add samplers between them, or give known_log_c for a column of each group"));
  }
  if (!descent.converged) give_up(limit, descent.residual, "check the counts");
}

LOWVAR_INLINE void fit_unsampled(Measure& measure) {
  Indices unsampled;
  for (Index j = 0; j < measure.cols(); ++j) {
    if (measure.counts[j] == 0) unsampled.push_back(j);
  }
  if (unsampled.empty()) return;
  const Vector sums = run_pass(measure, ColumnSumming{{}, unsampled}).logs;
  for (const Index j : unsampled) {
    if (!(sums[j] > vanishing)) {
      throw IdentifiabilityError(
          text("column ", j, " has density 0 at every draw, so nothing is known of its constant"));
    }
    measure.log_c[j] = sums[j];
  }
}

LOWVAR_INLINE void set_scale(Fitted& fit) {
  const Index j = fit.anchors.reference;
  const KnownConstants& known = fit.options.known_log_c;
  const double wanted = known.empty() ? 0 : known.at(j);
  const double shift = wanted - fit.measure.log_c[j];
  fit.measure.log_c.array() += shift;
  fit.measure.log_c[j] = wanted;
  fit.measure.log_mixture.array() -= shift;
}

LOWVAR_INLINE Fitted fit_constants(const Measure& measure, const FitOptions& options,
                                   const KnownConstants& held, double tolerance) {
  Fitted fit{measure, options, Anchors(measure.counts, options.known_log_c, held)};
  fit_samplers(fit, tolerance);
  if (options.correlated) plan_chains(fit);
  fit_unsampled(fit.measure);
  set_scale(fit);
  for (const auto& [j, value] : held) fit.measure.log_c[j] = value;
  fit.unknowns = Unknowns(fit.measure, fit.anchors.free);
  return fit;
}

LOWVAR_INLINE Vector factor_slope(Fitted& fit) {
  const Linearization at = fit.unknowns.linearize(fit.measure, fit.totals);
  fit.slope = at.solver();
  fit.log_c = fit.measure.log_c;
  return at.residual;
}

}  // namespace lowvar::detail
