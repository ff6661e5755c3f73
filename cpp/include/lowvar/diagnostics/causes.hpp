// Every reason to doubt a result, with its documented code and its words. In the words, {} stands
// for the next detail of a Finding, {~} for one rounded to two digits, and {values} for its
// subject.
#pragma once

#include "lowvar/diagnostics/finding.hpp"

namespace lowvar::detail::cause {

// clang-format off
// Of a run.
inline constexpr Cause stopped_short{Code::not_converged,
    "the run stopped at {}, after {} evaluations, before it met its {}{}"};
inline constexpr Cause unbalanced{Code::unbalanced,
    "{} points break the balance of this sampler; use {}"};
inline constexpr Cause nothing_found{Code::nothing_found,
    "the pilot found nothing to aim at: among its {} points, some of them far out, none stood out"
    " from the others or met the event. Raise n; for a narrow peak, shrink the domain; for a rare"
    " event, give probability a loss that keeps rising towards it"};
inline constexpr Cause uncovered_modes{Code::missed_mass,
    "the pilot met peaks or branches of {values} that its map does not cover, so part of the "
    "answer may be missing; raise n, or split the problem"};
inline constexpr Cause unreachable_mass{Code::missed_mass,
    "much of the integral of {values} lies nearer to a bound, or further out, than points can go;"
    " move a singular bound to 0, or change variables"};
inline constexpr Cause kernel_misfit{Code::kernel_misfit,
    "the kernel does not fit {values}, as happens at a jump or a sharp peak, so the error bar may"
    " be far out; use error=\"replicates\""};
inline constexpr Cause slow_levels{Code::slow_levels,
    "the means of the last levels, {}, hardly shrink, so the bias may exceed the error bar; check"
    " that each level returns its difference from the one before"};
inline constexpr Cause dependent_inputs{Code::dependent_inputs,
    "the domain mixes its coordinates, so these are the indices of the independent variables "
    "behind it, such as principal components, and not of the inputs of f"};
inline constexpr Cause coarse_path{Code::coarse_path,
    "the quadrature's error exceeds the sampling error; use more nodes"};

// Of the values.
inline constexpr Cause equal_values{Code::no_variation,
    "{values} are all the same, so the error bar says nothing of any event too rare to have been "
    "met"};
inline constexpr Cause equal_means{Code::no_variation,
    "{} agree exactly although {values} vary, so the error bar says nothing of features finer "
    "than the points"};
inline constexpr Cause rare_event{Code::rare_event,
    "all but {} of {values} equal {}, too few for a reliable error bar"};
inline constexpr Cause few_losses{Code::rare_event,
    "only {} losses reach the quantile, too few for a reliable error bar"};
inline constexpr Cause heavy_tail{Code::heavy_tail,
    "a few of {values} carry much of the sum (their Pareto tail index is about {~}), so the error"
    " bar is too small. Either few points met a peak, or the variance is infinite, and more "
    "points must be aimed at those values"};
inline constexpr Cause moved_quantile{Code::heavy_tail,
    "a few late points with large weights moved the quantile far, so the error bar is too small"};
inline constexpr Cause rounded_densities{Code::low_precision,
    "log densities this large are rounded by about {~} in low precision; compute them in float64,"
    " or leave out their constant"};

// Of controls, and of estimates that are combined.
inline constexpr Cause rare_residual{Code::rare_residual,
    "the controls match all but a few of {values}, so the error bar says little of the rare event"
    " in which they differ"};
inline constexpr Cause far_residual{Code::rare_residual,
    "the controls match {values} at every point of the run but not far out, so the error bar "
    "leaves out a rare event; integrate the difference, with points aimed at it"};
inline constexpr Cause wrong_control_mean{Code::wrong_control_mean,
    "the sample mean of control {} is {~} standard errors from its entry in control_means; a "
    "wrong mean biases the estimate"};
inline constexpr Cause infinite_entry{Code::infinite_entry,
    "the value or the slope of the function is infinite in the entries {}, so their errors are "
    "too"};
inline constexpr Cause unstable_ratio{Code::unstable_ratio,
    "the denominator is within 4 standard errors of 0, so the error of the ratio is not reliable"};
inline constexpr Cause estimates_disagree{Code::estimates_disagree,
    "the estimates differ by many standard errors, so they are not all unbiased for one quantity"};
inline constexpr Cause shared_seed{Code::shared_seed,
    "two estimates share a seed, so they may not be independent; give each its own"};

// Of proposals and their weights.
inline constexpr Cause few_effective_draws{Code::few_effective_draws,
    "the weights of {} rest on about {~} draws, too few for a reliable error bar"};
inline constexpr Cause growing_weights{Code::heavy_tail,
    "far out in proposal {} the weights grow with a tail index of about {~}; above 0.5 the "
    "variance is infinite. Add a proposal with heavier tails"};
inline constexpr Cause wrong_density{Code::wrong_density,
    "the density of proposal {} is too high for the draws, or another is too low. Each must "
    "integrate to 1, and be 0 where its proposal never draws, which a periodic one is not"};
inline constexpr Cause uncovered_target{Code::uncovered_target,
    "the target is not 0 at {}, beyond the draws of proposal {}, so part of the integral is "
    "missing. Add a proposal that reaches there, or return -inf from log_target"};
inline constexpr Cause far_proposal{Code::poor_overlap,
    "the posterior is far from the fitted proposal; use more draws, warp, or a transformation"};
inline constexpr Cause far_reference{Code::poor_overlap,
    "only about {~} of the data lie among the draws of the reference, too few for a reliable "
    "error bar; use more data, or a reference that resembles them"};

// Of the user's draws.
inline constexpr Cause few_draws{Code::few_draws,
    "there are fewer than 10 draws for each sampler, too few for the large-sample error bars"};
inline constexpr Cause short_chains{Code::short_chain,
    "the chains that matter are only about {~} autocorrelation times long, too short for a "
    "reliable error bar"};
inline constexpr Cause large_chain_bias{Code::short_chain,
    "the bias is too large to be removed reliably; run the chain for longer"};
inline constexpr Cause short_series{Code::short_chain,
    "the series is worth only about {~} independent draws, too few to tell where it settles; "
    "simulate for longer"};
inline constexpr Cause constant_series{Code::no_variation,
    "the series is constant from entry {} on, so it says nothing of how fast the simulation moves"};
inline constexpr Cause late_equilibrium{Code::unsettled,
    "the series settles only in its second half, if at all; simulate for longer"};
inline constexpr Cause late_change{Code::unsettled,
    "the series changes its level near its end, so it has not settled; simulate for longer"};
inline constexpr Cause halves_disagree{Code::unsettled,
    "the first and the second half of the draws differ by {~} standard errors; drop more of the "
    "start or simulate for longer{}"};
inline constexpr Cause chains_disagree{Code::chains_disagree,
    "{~}% of the variance of parameter {} lies between the {} chains, so they have not mixed; run"
    " them for longer, and drop more burn-in"};
inline constexpr Cause discrete_parameter{Code::wrong_draws,
    "parameter {} takes only {} values, so it seems discrete or coarsely rounded; sum it out of "
    "log_posterior and leave it out of the draws"};
inline constexpr Cause wrong_marginal{Code::wrong_draws,
    "the draws of parameter {} do not follow log_posterior. Likely causes: a bound that was not "
    "given, columns in another order, a column that is no free parameter (such as lp__, a derived"
    " quantity or the last part of a simplex), a missing Jacobian, or chains that have not "
    "converged"};
inline constexpr Cause wrong_joint{Code::wrong_draws,
    "the draws do not follow log_posterior jointly, though each parameter may. Likely causes: a "
    "column that is a function of the others (such as the last part of a simplex), columns that "
    "were shuffled apart, or chains that have not converged"};

// Of a likelihood fit.
inline constexpr Cause weak_groups{Code::poor_overlap,
    "fewer than 4 draws' worth of weight joins the groups {}, so ratios between them and their "
    "error bars are unreliable; add samplers between them"};
inline constexpr Cause weak_neighbours{Code::poor_overlap,
    "few draws join the neighbouring {}, so ratios across them and their error bars are "
    "unreliable; add a state between them"};
inline constexpr Cause weak_bridge{Code::poor_overlap,
    "the bridge rests on fewer than 10 draws of sampler {}"};
inline constexpr Cause no_overlap{Code::poor_overlap,
    "{}"};
inline constexpr Cause misplaced_chain{Code::row_order,
    "the rows where counts puts the draws of sampler {} do not look like its draws, so the errors"
    " for correlated draws are wrong; group the rows by sampler, or give steps"};
inline constexpr Cause misplaced_pair{Code::row_order,
    "the rows where counts puts the draws of {} do not look like theirs, so the pairs are wrong; "
    "group the rows by sampler"};
inline constexpr Cause dropped_draws{Code::dropped_draws,
    "{} draws of the states {} and {} have NaN in the other one, and are left out. That biases "
    "the fit if NaN stands for a huge energy; write infinity there"};
inline constexpr Cause filled_densities{Code::filled_densities,
    "every draw has density 0 in just the states beyond its own neighbours, so those entries seem"
    " to stand for values that were not computed, and they bias the fit; write NaN there"};
inline constexpr Cause wrong_constraint{Code::wrong_control_mean,
    "the draws contradict {} {} by many standard errors; a wrong value biases the fit"};
inline constexpr Cause projection_bias{Code::projection_bias,
    "the term that the projection leaves out is far larger than the sampling error; use method "
    "\"likelihood\""};
inline constexpr Cause energy_differences{Code::energy_differences,
    "these energies seem to be differences, from each draw's own state or from a fixed one. "
    "Enthalpies and entropies need whole energies; in GROMACS, set dhdl-print-energy"};

// Of a price.
inline constexpr Cause high_rate{Code::doubtful_input,
    "{} reaches {}, which is {}% a year; write 0.05 for 5%"};
inline constexpr Cause discount_factors{Code::doubtful_input,
    "{} reaches {}, which is {}% a year; a Curve holds forward rates, not discount factors; use "
    "Curve.from_discount_factors"};
inline constexpr Cause high_volatility{Code::doubtful_input,
    "the volatility reaches {}% a year; write 0.2 for 20%"};
inline constexpr Cause quotes_with_jumps{Code::doubtful_input,
    "implied volatilities hold the variance of the jumps already, so this model prices above its "
    "quotes; give the volatility between the jumps, as Curve(times, values)"};
inline constexpr Cause rare_exercise{Code::rare_event,
    "few paths reach a price at which exercise pays, and no one direction leads there, so the error"
    " bar is not reliable; price each side as an option of its own"};
inline constexpr Cause past_barrier{Code::doubtful_input,
    "the spot, {}, is already past the barrier, {}, but is not monitored until {}; if the option "
    "has been knocked, start times with 0"};
inline constexpr Cause missed_quote{Code::poor_fit,
    "the local volatility misses the quote at the expiry {} and the strike {} by {~} basis "
    "points; the quotes there are rough, or close to an arbitrage"};
inline constexpr Cause rough_surface{Code::step_bias,
    "the local volatility before the time {} is too rough for the time steps to follow, so the "
    "error may leave out some of their bias; smooth the grid or the quotes"};
inline constexpr Cause no_second_grid{Code::step_bias,
    "there are too many dates to halve every step within the limits of the sampler, so the error "
    "leaves out the bias of the time step"};
inline constexpr Cause few_paths{Code::rare_event,
    "about {} paths carry the error of the sensitivities, too few for a reliable error bar"};
inline constexpr Cause undetermined_risk{Code::undetermined_risk,
    "a parameter is at the edge of its range, as a correlation of 1, a singular matrix or a rate "
    "of jumps of 0 is, so its sensitivity is NaN; move it a little inside"};
// clang-format on

}  // namespace lowvar::detail::cause
