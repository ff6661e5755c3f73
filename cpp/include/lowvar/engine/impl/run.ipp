#pragma once

#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/derivative_pilot.hpp"
#include "lowvar/engine/jump_search.hpp"
#include "lowvar/engine/loop/stages.hpp"
#include "lowvar/engine/run.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE RunState advance(const Plan& plan, RunState state, Count size,
                               const Monitor& monitor) {
  const Schedule& schedule = plan.schedule;
  const Simulation& simulation = plan.simulation;
  const Count replicates = schedule.replicates();
  if (plan.run_length(size) == 1) {
    const Index known = state.size > 0 ? state.accumulators.parts[0].runs.cols : 0;
    require_memory(
        4 * real(size) * real(replicates) * real(std::max(known, simulation.layout.controls + 1)),
        "coefficient \"likelihood\" and error \"bayesian\" keep every row, so lower n "
        "or use another");
  }
  const Count from = schedule.reusable(state.size);
  const Workload work{size, plan.run_length(size), schedule.spans(from, size)};
  if (from == 0) state.accumulators = {std::vector<Accumulator>(replicates), {}};
  state.spent += (state.size - from) * replicates;
  const EvaluationCount& evaluations = simulation.problem.evaluations;
  Count done = state.spent + from * replicates;
  Count stage_end = schedule.stage_after(from, size);
  const auto add_span = [&](Index k, const Accumulator& accumulator) {
    const Span& span = work.spans[k];
    if (state.size == 0 && k == 0) {
      state.fingerprint = Fingerprint::of(size, accumulator, simulation.problem.identity);
    }
    state.accumulators.enter(span.replicate, accumulator);
    if (span.replicate + 1 == static_cast<Index>(replicates) &&
        span.start + span.count == stage_end) {
      if (MeanHistory::is_useful(schedule, simulation.layout)) {
        state.history.record(state.accumulators.parts, simulation.layout, schedule);
      }
      stage_end = schedule.stage_after(stage_end, size);
    }
    done += span.count;
    monitor.show_now_and_then(evaluations.of(done),
                              evaluations.of(state.spent + size * replicates));
  };
  if (plan.executor) {
    delegate(plan.executor, simulation, state, work, monitor, add_span);
  } else {
    simulate(simulation, work, state.accumulators, monitor, add_span);
  }
  state.size = size;
  return state;
}

/// A replicate in which some output varies, though it is the same all through the first span.
inline std::optional<Index> replicate_with_events(const RunState& state,
                                                  const Accumulator& first_span,
                                                  const Layout& layout) {
  const std::vector<Accumulator>& parts = state.accumulators.parts;
  for (Index g = 0; g < layout.groups; ++g) {
    for (Index j = layout.controls; j < first_span.groups[g].cols(); ++j) {
      for (Index r = 0; r < length(parts) && first_span.groups[g].centred_norm(j) == 0; ++r) {
        if (parts[r].groups[g].centred_norm(j) > 0) return r;
      }
    }
  }
  return {};
}

inline void require_same_problem(const Plan& plan, const RunState& state) {
  const std::vector<Accumulator>& parts = state.accumulators.parts;
  require(parts.size() == plan.schedule.replicates(), "resume was run with ", parts.size(),
          " replicates, not ", plan.schedule.replicates(), "; use the same replicates and error");
  require(parts[0].runs.run == plan.run_length(state.size) &&
              (state.pilot_coefficient.size() > 0) == plan.needs_derivative_pilot(),
          "resume was run with a coefficient that keeps other data; use the same one");
  const auto require_match = [](const Fingerprint& a, const Fingerprint& b) {
    require(a.matches(b),
            "resume comes from another problem: the function, domain, controls, threshold or "
            "sampler has changed");
  };
  const auto evaluated = [&](const Workload& work) {
    Accumulators all{{Accumulator()}, {}};
    simulate(plan.simulation, work, {}, {},
             [&](Index, const Accumulator& span) { all.enter(0, span); });
    all.parts[0].extremes = all.extremes;
    return all.parts[0];
  };
  const Fingerprint& saved = state.fingerprint;
  const Accumulator first_span = evaluated({saved.design_size(), 0, {{0, 0, saved.span_length()}}});
  require_match(saved,
                Fingerprint::of(saved.design_size(), first_span, plan.simulation.problem.identity));
  require_shape(state, first_span, plan.simulation.layout);
  // The first points cannot tell one rare event from another.
  if (const auto r = replicate_with_events(state, first_span, plan.simulation.layout)) {
    const Accumulator whole = evaluated({state.size, 0, {{*r, 0, state.size}}});
    require_match(Fingerprint::of(state.size, parts[*r], {}),
                  Fingerprint::of(state.size, whole, {}));
  }
}

/// Checks a state that is resumed, or gives a new one any coefficient from derivatives.
inline RunState ready_for(const Plan& plan, RunState state) {
  if (state.size > 0) {
    require_same_problem(plan, state);
  } else if (plan.needs_derivative_pilot()) {
    const DerivativePilot pilot = derivative_pilot(
        plan.simulation.problem, plan.coefficient().strategy, state.seed, plan.options.threads);
    state.pilot_coefficient = pilot.coefficients;
    state.spent += pilot.evaluations;
  }
  return state;
}

/// What `resume` holds, or else a new state with any map that the pilots learn.
inline RunState first_state(const Plan& plan, const Monitor& monitor) {
  RunState state = initial_state(plan.options.resume, plan.simulation.seed);
  if (state.version < plan.simulation.problem.oldest_checkpoint) {
    state = initial_state({}, state.seed);
  }
  state.version = RunState().version;
  if (plan.pilots && state.size == 0) {
    state.learned = plan.pilots->learn(plan, monitor);
    state.spent = state.learned.evaluations;
  }
  require(state.learned.dim > 0 || !plan.pilots,
          "resume was run without adapt, so its points cannot serve a run with it; leave out one "
          "of them");
  return state;
}

class MeanMethod : public ReplicatedMethod {
 public:
  MeanMethod(const Plan& asked, RunState state)
      : ReplicatedMethod(asked.options, asked.schedule, least_size_after(state.learned, asked)),
        plan_(state.learned.dim > 0 ? through_map(state.learned, asked)
                                    : refined(state.refinement, asked)),
        state_(ready_for(plan_, std::move(state))) {
    schedule = plan_.schedule;

    position = {state_.size, state_.earlier_size, state_.earlier_errors};
  }

  /// Brings the next level's problem to the present size, so that its estimate is the better one.
  std::optional<Stop> refine(const Monitor& monitor) override {
    const Stop limit = plan_.refinement.limit;
    if (!plan_.refinement.problem || !open_ended(options)) return limit;
    if (state_.learned.dim > 0) return stop::adapt;  // its map fits the present dimensions alone
    const Count points =
        position.size + position.earlier_size - schedule.reusable(position.earlier_size);
    if (evaluations() + points * schedule.replicates() > options.max_n) return stop::max_n;
    std::optional<Plan> finer;
    try {
      finer = refined(state_.refinement + 1, plan_);
    } catch (const std::invalid_argument&) {
      return limit;  // it has too many steps, or too many dimensions for the sampler
    }
    RunState state = initial_state({}, state_.seed);
    state.refinement = state_.refinement + 1;
    state.spent = evaluations();
    state = ready_for(*finer, std::move(state));
    Position reached{finer->schedule.balanced_below(position.size),
                     finer->schedule.balanced_below(position.earlier_size)};
    if (reached.size == 0) return limit;
    if (reached.earlier_size > 0 && reached.earlier_size < reached.size) {
      state = advance(*finer, std::move(state), reached.earlier_size, monitor);
      reached.earlier_errors = estimator_of(*finer).estimate(*finer, state).estimate.standard_error;
    }
    state_ = advance(*finer, std::move(state), reached.size, monitor);
    plan_ = std::move(*finer);
    schedule = plan_.schedule;
    position = std::move(reached);
    return {};
  }

  Findings diagnose(const StageEstimate& now) const override {
    const Findings found = estimator_of(plan_).diagnose(plan_, state_, now);
    if (state_.learned.dim > 0) return found + check_pilots(state_.learned, now.estimate);
    return plan_.can_adapt ? found.suggesting_adapt() : found;
  }

  const Learned& learned() const { return state_.learned; }

  std::vector<double> checkpoint() && {
    state_.earlier_size = position.earlier_size;
    state_.earlier_errors = position.earlier_errors;
    state_.accumulators.sort_extremes();
    return save_sealed(std::move(state_));
  }

 private:
  void grow(Count size, const Monitor& monitor) override {
    // A short stage shows how many columns there are, and so whether all the rows will fit in
    // memory.
    const bool is_first = state_.size == 0;
    const Count first = plan_.keeps_rows && is_first ? schedule.next(0, size) : 0;
    if (first > 0 && first < size) state_ = advance(plan_, state_, first, monitor);
    state_ = advance(plan_, state_, size, monitor);
    if (is_first && !schedule.is_single()) state_.jumps = locate_jumps(plan_, state_);
  }

  Count evaluations() const override { return state_.spent + state_.size * schedule.replicates(); }

  StageEstimate analyse() override {
    StageEstimate now = estimator_of(plan_).estimate(plan_, state_);
    now.estimate.n = plan_.simulation.problem.evaluations.of(evaluations());
    return now;
  }

  Plan plan_;
  RunState state_;
};

LOWVAR_INLINE StageEstimate run_means(const Plan& plan) {
  Monitor monitor(plan.options);
  least_size_for(plan.options, plan.schedule);  // refuses an impossible n before any pilot runs
  MeanMethod method(plan, first_state(plan, monitor));
  StageEstimate last = run_in_stages(method, plan.options, monitor);
  VectorEstimate& result = last.estimate;
  result.seed = plan.simulation.seed;
  if (method.learned().dim > 0) {
    result.adaptation = describe(method.learned(), plan.simulation.problem.domain);
  }
  result.checkpoint = std::move(method).checkpoint();
  return last;
}

}  // namespace lowvar::detail
