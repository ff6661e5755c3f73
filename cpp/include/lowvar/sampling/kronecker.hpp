// Kronecker's sequence i alpha mod 1, with a random shift and the tent transform.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/lattices/circle.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar {

/// Every sample size is balanced.
class Kronecker : public Sampler {
 public:
  /// Richtmyer's vector: the square roots of the primes.
  explicit Kronecker(LatticeOptions options = {}) : Kronecker(Vector(), options) {}

  explicit Kronecker(Vector vector, LatticeOptions options = {});
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/kronecker.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
