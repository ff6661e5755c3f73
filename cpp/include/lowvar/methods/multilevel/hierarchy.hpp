// The user's levels, each as a problem of its own.
#pragma once

#include "lowvar/engine/plan.hpp"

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

  Plan plan(Index level, const Domain& domain) const;

  double cost(Index level, Index dim, double before) const;
};

Hierarchy plan_levels(std::function<Function(Index)> difference_at,
                      std::function<Domain(Index)> domain_at, MultilevelOptions options);

/// A worker's answer to a request, whose refinement is the level.
Message serve(const Hierarchy& hierarchy, Message message);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/multilevel/impl/hierarchy.ipp"
#endif
