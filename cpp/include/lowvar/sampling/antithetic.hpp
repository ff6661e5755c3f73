// Antithetic pairs and tuples.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/iid.hpp"

namespace lowvar {

/// Each point u of another sampler, followed by 1 - u.
class Antithetic : public Sampler {
 public:
  explicit Antithetic(const Sampler& sampler = IID());
};

/// Independent, negatively associated tuples, by the iterated Latin hypercube of Craiu and Meng.
class AntitheticTuples : public Sampler {
 public:
  explicit AntitheticTuples(Index size, Index iterations = 5);
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/antithetic.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
