// How a run of means turns its accumulators into an estimate.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// The means of the outputs, less what their controls explain. A problem that knows more about its
/// error, or wants a function of the means, overrides this.
class Estimator {
 public:
  virtual ~Estimator() = default;

  virtual StageEstimate estimate(const Plan& plan, const RunState& state);
  /// The findings of `now`, with those of the tails and of controls that seem exact.
  virtual Findings diagnose(const Plan& plan, const RunState& state,
                            const StageEstimate& now) const;
};

/// That of a plan's problem.
Estimator& estimator_of(const Plan& plan);

/// The means of a problem's block sums, with a row for each replicate.
Matrix block_means(const RunState& state);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/estimator.ipp"
#endif
