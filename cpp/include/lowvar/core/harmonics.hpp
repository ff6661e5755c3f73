// The points of a lattice or of a digital net form a group. The Gram matrix of a shift-invariant
// kernel is diagonalized by the group's Fourier or Walsh basis (Jagadeeswaran and Hickernell 2019).
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

struct HarmonicTraits {
  Index dim;  // the number of factors in the product kernel
  /// The degrees of freedom of the error estimate, if the integrand were a draw from this kernel.
  double most_degrees;
  /// No error falls faster than n^-best_rate. If that is finite, the basis has step functions, and
  /// a discontinuity near one of their steps does not show in the finest coefficients.
  double best_rate;
  bool periodic;  // a Fourier basis, with the tent transform left unspecified
};

/// The fast transform on a design's first base^m points, or all if it has no base. If they split
/// into k smaller designs, the coefficients at multiples of n / k contrast those designs' means.
class Harmonics {
 public:
  explicit Harmonics(HarmonicTraits traits) : traits_(traits) {}
  virtual ~Harmonics() = default;

  const HarmonicTraits& traits() const { return traits_; }

  /// The means of the values times each basis function. The first basis function is 1.
  virtual Vector analyse(Vector values) const = 0;
  /// The inverse transform.
  virtual Vector synthesize(Vector coefficients) const = 0;
  /// Each coordinate's kernel between the first point and the points from `start` on. It lies
  /// between -1/2 and 1, has mean 0, and has the smoothness of Brownian motion.
  virtual void coordinate_kernels(Count start, MatrixRef out) const = 0;

 private:
  HarmonicTraits traits_;
};

}  // namespace lowvar::detail
