#pragma once

#include "lowvar/core/archive.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/engine/loop/stopping.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void check_options(const StoppingOptions& o) {
  require(o.atol >= 0 && o.rtol >= 0, "atol and rtol must be positive, not ", o.atol, " and ",
          o.rtol);
  require(o.time_limit > 0, "time_limit must be positive, not ", o.time_limit);
  critical_value(o.level, infinity);
}

/// The largest standard errors that meet the tolerance.
inline Eigen::ArrayXd allowed_errors(const StoppingOptions& o, const VectorEstimate& result) {
  return (o.rtol * result.value.array().abs()).max(o.atol) /
         critical_value(o.level, result.degrees_of_freedom);
}

LOWVAR_INLINE bool meets_goal(const StoppingOptions& options, const StageEstimate& now) {
  if (!now.has_least_size) return false;
  if (!has_tolerance(options)) return !open_ended(options);
  const Eigen::ArrayXd allowed = allowed_errors(options, now.estimate);
  const auto exceed = [&](const Vector& errors) {
    require_intact(errors.size() == 0 || errors.size() == allowed.size());
    return errors.size() > 0 && (errors.array() > allowed).any();
  };
  return !exceed(now.estimate.standard_error) && !exceed(now.forecast);
}

LOWVAR_INLINE bool needs_more_events(const StoppingOptions& options, const Findings& findings) {
  return has_tolerance(options) &&
         (findings.has(Code::no_variation) || findings.has(Code::rare_event));
}

LOWVAR_INLINE bool needs_refinement(const StoppingOptions& options, const StageEstimate& now) {
  if (now.bias.size() == 0) return false;
  const Eigen::ArrayXd allowed = has_tolerance(options)
                                     ? allowed_errors(options, now.estimate)
                                     : Eigen::ArrayXd(now.estimate.standard_error);
  return (now.bias.array() > allowed / 2).any();
}

/// Whether there is rtol alone, and each output that fails it may be 0.
inline bool fails_only_at_zero(const StoppingOptions& options, const VectorEstimate& result) {
  if (options.atol > 0 || options.rtol == 0) return false;
  const Eigen::ArrayXd errors = result.standard_error;
  const Eigen::ArrayXd unmet = (errors > allowed_errors(options, result)).select(errors, infinity);
  return unmet.minCoeff() < infinity && (result.value.array().abs() < 3 * unmet).all();
}

/// Whether such outputs would still fail at max_n, if they were not 0 and their errors fell as 1 /
/// n.
inline bool stays_at_zero(const StoppingOptions& options, const VectorEstimate& result) {
  constexpr Count fewest = Count{1} << 17;  // a narrow peak may look like 0 with fewer points
  return result.n >= fewest && real(result.n) > 2 * options.rtol * real(options.max_n) &&
         fails_only_at_zero(options, result);
}

LOWVAR_INLINE std::optional<Stop> out_of_reach(const StoppingOptions& options,
                                               const StageEstimate& now,
                                               std::optional<Stop> refinement_limit) {
  if (!has_tolerance(options) || !now.has_least_size) return {};
  const VectorEstimate& result = now.estimate;
  const Eigen::ArrayXd allowed = allowed_errors(options, result);
  const auto is_floor = [&](const Vector& least) {
    constexpr double near = 1.5;  // then the other terms are about as large as this one
    return (least.array() > allowed && result.standard_error.array() < near * least.array()).any();
  };
  if (refinement_limit && now.bias.size() > 0 && is_floor(now.bias)) return refinement_limit;
  for (const auto& [source, limit] : {std::pair{ErrorSource::rounding, stop::rounding},
                                      {ErrorSource::truncation, stop::truncation},
                                      {ErrorSource::control_means, stop::control_means},
                                      {ErrorSource::model_misfit, stop::model_misfit},
                                      {ErrorSource::data, stop::data}}) {
    if (is_floor(error_size(result, source))) return limit;
  }
  if (stays_at_zero(options, result)) return stop::zero;
  return {};
}

LOWVAR_INLINE Findings stopped_short(const StoppingOptions& options, Stop limit,
                                     const VectorEstimate& result) {
  return {cause::stopped_short,
          {limit.words, text(result.n), has_tolerance(options) ? "tolerance" : "n",
           fails_only_at_zero(options, result) ? "; no rtol can be met at 0, so give atol" : ""}};
}

LOWVAR_INLINE void allow_for_stopping(const StoppingOptions& options, VectorEstimate& result) {
  if (!has_tolerance(options)) return;
  ErrorBudget budget = budget_of(result);
  budget[ErrorSource::sampling].size *= 1 + 0.6 / result.degrees_of_freedom;
  set_budget(std::move(budget), result);
}

}  // namespace lowvar::detail
