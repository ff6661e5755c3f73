// What a run is to do.
#pragma once

#include "lowvar/integration/checkpoint.hpp"
#include "lowvar/integration/executor.hpp"
#include "lowvar/integration/objective.hpp"

namespace lowvar::detail {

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
  const char* remedy = "";  // ends the warnings of too few points where they matter
  Refinement refinement = {};
  bool keeps_rows = false;

  const CoefficientRule& coefficient() const { return impl(options.coefficient); }
  ScoreValues values_at(const Matrix& scores) const {
    const Problem& problem = simulation.problem;
    return values_at_scores(aim ? aim->f : problem.at_scores(), problem.domain, scores,
                            simulation.threads);
  }
  bool needs_pilot() const {
    return coefficient().from_derivatives() && simulation.layout.controls > 0;
  }
  /// How many consecutive rows the coefficient needs summed, in replicates of this size.
  Count run_length(Count size) const {
    if (coefficient().strategy == Strategy::internal) {
      return internal_run(size, ladder.traits().base);
    }
    return keeps_rows || coefficient().strategy == Strategy::likelihood ? 1 : 0;
  }
};

inline Plan plan_run(Problem problem, const RunOptions& o) {
  const Ladder ladder(o.sampler, problem.domain.dim, o.replicates);
  const Strategy strategy = impl(o.coefficient).strategy;
  const Layout layout{problem.groups, problem.control_means.size() / problem.groups,
                      ladder.traits().independent && problem.groups == 1 &&
                          !(problem.sums && problem.sums->needs_replicates) &&
                          strategy != Strategy::replicates};
  require(o.atol >= 0 && o.rtol >= 0, "atol and rtol must be positive, not ", o.atol, " and ",
          o.rtol);
  require(o.time_limit > 0, "time_limit must be positive, not ", o.time_limit);
  require(o.replicates >= 2 || layout.independent,
          "replicates must be at least 2 here, for an error estimate");
  critical_value(o.level, infinity);
  thread_count(o.threads);
  check_coefficient(impl(o.coefficient), layout.controls);
  require(strategy != Strategy::internal || ladder.traits().base > 0,
          "coefficient \"internal\" needs a digital net in one base, or a lattice whose size is a "
          "power of 2");
  Plan plan{
      o,
      ladder,
      {std::move(problem), layout, o.sampler, initial_state(o.resume, o.seed).seed, o.threads}};
  require(layout.groups == 1 || plan.run_length(1) == 0,
          "the coefficients \"internal\" and \"likelihood\" take one strike at a time");
  return plan;
}

/// The same plan, with its points drawn through a learned map.
inline Plan through(const Learned& learned, Plan plan) {
  Simulation& simulation = plan.simulation;
  require(learned.dim == simulation.problem.domain.dim, "the map was learned in ", learned.dim,
          " dimensions, but this domain has ", simulation.problem.domain.dim);
  require(!simulation.problem.derivatives,
          "adapt changes the coordinates of the cube, so it cannot use your derivatives; leave "
          "them out");
  simulation.problem = adapted(std::move(simulation.problem), learned, simulation.threads);
  return plan;
}

/// The same plan, for its problem at a level of refinement.
inline Plan refined(Index level, Plan plan) {
  if (level == 0) return plan;
  require(plan.refinement.problem != nullptr,
          "resume comes from another problem: it chose its own steps, and this one does not");
  plan.simulation.problem = plan.refinement.problem(level);
  plan.ladder = {plan.options.sampler, plan.simulation.problem.domain.dim, plan.options.replicates};
  return plan;
}

/// Has a plan learn its map first, if `adapt` asks for that.
inline Plan adapting(Plan plan, const Adapt& adapt) {
  const Problem& problem = plan.simulation.problem;
  plan.remedy = "; adapt=True looks for where the function matters";
  if (!impl(adapt)) return plan;
  plan.aim = Aim{problem.at_scores(), [count = problem.control_means.size()] {
                   return std::make_unique<Integrals>(count);
                 }};
  plan.aim->start.dim = problem.domain.dim;
  if (!impl(adapt)->empty()) plan.aim->start = restore<Learned>(*impl(adapt));
  through(plan.aim->start, plan);  // refuses what cannot be, before any work
  return plan;
}

/// A worker's answer to a request.
inline Message serve(const Plan& plan, Message message) {
  const auto request = restore<Request>(std::move(message));
  const Plan fine = refined(request.refinement, plan);
  const Simulation& own = fine.simulation;
  Reply reply;
  if (request.scores.size() > 0) {
    reply.at_scores = plan.values_at(request.scores);
  } else {
    Ledger seen;  // so that later spans leave out the extremes that earlier ones outdid
    simulate(request.learned.map.plain() ? own : through(request.learned, fine).simulation,
             request.work, seen, {}, [&](Index, const Tally& tally) {
               merge_extremes(tally.extremes, seen.extremes);
               reply.tallies.push_back(tally);
             });
  }
  reply.roundoff = own.problem.roundoff();
  return save(std::move(reply));
}

}  // namespace lowvar::detail
