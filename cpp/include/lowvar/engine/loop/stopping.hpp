// When a run has done enough, and why it may stop short of that.
#pragma once

#include "lowvar/engine/loop/options.hpp"
#include "lowvar/estimators/controls/means.hpp"

namespace lowvar::detail {

/// What a method makes of its points at the end of a stage.
struct StageEstimate : Means {
  /// Empty, or the part of each error that only a finer problem would reduce, net of noise.
  Vector bias = {};
  /// Empty, or the errors that the stage before predicts. They must meet a tolerance too, or a run
  /// would stop whenever its error was small by chance.
  Vector forecast = {};
  /// It has the n that was asked for.
  bool has_least_size = true;
  /// It is too early to trust, unless the run cannot go on.
  bool provisional = false;
  /// The method's own results, if it has several.
  std::vector<VectorEstimate> parts = {};
};

/// Why a run stopped short of its goal: one of those below.
struct Stop {
  const char* words;
};

namespace stop {
// clang-format off
inline constexpr Stop max_n{"max_n"};
inline constexpr Stop time_limit{"time_limit"};
inline constexpr Stop memory{"the limit of memory"};
inline constexpr Stop sampler_size{"the limit of the sampler (raise replicates)"};
inline constexpr Stop sampler_dimensions{"the most dimensions that the sampler has"};
inline constexpr Stop max_level{"max_level"};
inline constexpr Stop adapt{"a bias that it cannot refine under a learned map (leave out adapt)"};
inline constexpr Stop fixed_time_step{
    "the bias of the time step (raise steps_per_year, or leave it out)"};
inline constexpr Stop finest_time_step{
    "the bias of the finest time step that it can take (loosen the tolerance)"};
inline constexpr Stop exercise_gap{
    "the gap between the bounds of early exercise (give a basis, or loosen the tolerance)"};
inline constexpr Stop rounding{
    "the rounding of the values (loosen the tolerance, or for low precision return float64)"};
inline constexpr Stop truncation{
    "the mass that points cannot reach (move a singular face to 0, or loosen the tolerance)"};
inline constexpr Stop control_means{
    "the accuracy of a control's known price (loosen the tolerance)"};
inline constexpr Stop model_misfit{
    "the model's misfit to its quotes (smooth them, or loosen the tolerance)"};
inline constexpr Stop zero{"a value that it cannot tell from 0"};
inline constexpr Stop data{"the error that the data alone leave (loosen the tolerance)"};
// clang-format on
}  // namespace stop

void check_options(const StoppingOptions& options);

/// Whether it has the n that was asked for, and t error <= max(atol, rtol |value|) in every output.
bool meets_goal(const StoppingOptions& options, const StageEstimate& now);

/// An error that rests on few values, or on none, meets no tolerance.
bool needs_more_events(const StoppingOptions& options, const Findings& findings);

/// Whether a bias takes so much of the tolerance that a finer problem would meet it sooner. With no
/// tolerance, whether it has come to outweigh the noise.
bool needs_refinement(const StoppingOptions& options, const StageEstimate& now);

/// The reason, if some output has come down to the least error that it can have and that alone
/// fails the tolerance. `refinement_limit` is the reason why its bias stays.
std::optional<Stop> out_of_reach(const StoppingOptions& options, const StageEstimate& now,
                                 std::optional<Stop> refinement_limit);

Findings stopped_short(const StoppingOptions& options, Stop limit, const VectorEstimate& result);

/// The errors that a run to a tolerance stops on are too small on average. This factor on the
/// sampling term, 1 + 0.6 / degrees of freedom, brought the coverage back to 95% with 3 to 32
/// replicates.
void allow_for_stopping(const StoppingOptions& options, VectorEstimate& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/loop/impl/stopping.ipp"
#endif
