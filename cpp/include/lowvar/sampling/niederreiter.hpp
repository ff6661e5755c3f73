// Niederreiter's (1988) sequence. Coordinate j has the j-th monic irreducible polynomial p over the
// digits, and the rows of its matrix are the series in 1 / x of fractions g / p^q.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/digital_nets.hpp"

namespace lowvar {

/// A (t, dim)-sequence in a prime base, where t is the sum of the polynomials' degrees less dim.
class Niederreiter : public Sampler {
 public:
  explicit Niederreiter(Scramble scramble = Scramble::nested, Count base = 2);
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/niederreiter.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
