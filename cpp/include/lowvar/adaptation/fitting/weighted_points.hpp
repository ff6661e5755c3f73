// Points whose weights make them stand for a density.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// From logarithms, at least one of which is finite, to weights that sum to 1.
Vector normalized_weights(const Vector& log_weights);

/// Kish's effective size of weights that sum to 1.
double effective_count(const Vector& weights);

/// The largest power, up to 1, at which the weights have the effective size `wanted`. Points
/// weighted by (p / q)^power stand for p^power q^(1 - power), a step from q towards p.
double tempering_power(const Vector& log_weights, double wanted);

/// The value that has this share of the others below it.
double order_statistic(Vector values, double share);

struct WeightedPoints {
  Matrix points;
  Vector weights;  // they sum to 1

  Index size() const { return points.rows(); }
  Index dim() const { return points.cols(); }

  /// Those rows, with new weights.
  WeightedPoints part(const Indices& rows, const Vector& new_weights) const;

  /// About `most` of the points, which stand for the same density. Heavy points all stay, and so do
  /// some light ones, which may be on the slope of a peak that is yet to be climbed.
  WeightedPoints thinned(Index most) const;
};

/// Estimates of numbers that may all be 0, each with the standard error `noise`. Those that stand
/// clear of it are kept, and the others shrink together (James and Stein 1961).
Vector shrunk(const Vector& estimates, double noise);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/fitting/impl/weighted_points.ipp"
#endif
