// When a run that goes stage by stage has done enough.
#pragma once

#include "lowvar/engine/checkpoint.hpp"
#include "lowvar/engine/options.hpp"

namespace lowvar::detail {

/// A run stops sooner when its errors are small by chance, so those that it stops on are too small
/// on average. In simulations with 3 to 32 replicates, this share of an error for each degree of
/// freedom brought the coverage back to 95%.
double allowance_for_stopping(const RunOptions& options, double degrees_of_freedom);

/// Whether t error <= max(atol, rtol |value|) for every output. Stopping at the first small error
/// would favour errors that are small by chance, so those of the stage before, shrunk, must pass
/// too. `growth` is the ratio of the two sizes.
bool within_tolerance(const RunOptions& options, const VectorEstimate& result,
                      const Vector& earlier_errors = {}, double growth = 1);

/// An error that rests on few values, or on none, meets no tolerance.
bool rests_on_little(const Provenance& result);

bool meets_tolerance(const RunOptions& options, const RunState& state, VectorEstimate result);

/// Whether some output has come down to the least error that it can have, and that alone fails the
/// tolerance.
bool at_floor(const RunOptions& options, const VectorEstimate& result, const Vector& least_errors);

/// Whether a bias takes so much of the tolerance that a finer problem would meet it sooner. With no
/// tolerance, whether it has come to outweigh the noise.
bool calls_for_refinement(const RunOptions& options, const Conclusion& now);

void stop_short(const char* obstacle, const char* goal, Provenance& result);

struct Goal {
  const char* name;    // of the option that a limit can keep the run from meeting; null if none
  Count least_size;    // of each replicate
  Count trusted_size;  // below this the goal counts as met only if the run cannot go on
  std::function<bool(const RunState&, const VectorEstimate&)> met;
};

Goal size_goal(Count size);

/// The first stage has no earlier one to confirm its error.
Goal tolerance_goal(const RunOptions& options, Count least_size);

Goal as_long_as_allowed();

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/stopping.ipp"
#endif
