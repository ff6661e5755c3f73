#pragma once

#include "lowvar/methods/integrate/controlled.hpp"
#include "lowvar/methods/multilevel/hierarchy.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Plan Hierarchy::plan(Index level, const Domain& domain) const {
  RunOptions own = options;
  own.seed = branch(*options.seed, level);
  own.progress = nullptr;
  Plan made = plan_run(make_problem(difference_at(level), domain, {}), own);
  made.executor = executor;
  made.simulation.dear_calls = true;  // it may loop over many steps
  return made;
}

LOWVAR_INLINE double Hierarchy::cost(Index level, Index dim, double before) const {
  const double given = options.cost ? options.cost(level) : std::max(real(dim), 2 * before);
  require(given > 0 && given < infinity, "cost must be positive and finite, but at level ", level,
          " it is ", given);
  return given;
}

LOWVAR_INLINE Hierarchy plan_levels(std::function<Function(Index)> difference_at,
                                    std::function<Domain(Index)> domain_at,
                                    MultilevelOptions options) {
  require(difference_at && domain_at, "difference or domain_at is missing");
  require(options.max_level >= 1 && options.max_level <= 60,
          "max_level must be from 1 to 60, for the bias is judged by differences, not ",
          options.max_level);
  require(options.resume.empty(), "a multilevel run cannot be resumed");
  require(impl(options.coefficient).strategy == Strategy::automatic,
          "a multilevel run has no controls; leave coefficient out");
  options.seed = seed_or_entropy(options.seed);
  return {std::move(difference_at), std::move(domain_at), std::move(options)};
}

LOWVAR_INLINE Message serve(const Hierarchy& hierarchy, Message message) {
  auto request = restore<Request>(std::move(message));
  const Index level = std::exchange(request.refinement, 0);
  return serve(hierarchy.plan(level, hierarchy.domain_at(level)), save(std::move(request)));
}

}  // namespace lowvar::detail
