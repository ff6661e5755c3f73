// Stratified and Latin hypercube samples.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/sampler.hpp"

namespace lowvar {

/// Each coordinate has one point in each of n equal intervals.
class LatinHypercube : public Sampler {
 public:
  LatinHypercube();
};

/// One point in each of m^s equal subcubes, or equally many in each cell of `grid`. Only
/// `coordinates` are cut, if they are given; the others are independent.
class Stratified : public Sampler {
 public:
  explicit Stratified(std::vector<Count> grid = {}, std::vector<Index> coordinates = {});
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/strata.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
