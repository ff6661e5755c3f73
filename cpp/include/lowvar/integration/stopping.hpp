// When a run that goes stage by stage has done enough.
#pragma once

#include "lowvar/integration/checkpoint.hpp"
#include "lowvar/integration/ladder.hpp"

namespace lowvar::detail {

/// Whether t error <= max(atol, rtol |value|) for every output. Stopping at the first small error
/// would favour errors that are small by chance, so that of the stage before, shrunk, must pass
/// too.
inline bool meets_tolerance(const RunOptions& options, const RunState& state,
                            VectorEstimate result) {
  constexpr double modest_rate = 0.6;  // a little better than Monte Carlo's n^-0.5
  if (result.has_diagnostic("no_variation")) return false;
  const double critical = critical_value(options.level, result.degrees_of_freedom);
  const double shrinkage = std::pow(real(state.earlier_size) / real(state.size), modest_rate);
  for (Index k = 0; k < result.size(); ++k) {
    const double foreseen = state.earlier_size == 0 ? 0 : shrinkage * state.earlier_errors[k];
    const double allowed = std::max(options.atol, options.rtol * std::abs(result.value[k]));
    if (critical * std::max(result.standard_error[k], foreseen) > allowed) return false;
  }
  diagnose_tails(state.ledger, result);
  return !result.has_diagnostic("rare_event");
}

/// Whether some output has come down to its rounding, and that alone fails the tolerance.
inline bool below_rounding(const RunOptions& options, const Conclusion& now) {
  if (options.atol == 0 && options.rtol == 0) return false;
  const VectorEstimate& result = now.estimate;
  const double critical = critical_value(options.level, result.degrees_of_freedom);
  for (Index k = 0; k < result.size(); ++k) {
    const double least = now.least_errors[k];
    const double allowed = std::max(options.atol, options.rtol * std::abs(result.value[k]));
    if (critical * least > allowed && result.standard_error[k] < 1.01 * least) return true;
  }
  return false;
}

struct Goal {
  const char* name;    // of the option that a limit can keep the run from meeting; null if none
  Count least_size;    // of each replicate
  Count trusted_size;  // below this the goal counts as met only if the run cannot go on
  std::function<bool(const RunState&, const VectorEstimate&)> met;
};

inline Goal size_goal(Count size) {
  return {"n", size, 0, [](const auto&...) { return true; }};
}

/// The first stage has no earlier one to confirm its error.
inline Goal tolerance_goal(const RunOptions& options, Count least_size) {
  return {"tolerance", least_size, 2 * Ladder::first_rung,
          [&options](const RunState& state, const VectorEstimate& result) {
            return meets_tolerance(options, state, result);
          }};
}

inline Goal as_long_as_allowed() {
  return {nullptr, 0, 0, [](const auto&...) { return false; }};
}

}  // namespace lowvar::detail
