#pragma once

#include "lowvar/integration/multilevel.hpp"
#include "lowvar/methods/multilevel/multilevel_method.hpp"

namespace lowvar::detail {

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

LOWVAR_INLINE std::vector<VectorEstimate> run(const Hierarchy& hierarchy) {
  Monitor monitor(hierarchy.options);
  MultilevelMethod method(hierarchy);
  std::vector<VectorEstimate> all{run_in_stages(method, hierarchy.options, monitor).estimate};
  all[0].seed = hierarchy.options.seed;
  for (const Analysis& level : method.checked_levels()) all.push_back(reported(level));
  return all;
}

}  // namespace lowvar::detail
