// Skewed values. A run that has not met their rare large ones is low, and its spread is small too,
// so the t interval misses too often on one side.
#pragma once

#include "lowvar/core/extremes.hpp"
#include "lowvar/error/budget.hpp"

namespace lowvar::detail {

/// The largest value of each replicate, and the largest of all together.
struct ReplicatedTail {
  Vector largest;
  const Tail& pooled;
  double count;
};

/// Quasi-random points put one value of each replicate in the outermost stratum. If the integrand
/// is unbounded there, that value rules the replicate's error. This is how far the mean would move
/// if the tail went on, for the replicates' `errors`, whose norm is the sampling error.
double unseen_tail(const ReplicatedTail& tail, const Vector& errors);

/// The skewness of a sum of independent terms with mean 0 and this `norm`, from their extremes.
double skewness_of_sum(const Extremes& terms, double norm);

/// What a sum of that skewness needs beside its sampling error, in units of that error.
double allowance_for_skewness(double skewness);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/error/impl/skewness.ipp"
#endif
