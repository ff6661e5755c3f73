#pragma once

#include "lowvar/finance/pricing/planning.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Plan plan_valuation(Problem problem, const Valuation& valuation,
                                  const finance::PriceOptions& options) {
  const bool nothing_to_learn = valuation.all_exact();
  return adapting(plan_run(std::move(problem), options), nothing_to_learn ? false : options.adapt);
}

LOWVAR_INLINE Problem Refinements::operator()(Index level) {
  const std::lock_guard<std::mutex> lock(mutex_);
  if (!last_ || job_.refinement != level) {
    last_.reset();
    job_.refinement = level;
    last_ = make_(job_);
  }
  return *last_;
}

LOWVAR_INLINE bool too_many_to_check(Job job) {
  const auto fits = [&](Index refinement) {
    job.refinement = refinement;
    try {
      const Schedule schedule(job.options.sampler, Setting(job).dynamics->dim(),
                              job.options.replicates);
      return true;
    } catch (const std::invalid_argument&) {
      return false;
    }
  };
  return !fits(0) && fits(PathRequest::unchecked);
}

}  // namespace lowvar::detail
