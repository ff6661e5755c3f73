#pragma once

#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/derivative_pilot.hpp"
#include "lowvar/engine/exactness.hpp"
#include "lowvar/engine/jump_watch.hpp"
#include "lowvar/engine/run.hpp"
#include "lowvar/engine/stopping.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

inline void require_same_problem(const Plan& plan, const RunState& state) {
  const std::vector<Tally>& parts = state.ledger.parts;
  require(length(parts) == plan.options.replicates, "resume was run with ", parts.size(),
          " replicates, not ", plan.options.replicates, "; use the same replicates and error");
  require(parts[0].runs.run == plan.run_length(state.size) &&
              (state.pilot_coefficient.size() > 0) == plan.needs_pilot(),
          "resume was run with a coefficient that keeps other data; use the same one");
  const Fingerprint& saved = state.fingerprint;
  const Workload first{saved.design_size(), 0, {{0, 0, saved.span_length()}}};
  simulate(plan.simulation, first, {}, {}, [&](Index, const Tally& tally) {
    require(
        saved.matches(Fingerprint::of(first.design_size, tally, plan.simulation.problem.identity)),
        "resume comes from another problem: the function, domain, controls or sampler has changed");
  });
}

LOWVAR_INLINE RunState start(const Plan& plan, RunState state) {
  if (state.size > 0) {
    require_same_problem(plan, state);
  } else if (plan.needs_pilot()) {
    const Pilot pilot = derivative_pilot(plan.simulation.problem, plan.coefficient().strategy,
                                         state.seed, plan.options.threads);
    state.pilot_coefficient = pilot.coefficients;
    state.spent += pilot.evaluations;
  }
  return state;
}

LOWVAR_INLINE RunState advance(const Plan& plan, RunState state, Count size,
                               const Deadline& deadline) {
  constexpr double report_interval = 0.05;  // seconds; often enough for the eye
  const Count replicates = plan.ladder.replicates();
  if (plan.run_length(size) == 1) {
    const Index known = state.size > 0 ? state.ledger.parts[0].runs.cols : 0;
    require_memory(4 * real(size) * real(replicates) *
                       real(std::max(known, plan.simulation.layout.controls + 1)),
                   "coefficient \"likelihood\" and error \"bayesian\" keep every row, so lower n "
                   "or use another");
  }
  const Count from = plan.ladder.reusable(state.size);
  const Workload work{size, plan.run_length(size), plan.ladder.spans(from, size)};
  if (from == 0) state.ledger = {std::vector<Tally>(replicates), {}};
  state.spent += (state.size - from) * replicates;
  Progress progress{state.spent + from * replicates, state.spent + size * replicates, 0};
  JumpWatch watch(plan.ladder, plan.simulation.layout, from, size);
  const auto enter = [&](Index k, const Tally& tally) {
    if (state.size == 0 && k == 0) {
      state.fingerprint = Fingerprint::of(size, tally, plan.simulation.problem.identity);
    }
    state.ledger.enter(work.spans[k].replicate, tally);
    watch.note(work.spans[k], state.ledger.parts, state.jumps);
    progress.done += work.spans[k].count;
    if (!plan.options.progress) return;
    const double now = deadline.seconds();
    if (now - progress.seconds < report_interval && progress.done < progress.planned) return;
    progress.seconds = now;
    const Expense& expense = plan.simulation.problem.expense;
    plan.options.progress({expense.of(progress.done), expense.of(progress.planned), now});
  };
  if (plan.executor) {
    delegate(plan.executor, plan.simulation, state, work, deadline, enter);
  } else {
    simulate(plan.simulation, work, state.ledger, deadline, enter);
  }
  state.size = size;
  return state;
}

LOWVAR_INLINE Conclusion conclusion_at(const Plan& plan, const RunState& state) {
  const Problem& problem = plan.simulation.problem;
  CoefficientRule coefficient = plan.coefficient();
  if (state.pilot_coefficient.size() > 0) coefficient.values = state.pilot_coefficient;
  Layout layout = plan.simulation.layout;
  layout.roundoff = problem.roundoff();
  Conclusion all = conclude(state.ledger.parts, layout, problem.control_means, coefficient);
  allow_for_the_map(state.learned, state.ledger, all);
  // This floor comes second, or one large value would widen the error twice. A run to a tolerance
  // would stop just when few replicates lie across a jump.
  state.jumps.allow_for(all, layout, credence_for(plan.ladder),
                        has_tolerance(plan.options) ? 2 : 1.5);
  if (problem.amend) problem.amend(all.estimate);
  if (problem.sums) {
    const std::vector<Tally>& parts = state.ledger.parts;
    Matrix means(length(parts), parts[0].groups.back().cols());
    for (Index r = 0; r < means.rows(); ++r) means.row(r) = parts[r].groups.back().means();
    problem.sums->conclude(means, all);
  }
  const double wider = allowance_for_stopping(plan.options, all.estimate.degrees_of_freedom);
  all.estimate.standard_error *= wider;
  all.error_rows *= wider;
  all.summed_error_rows *= wider;
  if (problem.allow_for_bias) problem.allow_for_bias(all);
  return all;
}

struct Outcome {
  RunState state;
  Conclusion conclusion;
  const char* obstacle = nullptr;  // the limit that stopped the run, if one did
  bool biased = false;             // it stopped to be refined

  double error() const { return conclusion.estimate.standard_error.maxCoeff(); }
};

/// Goes stage by stage. The first is always finished, so that there is an estimate.
inline Outcome climb(const Plan& plan, RunState state, const Goal& goal, Deadline deadline) {
  const Ladder& ladder = plan.ladder;
  const Count budget = std::max(plan.options.max_n / ladder.replicates(), goal.least_size);
  for (Conclusion now;;) {
    const Count size = state.size;
    if (size > 0) now = conclusion_at(plan, state);
    const Count lost = state.spent / ladder.replicates() + size - ladder.reusable(size);
    const Count next = size < goal.least_size ? ladder.towards(size, goal.least_size)
                                              : ladder.next(size, budget - std::min(lost, budget));
    const bool met = size > 0 && size >= goal.least_size && goal.met(state, now.estimate);
    if (met && (size >= goal.trusted_size || next <= size)) return {state, now};
    const bool unmet = size > 0 && size >= goal.least_size && !met;
    if (unmet && plan.refinement.problem && calls_for_refinement(plan.options, now)) {
      return {state, now, plan.refinement.obstacle, true};
    }
    if (unmet && at_floor(plan.options, now.estimate, now.biases)) {
      return {state, now, plan.refinement.obstacle};
    }
    if (unmet && at_floor(plan.options, now.estimate, now.least_errors)) {
      return {
          state, now,
          plan.simulation.problem.roundoff() > 0
              ? "the rounding of values in low precision (return float64, or loosen the tolerance)"
              : plan.simulation.problem.floor};
    }
    require(size > 0 || next > 0, "max_n = ", plan.options.max_n,
            " is less than the smallest balanced design of this sampler");
    if (next <= size) {
      return {state, now,
              size >= ladder.traits().capacity ? "the limit of the sampler (raise replicates)"
                                               : "max_n"};
    }
    deadline.limit = size > 0 ? plan.options.time_limit : infinity;
    try {
      state = advance(plan, state, next, deadline);
    } catch (const OutOfTime&) {
      return {state, now, "time_limit"};
    }
    state.earlier_size = size;
    state.earlier_errors = now.estimate.standard_error;
  }
}

/// The next level's plan, if there is one and the run can afford to start it.
inline std::optional<Plan> finer(const Plan& plan, const RunState& state, const Goal& goal) {
  const Count least = std::max(goal.least_size, goal.trusted_size);
  if (state.spent + (state.size + least) * plan.ladder.replicates() > plan.options.max_n) return {};
  try {
    return refined(state.refinement + 1, plan);
  } catch (const std::invalid_argument&) {
    return {};  // it has too many steps, or dimensions for the sampler
  }
}

/// Climbs, and starts afresh on a finer problem whenever its bias is seen to be in the way. That
/// takes few points if the bias is large. It leaves `plan` as that of the outcome.
inline Outcome climb_refining(Plan& plan, const RunState& state, const Goal& goal,
                              const Deadline& deadline) {
  Outcome outcome = climb(plan, state, goal, deadline);
  while (outcome.biased) {
    const RunState& last = outcome.state;
    std::optional<Plan> next = finer(plan, last, goal);
    if (!next || deadline.seconds() > plan.options.time_limit / 2) {
      plan.refinement.problem = nullptr;
      return climb(plan, last, goal, deadline);
    }
    RunState fresh = initial_state({}, last.seed);
    fresh.refinement = last.refinement + 1;
    fresh.spent = last.spent + last.size * plan.ladder.replicates();
    Outcome newer = climb(*next, start(*next, fresh), goal, deadline);
    const bool cut_short = !newer.biased && newer.obstacle != nullptr;
    if (cut_short && newer.error() > outcome.error()) {
      outcome.state.spent = last.spent + newer.state.spent - fresh.spent +
                            newer.state.size * plan.ladder.replicates();
      return {outcome.state, outcome.conclusion, newer.obstacle};
    }
    plan = std::move(*next);
    outcome = std::move(newer);
  }
  return outcome;
}

/// Goes to a size in one stage.
inline Outcome leap(const Plan& plan, RunState state, Count size, const Deadline& deadline) {
  if (state.size < size) state = advance(plan, state, size, deadline);
  return {state, conclusion_at(plan, state)};
}

inline void add_remedy(const char* remedy, std::vector<Diagnostic>& diagnostics) {
  for (Diagnostic& d : diagnostics) {
    if (d.code == "heavy_tail" || d.code == "rare_event" || d.code == "no_variation") {
      d.message += remedy;
    }
  }
}

/// What `resume` holds, in the present version. A run that cannot be continued starts afresh.
inline RunState stored_state(const Plan& plan) {
  RunState state = initial_state(plan.options.resume, plan.simulation.seed);
  if (state.version < plan.simulation.problem.oldest_checkpoint) {
    return initial_state({}, state.seed);
  }
  state.version = RunState().version;
  return state;
}

LOWVAR_INLINE RunState first_state(const Plan& asked, const std::function<Learned()>& pilots) {
  RunState first = stored_state(asked);
  if (asked.aim && first.size == 0) {
    first.learned = pilots();
    first.spent = first.learned.evaluations;
  }
  require(first.learned.dim > 0 || !asked.aim,
          "resume was run without adapt, so its points cannot serve a run with it; leave out one "
          "of them");
  return first;
}

LOWVAR_INLINE void sign_off(const Plan& asked, RunState state, const char* obstacle,
                            const char* goal, VectorEstimate& result) {
  const Problem& problem = asked.simulation.problem;
  if (state.learned.dim > 0) {
    describe(state.learned, problem.domain, result);
  } else {
    add_remedy(asked.remedy, result.diagnostics);
    for (auto& own : result.output_diagnostics) add_remedy(asked.remedy, own);
  }
  result.n = problem.expense.of(result.n + state.spent);
  result.seed = state.seed;
  if (obstacle != nullptr && goal != nullptr) stop_short(obstacle, goal, result);
  // So that results are equal, however their work was shared out.
  for (Extremes& extremes : state.ledger.extremes) {
    extremes.high.settle();
    extremes.low.settle();
  }
  result.checkpoint = save(std::move(state));
}

LOWVAR_INLINE Conclusion complete(const Plan& asked) {
  const Deadline clock;
  const RunOptions& o = asked.options;
  Count size = o.n > 0 || !in_stages(o) ? asked.ladder.size_for(o.n, o.max_n) : 0;
  RunState first =
      first_state(asked, [&] { return asked.pilots(asked, *asked.aim->objective(), clock); });
  const bool adaptive = first.learned.dim > 0;
  Plan plan = adaptive ? through(first.learned, asked) : refined(first.refinement, asked);
  if (adaptive) plan.refinement.problem = nullptr;  // the map fits these dimensions alone
  if (adaptive && size > 0) size = size_after_pilots(plan, first.spent);
  const Goal goal = has_tolerance(o) ? tolerance_goal(o, size)
                    : size > 0       ? size_goal(size)
                                     : as_long_as_allowed();
  first = start(plan, std::move(first));
  auto [state, conclusion, obstacle, biased] =
      in_stages(o) ? climb_refining(plan, first, goal, clock) : leap(plan, first, size, clock);
  VectorEstimate& result = conclusion.estimate;
  if (!plan.simulation.problem.bounded && tails_tell(state.learned, result)) {
    diagnose_tails(state.ledger, result);
  }
  probe_exact_matches(plan.simulation, conclusion.matched, result);
  sign_off(asked, std::move(state), obstacle, goal.name, result);
  return std::move(conclusion);
}

}  // namespace lowvar::detail
