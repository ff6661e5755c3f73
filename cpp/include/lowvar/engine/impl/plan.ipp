#pragma once

#include "lowvar/engine/adapted.hpp"
#include "lowvar/engine/plan.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::detail {

LOWVAR_INLINE ScoreValues Plan::values_at(const Matrix& scores) const {
  const Problem& problem = simulation.problem;
  return values_at_scores(pilots ? pilots->f : problem.at_scores(), problem.domain, scores,
                          simulation.threads);
}

LOWVAR_INLINE bool Plan::needs_derivative_pilot() const {
  return coefficient().from_derivatives() && simulation.layout.controls > 0;
}

LOWVAR_INLINE Count Plan::run_length(Count size) const {
  if (coefficient().strategy == Strategy::internal) {
    return internal_run(size, schedule.traits().base);
  }
  return keeps_rows || coefficient().strategy == Strategy::likelihood ? 1 : 0;
}

LOWVAR_INLINE Plan plan_run(Problem problem, const RunOptions& o) {
  const Schedule schedule(o.sampler, problem.domain.dim, o.replicates);
  const Strategy strategy = impl(o.coefficient).strategy;
  const Layout layout{problem.groups, problem.control_means.size() / problem.groups,
                      schedule.traits().independent && problem.groups == 1 &&
                          !problem.needs_replicates && strategy != Strategy::replicates};
  check_options(o);
  require(o.replicates >= 2 || layout.independent,
          "replicates must be at least 2 here, for an error estimate");

  thread_count(o.threads);
  check_coefficient(impl(o.coefficient), layout.controls);
  require(strategy != Strategy::internal || schedule.traits().base > 0,
          "coefficient \"internal\" needs a digital net in one base, or a lattice whose size is a "
          "power of 2");
  Plan plan{
      o,
      schedule,
      {std::move(problem), layout, o.sampler, initial_state(o.resume, o.seed).seed, o.threads}};
  require(layout.groups == 1 || plan.run_length(1) == 0,
          "the coefficients \"internal\" and \"likelihood\" take one strike at a time");
  return plan;
}

LOWVAR_INLINE Plan through_map(const Learned& learned, Plan plan) {
  Simulation& simulation = plan.simulation;
  require(learned.dim == simulation.problem.domain.dim, "the map was learned in ", learned.dim,
          " dimensions, but this domain has ", simulation.problem.domain.dim);
  require(!simulation.problem.derivatives,
          "adapt changes the coordinates of the cube, so it cannot use your derivatives; leave "
          "them out");
  simulation.problem = adapted(std::move(simulation.problem), learned, simulation.threads);
  return plan;
}

LOWVAR_INLINE Plan refined(Index level, Plan plan) {
  if (level == 0) return plan;
  require(plan.refinement.problem != nullptr,
          "resume comes from another problem: it chose its own steps, and this one does not");
  plan.simulation.problem = plan.refinement.problem(level);
  plan.schedule = {plan.options.sampler, plan.simulation.problem.domain.dim,
                   plan.options.replicates};
  return plan;
}

LOWVAR_INLINE Message serve(const Plan& plan, Message message) {
  const auto request = restore<Request>(std::move(message));
  const Plan fine = refined(request.refinement, plan);
  const Simulation& own = fine.simulation;
  Reply reply;
  if (request.scores.size() > 0) {
    reply.at_scores = plan.values_at(request.scores);
  } else {
    Accumulators seen;  // so that later spans leave out the extremes that earlier ones outdid
    simulate(request.learned.map.plain() ? own : through_map(request.learned, fine).simulation,
             request.work, seen, {}, [&](Index, const Accumulator& accumulator) {
               merge_extremes(accumulator.extremes, seen.extremes);
               reply.accumulators.push_back(accumulator);
             });
  }
  reply.roundoff = own.problem.roundoff();
  return save(std::move(reply));
}

}  // namespace lowvar::detail
