// Coordinates as 64-bit fixed-point fractions, so that integer overflow is addition modulo 1.
#pragma once

#include "lowvar/sampling/design/design.hpp"

namespace lowvar {

/// How the points of a `Lattice` or a `Kronecker` sequence are randomized and folded.
struct LatticeOptions {
  bool shift = true;         ///< The Cranley-Patterson rotation.
  std::optional<bool> tent;  ///< If empty: on when integrating, off in `points`.
};

namespace detail {

/// Applies the random shift and the tent transform, and converts to doubles.
struct CirclePlacement {
  bool shifted;
  bool tent;

  CirclePlacement(const LatticeOptions& options, const Purpose& purpose)
      : shifted(options.shift), tent(options.tent.value_or(purpose.integrating)) {}

  std::uint64_t shift(Key key, Index coordinate) const {
    return shifted ? branch(key, coordinate) : 0;
  }

  /// fraction(i) must already include the shift.
  template <class Fraction>
  void write(Fraction fraction, Index n, double* out) const {
    const double half_cell = shifted ? 0x1p-53 : 0;
    const bool folded = tent;
    LOWVAR_SIMD
    for (Index i = 0; i < n; ++i) {
      const std::uint64_t bits = fraction(i);
      out[i] = cell_corner((folded ? (bits << 1) ^ (0 - (bits >> 63)) : bits) >> 12) + half_cell;
    }
  }
};

}  // namespace detail
}  // namespace lowvar
