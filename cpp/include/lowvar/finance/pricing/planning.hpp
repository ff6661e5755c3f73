// Plans a job, with a way to refine its time steps or exercise policy to meet a tolerance.
#pragma once

#include <mutex>

#include "lowvar/finance/pricing/valuation.hpp"

namespace lowvar::detail {

Plan plan_valuation(Problem problem, const Valuation& valuation,
                    const finance::PriceOptions& options);

/// A plan, and whether it has time steps or an exercise policy that can be refined.
template <class Run>
struct Planned {
  Run run;
  bool steps, policy;

  Planned(Run made, const Setting& setting)
      : run(std::move(made)),
        steps(setting.dynamics->chooses_steps),
        policy(setting.book.has_early_exercise()) {}
};

/// Caches the problem at the last level of refinement, since a worker needs it many times.
class Refinements {
 public:
  Refinements(Job job, std::function<Problem(const Job&)> make)
      : job_(std::move(job)), make_(std::move(make)) {}

  Problem operator()(Index level);

 private:
  Job job_;
  std::function<Problem(const Job&)> make_;
  std::optional<Problem> last_;
  std::mutex mutex_;
};

/// Whether the job is within the limits on steps and dimensions only without a second time grid.
bool too_many_to_check(Job job);

template <class Run>
Run plan_job(Job job, const std::function<Planned<Run>(const Job&)>& make) {
  std::optional<Planned<Run>> planned;
  try {
    planned = make(job);
  } catch (const std::invalid_argument&) {
    if (!too_many_to_check(job)) throw;
    job.refinement = PathRequest::unchecked;
    return make(job).run;
  }
  Refinement& refinement = planned->run.refinement;
  refinement.limit = planned->policy  ? stop::exercise_gap
                     : planned->steps ? stop::finest_time_step
                                      : stop::fixed_time_step;
  if (planned->steps || planned->policy) {
    const auto problem_at = [make](const Job& finer) { return make(finer).run.simulation.problem; };
    refinement.problem = [levels = std::make_shared<Refinements>(job, problem_at)](Index level) {
      return (*levels)(level);
    };
  }
  return std::move(planned->run);
}

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/pricing/impl/planning.ipp"
#endif
