// The user's levels, each as a problem of its own.
#pragma once

#include "lowvar/engine/plan.hpp"
#include "lowvar/methods/integrate/controlled.hpp"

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

    Plan made = plan_run(make_problem(difference_at(level), domain, {}), own);
    made.executor = executor;
    made.simulation.costly_calls = true;  // it may loop over many steps
    return made;
  }

  double cost(Index level, Index dim, double before) const {
    const double given = options.cost ? options.cost(level) : std::max(real(dim), 2 * before);
    require(given > 0 && given < infinity, "cost must be positive and finite, but at level ", level,
            " it is ", given);
    return given;
  }
};

}  // namespace detail
}  // namespace lowvar
