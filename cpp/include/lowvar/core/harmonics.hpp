// The points of a lattice or of a digital net form a group. A kernel that depends on their
// differences alone has the group's harmonics as the eigenvectors of its matrix (Jagadeeswaran and
// Hickernell 2019).
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

struct HarmonicTraits {
  Index dim;  // the kernel's factors
  /// Of an error from this kernel, were the function a perfect draw from it.
  double most_degrees;
  /// No error falls faster than n^-best_rate. If that is finite the harmonics are steps, and a jump
  /// near one of theirs leaves no trace in the finest.
  double best_rate;
  bool periodic;  // the harmonics are waves, and nothing has been said of folding the points
};

/// For the first base^m points of a design, or all of one that has no base. If the points fall
/// into k smaller designs, the coefficients at the multiples of n / k compare the means of those.
class Harmonics {
 public:
  explicit Harmonics(HarmonicTraits traits) : traits_(traits) {}
  virtual ~Harmonics() = default;

  const HarmonicTraits& traits() const { return traits_; }

  /// The means of the values times each harmonic. The first harmonic is 1.
  virtual Vector analyse(Vector values) const = 0;
  /// The inverse of that.
  virtual Vector synthesize(Vector coefficients) const = 0;
  /// Each coordinate's kernel, between the first point and those from `start`. It falls from 1 to
  /// no less than -1/2, has the mean 0, and is as rough as Brownian motion.
  virtual void closeness(Count start, MatrixRef out) const = 0;

 private:
  HarmonicTraits traits_;
};

}  // namespace lowvar::detail
