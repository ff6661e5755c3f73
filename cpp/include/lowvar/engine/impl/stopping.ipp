#pragma once

#include "lowvar/core/special/student.hpp"
#include "lowvar/engine/ladder.hpp"
#include "lowvar/engine/stopping.hpp"

namespace lowvar::detail {

LOWVAR_INLINE double allowance_for_stopping(const RunOptions& options, double degrees_of_freedom) {
  constexpr double share = 0.4;
  return has_tolerance(options) ? 1 + share / degrees_of_freedom : 1;
}

LOWVAR_INLINE bool within_tolerance(const RunOptions& options, const VectorEstimate& result,
                                    const Vector& earlier_errors, double growth) {
  constexpr double modest_rate = 0.6;  // a little better than Monte Carlo's n^-0.5
  const double critical = critical_value(options.level, result.degrees_of_freedom);
  for (Index k = 0; k < result.size(); ++k) {
    const double foreseen =
        earlier_errors.size() == 0 ? 0 : std::pow(growth, -modest_rate) * earlier_errors[k];
    const double allowed = tolerance_at(options, result.value[k]);
    if (critical * std::max(result.standard_error[k], foreseen) > allowed) return false;
  }
  return true;
}

LOWVAR_INLINE bool rests_on_little(const Provenance& result) {
  return result.has_diagnostic("no_variation") || result.has_diagnostic("rare_event");
}

LOWVAR_INLINE bool meets_tolerance(const RunOptions& options, const RunState& state,
                                   VectorEstimate result) {
  const double growth = real(state.size) / real(state.earlier_size);
  if (!within_tolerance(options, result, state.earlier_errors, growth)) return false;
  diagnose_tails(state.ledger, result);
  return !rests_on_little(result);
}

LOWVAR_INLINE bool at_floor(const RunOptions& options, const VectorEstimate& result,
                            const Vector& least_errors) {
  if (!has_tolerance(options)) return false;
  const double critical = critical_value(options.level, result.degrees_of_freedom);
  for (Index k = 0; k < std::min(result.size(), least_errors.size()); ++k) {
    const double least = least_errors[k];
    const double allowed = tolerance_at(options, result.value[k]);
    if (critical * least > allowed && result.standard_error[k] < 1.5 * least) return true;
  }
  return false;
}

LOWVAR_INLINE bool calls_for_refinement(const RunOptions& options, const Conclusion& now) {
  constexpr double share = 0.5;
  const VectorEstimate& result = now.estimate;
  const double critical = critical_value(options.level, result.degrees_of_freedom);
  for (Index k = 0; k < now.biases.size(); ++k) {
    const double allowed = has_tolerance(options) ? tolerance_at(options, result.value[k])
                                                  : critical * result.standard_error[k];
    if (critical * now.biases[k] > share * allowed) return true;
  }
  return false;
}

LOWVAR_INLINE void stop_short(const char* obstacle, const char* goal, Provenance& result) {
  result.converged = false;
  warn(result, "not_converged",
       text("the run stopped at ", obstacle, ", after ", result.n,
            " evaluations, before it met its ", goal));
}

LOWVAR_INLINE Goal size_goal(Count size) {
  return {"n", size, 0, [](const auto&...) { return true; }};
}

LOWVAR_INLINE Goal tolerance_goal(const RunOptions& options, Count least_size) {
  return {"tolerance", least_size, 2 * Ladder::first_rung,
          [&options](const RunState& state, const VectorEstimate& result) {
            return meets_tolerance(options, state, result);
          }};
}

LOWVAR_INLINE Goal as_long_as_allowed() {
  return {nullptr, 0, 0, [](const auto&...) { return false; }};
}

}  // namespace lowvar::detail
