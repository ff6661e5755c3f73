#pragma once

#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/estimator.hpp"
#include "lowvar/engine/exact_controls.hpp"

namespace lowvar::detail {

LOWVAR_INLINE StageEstimate Estimator::estimate(const Plan& plan, const RunState& state) {
  const Problem& problem = plan.simulation.problem;
  CoefficientRule coefficient = plan.coefficient();
  if (state.pilot_coefficient.size() > 0) coefficient.values = state.pilot_coefficient;
  Layout layout = plan.simulation.layout;
  layout.roundoff = problem.roundoff();
  StageEstimate now{
      controlled_means(state.accumulators.parts, layout, problem.control_means, coefficient)};
  VectorEstimate& result = now.estimate;
  const ErrorTerm unseen = unseen_mass_term(state.learned, state.accumulators.extremes, result);
  allow_for_stopping(plan.options, result);
  add_error(ErrorSource::jump, state.history.jump_term(result, layout, plan.schedule), result);
  add_error(ErrorSource::unseen_mass, unseen, result);
  add_error(ErrorSource::truncation, truncation_term(state.learned, result), result);
  return now;
}

LOWVAR_INLINE Findings Estimator::diagnose(const Plan& plan, const RunState& state,
                                           const StageEstimate& now) const {
  if (plan.simulation.problem.domain.empty) return {};  // whose values rightly agree
  Findings found = now.findings + check_exact_controls(plan.simulation, now.matched, now.estimate);
  if (!tails_matter(state.learned, now.estimate)) return found;
  // The estimate's n also counts points that are not in the accumulators.
  const double count = real(state.size * plan.schedule.replicates());
  return found + check_extremes(state.accumulators.extremes, count, now.estimate);
}

LOWVAR_INLINE Estimator& estimator_of(const Plan& plan) {
  static Estimator plain;
  const std::shared_ptr<Estimator>& own = plan.simulation.problem.estimator;
  return own ? *own : plain;
}

LOWVAR_INLINE Matrix block_means(const RunState& state) {
  const std::vector<Accumulator>& parts = state.accumulators.parts;
  Matrix means(length(parts), parts[0].groups.back().cols());
  for (Index r = 0; r < means.rows(); ++r) means.row(r) = parts[r].groups.back().means();
  return means;
}

}  // namespace lowvar::detail
