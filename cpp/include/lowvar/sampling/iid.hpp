// Plain Monte Carlo.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/sampler.hpp"

namespace lowvar {

/// Independent uniform points.
class IID : public Sampler {
 public:
  IID();
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/iid.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
