// Sobol' sequences with the direction numbers of Joe and Kuo, plain and interlaced.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/sampler.hpp"

namespace lowvar {
namespace detail {

inline constexpr Index sobol_dims = 21201;

}  // namespace detail

/// The Sobol' sequence. `interlacing` above 1 gives a higher-order net, for smooth integrands.
class Sobol : public Sampler {
 public:
  explicit Sobol(Scramble scramble = Scramble::nested, Index interlacing = 1);
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/sobol.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
