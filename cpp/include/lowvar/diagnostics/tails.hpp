// Whether a few values carry a sum, so that its error bar cannot be trusted.
#pragma once

#include "lowvar/core/extremes.hpp"
#include "lowvar/diagnostics/causes.hpp"

namespace lowvar::detail {

/// A smaller Poisson count is too skewed for a normal interval.
inline constexpr Index fewest_events = 30;

/// Whether the variance is infinite, from the largest of `count` values.
Findings check_upper_tail(const Tail& tail, double count, double mean);

/// Whether all but a few values are equal.
Findings check_rare_event(const Extremes& extremes, double count);

/// Both tails, and a rare event.
Findings check_extremes(const Extremes& extremes, double count, double mean);

/// Both tails of weighted values, most of which may be negligible: only the effective ones count.
Findings check_weighted_values(const Extremes& extremes, Index draws, double effective,
                               const std::string& of);

Findings check_effective_size(double effective, const std::string& of);

/// Kish's (sum w)^2 / sum w^2.
double effective_size(const ConstVectorRef& weights);

/// The effective size and the tail of positive weights.
Findings check_weights(const ConstVectorRef& weights, const std::string& of);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/diagnostics/impl/tails.ipp"
#endif
