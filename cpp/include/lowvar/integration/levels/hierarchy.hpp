// The user's levels, each as a problem of its own.
#pragma once

#include "lowvar/integration/controlled.hpp"
#include "lowvar/integration/plan.hpp"

namespace lowvar {

/// For `multilevel` and `multilevel_columns`.
struct MultilevelOptions : RunOptions {
  Index max_level = 20;
  /// Of one evaluation at a level, in any unit. If empty, the dimension, or twice the cost of the
  /// level before if that is more.
  std::function<double(Index level)> cost;
};

namespace detail {

struct Hierarchy {
  std::function<Function(Index)> difference_at;
  std::function<Domain(Index)> domain_at;
  MultilevelOptions options;  // with a seed
  Executor executor = {};

  Plan plan(Index level, const Domain& domain) const {
    RunOptions own = options;
    own.seed = branch(*options.seed, level);
    own.progress = nullptr;
    Plan made = plan_run(make_problem(difference_at(level), domain, {}), own);
    made.executor = executor;
    made.simulation.dear_calls = true;  // it may loop over many steps
    return made;
  }

  double cost(Index level, Index dim, double before) const {
    const double given = options.cost ? options.cost(level) : std::max(real(dim), 2 * before);
    require(given > 0 && given < infinity, "cost must be positive and finite, but at level ", level,
            " it is ", given);
    return given;
  }
};

inline Hierarchy plan_levels(std::function<Function(Index)> difference_at,
                             std::function<Domain(Index)> domain_at, MultilevelOptions options) {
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

/// A worker's answer to a request, whose refinement is the level.
inline Message serve(const Hierarchy& hierarchy, Message message) {
  auto request = restore<Request>(std::move(message));
  const Index level = std::exchange(request.refinement, 0);
  return serve(hierarchy.plan(level, hierarchy.domain_at(level)), save(std::move(request)));
}

}  // namespace detail
}  // namespace lowvar
