// Weighted samples, their effective size, and tempering.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// At least one log weight must be finite. The result sums to 1.
Vector normalized_weights(const Vector& log_weights);

/// Kish's effective sample size, for weights that sum to 1.
double effective_count(const Vector& weights);

/// The largest power, up to 1, that leaves the weights the effective size `wanted`. Draws from q
/// weighted by (p / q)^power represent p^power q^(1 - power).
double tempering_power(const Vector& log_weights, double wanted);

/// The empirical quantile at probability `share`, without interpolation.
double order_statistic(Vector values, double share);

template <class Mask>
Indices rows_where(const Mask& mask) {
  Indices rows;
  for (Index i = 0; i < mask.size(); ++i) {
    if (mask[i]) rows.push_back(i);
  }
  return rows;
}

struct WeightedPoints {
  Matrix points;
  Vector weights;  // they sum to 1

  Index size() const { return points.rows(); }
  Index dim() const { return points.cols(); }

  /// The given rows, with new weights that it normalizes.
  WeightedPoints part(const Indices& rows, const Vector& new_weights) const;

  /// A reweighted subsample of about `most` points. It keeps all heavy points and some light ones,
  /// which may lie near an undiscovered mode.
  WeightedPoints thinned(Index most) const;
};

/// Shrinks estimates with the standard error `noise` towards 0 (James and Stein 1961), except those
/// that are individually significant.
Vector shrunk(const Vector& estimates, double noise);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/fitting/impl/weighted_points.ipp"
#endif
