// When a run that goes stage by stage has done enough.
#pragma once

#include "lowvar/integration/checkpoint.hpp"
#include "lowvar/integration/ladder.hpp"

namespace lowvar::detail {

/// A run stops sooner when its errors are small by chance, so those that it stops on are too small
/// on average. In simulations with 3 to 32 replicates, this share of an error for each degree of
/// freedom brought the coverage back to 95%.
inline double allowance_for_stopping(const RunOptions& options, double degrees_of_freedom) {
  constexpr double share = 0.4;
  return has_tolerance(options) ? 1 + share / degrees_of_freedom : 1;
}

/// Whether t error <= max(atol, rtol |value|) for every output. Stopping at the first small error
/// would favour errors that are small by chance, so those of the stage before, shrunk, must pass
/// too. `growth` is the ratio of the two sizes.
inline bool within_tolerance(const RunOptions& options, const VectorEstimate& result,
                             const Vector& earlier_errors = {}, double growth = 1) {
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

/// An error that rests on few values, or on none, meets no tolerance.
inline bool rests_on_little(const Provenance& result) {
  return result.has_diagnostic("no_variation") || result.has_diagnostic("rare_event");
}

inline bool meets_tolerance(const RunOptions& options, const RunState& state,
                            VectorEstimate result) {
  const double growth = real(state.size) / real(state.earlier_size);
  if (!within_tolerance(options, result, state.earlier_errors, growth)) return false;
  diagnose_tails(state.ledger, result);
  return !rests_on_little(result);
}

/// Whether some output has come down to the least error that it can have, and that alone fails the
/// tolerance.
inline bool at_floor(const RunOptions& options, const VectorEstimate& result,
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

/// Whether a bias takes so much of the tolerance that a finer problem would meet it sooner. With no
/// tolerance, whether it has come to outweigh the noise.
inline bool calls_for_refinement(const RunOptions& options, const Conclusion& now) {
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

inline void stop_short(const char* obstacle, const char* goal, Provenance& result) {
  result.converged = false;
  warn(result, "not_converged",
       text("the run stopped at ", obstacle, ", after ", result.n,
            " evaluations, before it met its ", goal));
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
