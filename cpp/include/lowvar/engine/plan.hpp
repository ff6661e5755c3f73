// What a run is to do.
#pragma once

#include "lowvar/adaptation/pilots/objective.hpp"
#include "lowvar/engine/executor.hpp"
#include "lowvar/engine/loop/options.hpp"
#include "lowvar/engine/loop/stopping.hpp"

namespace lowvar::detail {

struct Plan;

/// The pilot rounds of an adaptive run.
struct Pilots {
  Function f;  // what they evaluate
  std::function<std::unique_ptr<Objective>()> objective;
  /// It is handed over, so that a program which never adapts has no code for it.
  std::function<Learned(const Plan&, const Monitor&)> learn;
  Learned start = {};
};

/// For a problem that has a bias, such as that of a time step.
struct Refinement {
  /// The problem with less bias, for each level from 1. It may refuse, and may be empty.
  std::function<Problem(Index level)> problem = nullptr;
  Stop limit = stop::fixed_time_step;  // why the bias stays, where there is no finer problem
};

/// A problem and its options, checked against each other.
struct Plan {
  RunOptions options;
  Schedule schedule;
  Simulation simulation;
  Executor executor = {};
  std::optional<Pilots> pilots = std::nullopt;
  bool can_adapt = false;  // then some warnings suggest it
  Refinement refinement = {};
  bool keeps_rows = false;

  const CoefficientRule& coefficient() const { return impl(options.coefficient); }
  ScoreValues values_at(const Matrix& scores) const;
  bool needs_derivative_pilot() const;
  /// How many consecutive rows the coefficient needs summed, in replicates of this size.
  Count run_length(Count size) const;
};

Plan plan_run(Problem problem, const RunOptions& o);

/// The same plan, with its points drawn through a learned map.
Plan through_map(const Learned& learned, Plan plan);

/// The same plan, for its problem at a level of refinement.
Plan refined(Index level, Plan plan);

/// A worker's answer to a request.
Message serve(const Plan& plan, Message message);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/plan.ipp"
#endif
