// What a run is to do.
#pragma once

#include "lowvar/adaptation/pilots/objective.hpp"
#include "lowvar/engine/executor.hpp"
#include "lowvar/engine/options.hpp"

namespace lowvar::detail {

struct Plan;

/// Learns a map. A plan is handed this, so that a program which never adapts has no code for it.
using Pilots = Learned (*)(const Plan&, Objective&, const Deadline&);

/// What the pilot rounds of an adaptive run evaluate, aim at and start from.
struct Aim {
  Function f;
  std::function<std::unique_ptr<Objective>()> objective;
  Learned start = {};
};

/// For a problem that has a bias, such as that of a time step.
struct Refinement {
  /// The problem with less bias, for each level from 1. It may refuse, and may be empty.
  std::function<Problem(Index level)> problem = nullptr;
  const char* obstacle = "";  // names the bias, for a run that it stops
};

/// A problem and its options, checked against each other.
struct Plan {
  RunOptions options;
  Ladder ladder;
  Simulation simulation;
  Executor executor = {};
  std::optional<Aim> aim = std::nullopt;
  Pilots pilots = nullptr;
  const char* remedy = "";  // ends the warnings of too few points where they matter
  Refinement refinement = {};
  bool keeps_rows = false;

  const CoefficientRule& coefficient() const { return impl(options.coefficient); }
  ScoreValues values_at(const Matrix& scores) const;
  bool needs_pilot() const;
  /// How many consecutive rows the coefficient needs summed, in replicates of this size.
  Count run_length(Count size) const;
};

Plan plan_run(Problem problem, const RunOptions& o);

/// The same plan, with its points drawn through a learned map.
Plan through(const Learned& learned, Plan plan);

/// The same plan, for its problem at a level of refinement.
Plan refined(Index level, Plan plan);

/// A worker's answer to a request.
Message serve(const Plan& plan, Message message);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/plan.ipp"
#endif
