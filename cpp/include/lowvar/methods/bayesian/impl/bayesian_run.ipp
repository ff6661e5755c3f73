#pragma once

#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/exactness.hpp"
#include "lowvar/engine/run.hpp"
#include "lowvar/engine/stopping.hpp"
#include "lowvar/methods/bayesian/bayesian_run.hpp"
#include "lowvar/methods/bayesian/cubature.hpp"

namespace lowvar::detail {

LOWVAR_INLINE BayesianRun plan_bayesian(Plan plan) {
  const RunOptions& o = plan.options;
  const Strategy strategy = plan.coefficient().strategy;
  require(o.replicates == RunOptions().replicates,
          "error \"bayesian\" puts all of n in one replicate; leave replicates out");
  require(
      strategy == Strategy::automatic || strategy == Strategy::fixed,
      "error \"bayesian\" fits the coefficients with its kernel; leave coefficient out, or give "
      "numbers");
  auto design = std::make_shared<const WholeDesign>(o.sampler, plan.simulation.problem.domain);
  const Count capacity = design->traits(plan.simulation.problem.domain.dim).capacity;
  require(o.n <= capacity, "n must be at most ", capacity, " for error \"bayesian\" here, not ",
          o.n);
  plan.simulation.sampler = Access::wrap<Sampler>(design);
  plan.simulation.dear_calls = true;
  plan.keeps_rows = true;
  return {std::move(plan), std::move(design)};
}

/// Pilots compare their maps by replicates of the sampler as it was given.
inline Learned learn_by_replicates(Plan plan, const Deadline& clock) {
  plan.simulation.sampler = plan.options.sampler;
  return plan.pilots(plan, *plan.aim->objective(), clock);
}

class BayesianClimb {
 public:
  static constexpr Count fewest = 32;       // points, for a kernel to be fitted at all
  static constexpr Count first_rung = 256;  // and for a run to stop on its word

  BayesianClimb(const BayesianRun& asked, RunState state)
      : design_(*asked.design),
        plan_(alone(state.learned.dim > 0 ? through(state.learned, asked) : Plan(asked))),
        state_(start(plan_, std::move(state))),
        cubature_(*design_.harmonics(0), plan_.ladder.traits().base,
                  plan_.simulation.problem.control_means, plan_.coefficient().values,
                  plan_.options.threads) {}

  /// Returns the limit that stopped it, if one did.
  const char* climb(Deadline clock) {
    const RunOptions& o = plan_.options;
    const Count least = least_size();
    const Count first = o.time_limit < infinity || least == 0
                            ? plan_.ladder.next(std::max<Count>(first_rung / 2, 2 * controls()),
                                                least > 0 ? least : budget())
                            : least;
    require(first >= std::min(fewest, plan_.ladder.traits().capacity) && first >= 4,
            "error \"bayesian\" needs at least ", fewest, " points; raise max_n");
    // A short stage shows how many columns there are, and so whether the rest will fit in memory.
    for (const Count size : {plan_.ladder.next(0, first), first}) {
      if (state_.size < size) state_ = advance(plan_, state_, size, clock);
    }
    clock.limit = o.time_limit;
    for (int doubted = 0;;) {
      conclude();
      if (state_.size >= least && (has_tolerance(o) ? tolerance_met(doubted) : least > 0)) {
        return nullptr;
      }
      if (state_.size >= least && at_floor(o, now_.estimate, now_.least_errors)) {
        return "the rounding of the values (return float64, or loosen the tolerance)";
      }
      const Count next = plan_.ladder.next(state_.size, std::max(least, budget()));
      if (next <= state_.size) {
        if (doubted > 0 && within_tolerance(o, now_.estimate)) return nullptr;
        return state_.size < plan_.ladder.traits().capacity ? "max_n"
                                                            : "the limit of one replicate";
      }
      try {
        state_ = advance(plan_, state_, next, clock);
      } catch (const OutOfTime&) {
        return "time_limit";
      }
    }
  }

  VectorEstimate finish(const Plan& asked, const char* obstacle) {
    const RunOptions& o = plan_.options;
    probe_exact_matches(plan_.simulation, now_.matched, now_.estimate);
    sign_off(asked, std::move(state_), obstacle,
             has_tolerance(o) ? "tolerance"
             : o.n > 0        ? "n"
                              : nullptr,
             now_.estimate);
    return std::move(now_.estimate);
  }

 private:
  static Plan alone(Plan plan) {
    plan.ladder = Ladder::alone(plan.simulation.sampler, plan.simulation.problem.domain.dim);
    plan.options.replicates = 1;
    return plan;
  }

  Count controls() const { return plan_.simulation.layout.controls; }
  Count budget() const { return plan_.options.max_n - std::min(plan_.options.max_n, state_.spent); }

  /// 0 if the run is open-ended.
  Count least_size() const {
    const RunOptions& o = plan_.options;
    if (o.n == 0 && in_stages(o)) return 0;
    const Count size = plan_.ladder.size_for(std::max(asked_n(plan_), fewest), o.max_n);
    if (state_.spent == 0) return size;
    const Count left = most_n(plan_) - std::min(most_n(plan_), state_.spent);
    const Count after_pilots = plan_.ladder.balanced_below(std::max(left, 2 * fewest));
    return after_pilots >= fewest ? std::min(after_pilots, size) : size;
  }

  /// More points may show what a kernel that does not fit has missed, so it gets a few more rungs.
  bool tolerance_met(int& doubted) const {
    constexpr int patience = 4;
    const VectorEstimate& result = now_.estimate;
    if (rests_on_little(result) || !within_tolerance(plan_.options, result)) return false;
    return !result.has_diagnostic("kernel_misfit") || ++doubted > patience;
  }

  void conclude() {
    const Problem& problem = plan_.simulation.problem;
    const Matrix values = state_.ledger.parts[0].runs.matrix();
    const Vector weights = design_.weights(replicate_key(state_.seed, 0), values.rows());
    now_ = cubature_.conclude(values, weights, problem.roundoff());
    Ledger weighted;
    for (Index j = plan_.simulation.layout.controls; j < values.cols(); ++j) {
      const double origin = values(0, j);  // the common value, if an event is rare
      weighted.extremes.push_back(
          extremes_of((values.col(j).array() - origin) * weights.array() + origin));
    }
    allow_for_the_map(state_.learned, weighted, now_);
    // A lone large value is noise in every harmonic, and makes the error about its own share. If
    // the error is far less, the points have resolved that peak.
    // At a pole such as x^-0.5 the ratio reaches about 10, unless the sine map has tamed it.
    const double resolved = design_.smoothed() ? 5 : 25;
    VectorEstimate& result = now_.estimate;
    for (Index k = 0; k < result.size() && tails_tell(state_.learned, result); ++k) {
      if (pull_of_extreme(weighted, result, k, 0) < resolved) diagnose_tails(weighted, k, result);
    }
    if (problem.amend) problem.amend(result);
  }

  const WholeDesign& design_;
  Plan plan_;
  RunState state_;
  BayesianCubature cubature_;
  Conclusion now_;
};

LOWVAR_INLINE VectorEstimate run(const BayesianRun& asked) {
  const Deadline clock;
  BayesianClimb run(asked, first_state(asked, [&] { return learn_by_replicates(asked, clock); }));
  const char* obstacle = run.climb(clock);
  return run.finish(asked, obstacle);
}

}  // namespace lowvar::detail
