// Rank-1 lattices: the points i z / n mod 1, shifted at random and folded by the tent transform.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/lattices/circle.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar {

/// A lattice whose size is a power of 2 comes in radical-inverse order, so that each smaller power
/// of 2 is a lattice too. Any other comes in its natural order and must be used whole.
class Lattice : public Sampler {
 public:
  /// The built-in vector: 2^10 to 2^26 points, with weights 1 / j^2.
  explicit Lattice(LatticeOptions options = {});

  Lattice(std::vector<Count> vector, Count size, LatticeOptions options = {});

  /// The vector (1, a, a^2, ...) mod size.
  static Lattice korobov(Count multiplier, Count size, Index dim, LatticeOptions options = {});

  /// Component-by-component construction, with one product weight for each dimension. If `smallest`
  /// is given, the lattice is also optimized for every power of 2 from it to `size`.
  static Lattice construct(Count size, const Vector& weights, Count smallest = 0,
                           LatticeOptions options = {});

  const std::vector<Count>& vector() const { return vector_; }
  Count size() const { return size_; }

 private:
  std::vector<Count> vector_;
  Count size_;
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/lattice.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
