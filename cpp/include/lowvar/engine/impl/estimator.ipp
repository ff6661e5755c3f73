#pragma once

#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/estimator.hpp"
#include "lowvar/engine/exact_controls.hpp"
#include "lowvar/engine/jump_search.hpp"

namespace lowvar::detail {

/// What the sampling error lacks of 1.5 J / n, for the highest jump J in what the controls leave of
/// an output.
inline ErrorTerm jump_term(const Plan& plan, const RunState& state, const VectorEstimate& result) {
  // If no replicate's point fell on one side, then with 95% confidence at most 3 were expected
  // there (Hanley and Lippman-Hand 1983), and the interval is two errors wide.
  constexpr double points = 1.5;
  const Layout& layout = plan.simulation.layout;
  const Vector least = points * state.history.jump_shares(result, layout, plan.schedule)
                                    .cwiseMax(jump_shares(state.jumps, state.size, result, layout));
  const auto lacking = [](double whole, double part) {
    return whole > part ? whole * std::sqrt(1 - std::pow(part / whole, 2)) : 0;
  };
  return {least.binaryExpr(error_size(result, ErrorSource::sampling), lacking), result.correlation};
}

LOWVAR_INLINE StageEstimate Estimator::estimate(const Plan& plan, const RunState& state) {
  const Problem& problem = plan.simulation.problem;
  CoefficientRule coefficient = plan.coefficient();
  if (state.pilot_coefficient.size() > 0) coefficient.values = state.pilot_coefficient;
  Layout layout = plan.simulation.layout;
  layout.roundoff = problem.roundoff();
  StageEstimate now{
      controlled_means(state.accumulators.parts, layout, problem.control_means, coefficient)};
  VectorEstimate& result = now.estimate;
  ErrorTerm unseen = unseen_mass_term(state.learned, state.accumulators.extremes, result);
  if (unseen.size.isZero(0) && !layout.independent) {  // there is no fitted map
    unseen = unseen_tails_term(state.accumulators, real(result.n), now.error_rows);
  }
  allow_for_stopping(plan.options, result);
  add_error(ErrorSource::jump, jump_term(plan, state, result), result);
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
