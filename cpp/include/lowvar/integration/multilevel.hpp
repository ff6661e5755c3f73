// The limit of ever finer approximations, as a sum of the means of their differences.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/engine/run.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/methods/multilevel/hierarchy.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {
namespace detail {

Hierarchy plan_levels(std::function<Function(Index)> difference_at,
                      std::function<Domain(Index)> domain_at, MultilevelOptions options);

/// A worker's answer to a request, whose refinement is the level.
Message serve(const Hierarchy& hierarchy, Message message);

/// The sum, and then each level.
std::vector<VectorEstimate> run(const Hierarchy& hierarchy);

}  // namespace detail

/// An Estimate or a VectorEstimate, and the terms of which it is the sum.
template <class Sum>
struct WithLevels : Sum {
  std::vector<Sum> levels;
};

/// difference_at(level) is the function f_level - f_(level - 1) on domain_at(level), or f_0 at
/// level 0. The error includes the bias of the last level.
inline WithLevels<VectorEstimate> multilevel_columns(
    const std::function<Function(Index level)>& difference_at,
    const std::function<Domain(Index level)>& domain_at, const MultilevelOptions& options = {}) {
  const auto all = detail::run(detail::plan_levels(difference_at, domain_at, options));
  return {all[0], {all.begin() + 1, all.end()}};
}

/// The same for one output.
inline WithLevels<Estimate> multilevel(const std::function<Function(Index level)>& difference_at,
                                       const std::function<Domain(Index level)>& domain_at,
                                       const MultilevelOptions& options = {}) {
  const auto all = multilevel_columns(difference_at, domain_at, options);
  WithLevels<Estimate> one{detail::only_output(all, "call multilevel_columns"), {}};
  for (const VectorEstimate& level : all.levels) one.levels.push_back(level[0]);
  return one;
}

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/multilevel.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
