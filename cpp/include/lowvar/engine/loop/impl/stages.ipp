#pragma once

#include "lowvar/engine/loop/stages.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

/// Refines the problem or adds points. Returns the limit that forbids both, if one does.
inline std::optional<Stop> try_next_stage(Method& method, const StoppingOptions& options,
                                          const StageEstimate& now, const Monitor& monitor,
                                          std::optional<Stop>& refinement_limit) {
  try {
    if (!refinement_limit && needs_refinement(options, now)) {
      refinement_limit = method.refine(monitor);
      if (!refinement_limit) return {};
    }
    if (const auto limit = out_of_reach(options, now, refinement_limit)) return limit;
    return method.draw_next_stage(now, monitor);
  } catch (const OutOfTime&) {
    return stop::time_limit;
  } catch (const OutOfMemory&) {
    return stop::memory;
  }
}

LOWVAR_INLINE StageEstimate run_in_stages(Method& method, const StoppingOptions& options,
                                          Monitor& monitor) {
  method.draw_first_stage(monitor);
  monitor.set_time_limit(options.time_limit);
  for (std::optional<Stop> refinement_limit;;) {
    StageEstimate now = method.estimate();
    monitor.show(now.estimate.n, now.estimate.n);
    const bool met = meets_goal(options, now);
    std::optional<Findings> findings;
    if (met && !now.provisional) findings = method.diagnose(now);
    std::optional<Stop> limit;
    if (!findings || needs_more_events(options, *findings)) {
      limit = try_next_stage(method, options, now, monitor, refinement_limit);
      if (!limit) continue;
    }
    // A provisional estimate is accepted, now that the run cannot go on.
    if (!findings) findings = method.diagnose(now);
    now.estimate.converged = (met && !needs_more_events(options, *findings)) ||
                             (!has_tolerance(options) && open_ended(options));
    if (!now.estimate.converged) *findings += stopped_short(options, *limit, now.estimate);
    report(*findings, now.estimate);
    return now;
  }
}

LOWVAR_INLINE ReplicatedMethod::ReplicatedMethod(const StoppingOptions& options, Schedule given,
                                                 Count least_size)
    : options(options),
      schedule(std::move(given)),
      least_size(least_size),
      unit_cost(real(schedule.replicates())) {}

LOWVAR_INLINE void ReplicatedMethod::draw_first_stage(const Monitor& monitor) {
  Count size = std::max(position.size, least_size);
  if (in_stages(options)) size = position.size > 0 ? position.size : next_size(evaluations());
  if (size == 0) size = next_size(0);  // pilots may have spent all of max_n
  require(size > 0, "max_n = ", options.max_n,
          " is less than the smallest balanced design of this sampler");
  if (size > position.size) grow(size, monitor);
  position.size = size;
}

LOWVAR_INLINE std::optional<Stop> ReplicatedMethod::draw_next_stage(const StageEstimate& now,
                                                                    const Monitor& monitor) {
  const Count size = next_size(evaluations());
  if (size <= position.size) {
    return position.size >= schedule.traits().capacity ? stop::sampler_size : stop::max_n;
  }
  grow(size, monitor);
  position = {size, position.size, now.estimate.standard_error};
  return {};
}

LOWVAR_INLINE StageEstimate ReplicatedMethod::estimate() {
  constexpr double modest_rate = 0.6;  // a little better than Monte Carlo's n^-0.5
  StageEstimate now = analyse();
  now.estimate.n = std::max(now.estimate.n, evaluations());
  now.has_least_size = position.size >= least_size;
  // Only an error from the spread of replicates can be small by chance.
  if (!has_tolerance(options) || schedule.is_single()) return now;
  now.forecast = std::pow(real(position.earlier_size) / real(position.size), modest_rate) *
                 position.earlier_errors;
  now.provisional = position.size < 2 * schedule.first_size();
  return now;
}

LOWVAR_INLINE Count ReplicatedMethod::next_size(Count spent) const {
  if (position.size < least_size) return schedule.towards(position.size, least_size);
  const double left = real(options.max_n - std::min(options.max_n, spent));
  return schedule.next(position.size,
                       schedule.reusable(position.size) +
                           static_cast<Count>(std::min(left / unit_cost, real(max_points))));
}

LOWVAR_INLINE Count least_size_for(const StoppingOptions& options, const Schedule& schedule) {
  return asks_for_n(options) ? schedule.size_for(options.n, options.max_n) : 0;
}

}  // namespace lowvar::detail
