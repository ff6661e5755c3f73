#pragma once

#include "lowvar/core/archive.hpp"
#include "lowvar/engine/adapt.hpp"
#include "lowvar/engine/learning.hpp"

namespace lowvar {
namespace detail {

/// `start` is the state of an earlier result, or empty.
inline Plan with_pilots(Plan plan, const std::vector<double>& start) {
  const Problem& problem = plan.simulation.problem;
  plan.pilots = Pilots{
      problem.at_scores(),
      [count = problem.control_means.size()] { return std::make_unique<Integrals>(count); }, learn};
  plan.pilots->start.dim = problem.domain.dim;
  if (!start.empty()) plan.pilots->start = restore_sealed<Learned>(start);
  through_map(plan.pilots->start, plan);  // refuses what cannot be, before any work
  return plan;
}

LOWVAR_INLINE Plan adapting(Plan plan, const Adapt& adapt) {
  plan.can_adapt = true;
  if (!impl(adapt)) return plan;
  return impl(adapt)(std::move(plan));
}

}  // namespace detail

LOWVAR_INLINE Adapt::Adapt(bool on) {
  if (on) impl_ = [](detail::Plan plan) { return detail::with_pilots(std::move(plan), {}); };
}

LOWVAR_INLINE Adapt::Adapt(const Provenance& earlier) {
  detail::require(earlier.adaptation.has_value(),
                  "adapt needs a result of a run that adapted; set it to true in this one");
  impl_ = [start = earlier.adaptation->state](detail::Plan plan) {
    return detail::with_pilots(std::move(plan), start);
  };
}

}  // namespace lowvar
