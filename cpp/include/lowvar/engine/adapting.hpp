// What a learned map means for the size of a run, for its error and for its diagnostics.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// n, or its default.
Count asked_n(const StoppingOptions& options);

/// A quarter more than was asked for. If n is balanced, the run after the pilots can still have it.
inline Count most_n(const StoppingOptions& options) {
  return asked_n(options) + asked_n(options) / 4;
}

/// As `least_size_for`, when the pilots' evaluations count towards n.
Count least_size_after(const Learned& learned, const Plan& plan);

/// How far the value of this rank from either end moves the mean of output k, in standard errors.
double leverage_of_extreme(const Extremes& extremes, const VectorEstimate& result, Index k,
                           Index rank);

/// The luck of meeting the rare places that a fitted map misses. Those skew the replicates' means:
/// a run that meets few of them is low, and has a small spread.
ErrorTerm unseen_mass_term(const Learned& learned, const std::vector<Extremes>& extremes,
                           const VectorEstimate& result);

/// The mass that lies nearer to a face than points can go.
ErrorTerm truncation_term(const Learned& learned, const VectorEstimate& result);

/// Whether the tails of the values bear on the error. A map that is fitted to what controls leave
/// gives large weights, to no harm, where the controls match the values.
bool tails_matter(const Learned& learned, const VectorEstimate& result);

/// What the pilots found amiss.
Findings check_pilots(const Learned& learned, const VectorEstimate& result);

Adaptation describe(const Learned& learned, const CubeMap& domain);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/adapting.ipp"
#endif
