// From a job to its plan, which can make the job finer where a tolerance calls for that.
#pragma once

#include <mutex>

#include "lowvar/finance/pricing/valuation.hpp"

namespace lowvar::detail {

Plan plan_valuation(Problem problem, const Valuation& valuation,
                    const finance::PriceOptions& options);

/// A plan, with what it has that could be finer.
template <class Run>
struct Planned {
  Run run;
  bool steps, rule;

  Planned(Run made, const Setting& setting)
      : run(std::move(made)),
        steps(setting.dynamics->chooses_steps),
        rule(setting.book.any_offers()) {}
};

/// Makes each level's problem once, for a worker is asked for it many times.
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

/// Whether a model has steps, and room for them only without a second grid.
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
  refinement.obstacle =
      planned->rule
          ? "the gap between the bounds of early exercise (give a basis, or loosen the tolerance)"
      : planned->steps ? "the bias of the finest time step that it can take (loosen the tolerance)"
                       : "the bias of the time step (raise steps_per_year, or leave it out)";
  if (planned->steps || planned->rule) {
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
