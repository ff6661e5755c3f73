// Faure, Halton and the user's own digital nets.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/sampler.hpp"

namespace lowvar {

/// Faure's (0, dim)-sequence. A base of 0 means the least prime that is at least dim.
/// `generalized` multiplies each matrix by a fixed, pseudo-random lower triangular one (Tezuka).
class Faure : public Sampler {
 public:
  explicit Faure(Scramble scramble = Scramble::nested, Count base = 0, bool generalized = false);
};

/// Radical inverses in the first dim primes; van der Corput's sequence in one dimension.
class Halton : public Sampler {
 public:
  explicit Halton(Scramble scramble = Scramble::nested);
};

/// A net from one generating matrix for each coordinate. Entry (k, l) is the weight of digit l of
/// the index, the lowest first, in digit k after the point.
class DigitalNet : public Sampler {
 public:
  explicit DigitalNet(const std::vector<Eigen::MatrixXi>& matrices, Count base = 2,
                      Scramble scramble = Scramble::nested);
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/digital_nets.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
