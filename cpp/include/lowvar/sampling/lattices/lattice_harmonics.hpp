// The waves of a lattice. Its kernel is Bernoulli's second polynomial in the difference of two
// points, which no shift changes.
#pragma once

#include "lowvar/sampling/design/design.hpp"
#include "lowvar/sampling/design/hartley.hpp"

namespace lowvar::detail {

class LatticeHarmonics : public Harmonics {
 public:
  /// `plain` gives the points unshifted and unfolded.
  LatticeHarmonics(PointFiller plain, Index dim, bool periodic)
      : Harmonics({dim, most_degrees, infinity, periodic}), plain_(std::move(plain)) {}

  Vector analyse(Vector values) const override {
    values /= real(values.size());
    return transform_(reordered(std::move(values)));
  }
  Vector synthesize(Vector coefficients) const override {
    return reordered(transform_(std::move(coefficients)));
  }
  void closeness(Count start, MatrixRef out) const override {
    plain_(0, start, out);
    out = 1 - 6 * out.array() * (1 - out.array());
  }

 private:
  /// A few waves of the dual lattice make the error, and may be far larger than their like.
  static constexpr double most_degrees = 4;

  /// Between the order of the points and their natural one.
  static Vector reordered(Vector x) {
    if (!is_power_of_two(x.size())) return x;
    const int spare = 33 - bit_length(x.size());
    for (std::uint32_t i = 1; i < x.size(); ++i) {
      if (i % 65536 == 0) poll_interrupt();
      const std::uint32_t j = reverse_bits(i) >> spare;
      if (i < j) std::swap(x[i], x[j]);
    }
    return x;
  }

  PointFiller plain_;
  CyclicTransform transform_;
};

}  // namespace lowvar::detail
