#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/likelihood/fitting/fit_densities.hpp"
#include "lowvar/likelihood/fitting/pairwise.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::detail {

inline void check_fit_options(const FitOptions& options, Index rows, Index k) {
  const MatrixView& controls = options.controls;
  require_columns(k + controls.cols(), "densities and controls");
  require(options.max_iterations >= 1, "max_iterations must be at least 1, not ",
          options.max_iterations);
  thread_count(options.threads);
  require(options.steps.size() == 0 || options.steps.size() == rows,
          "steps must have a time for each of the ", rows, " draws, not ", options.steps.size());
  require_finite(options.steps, "steps");
  for (const auto& [j, value] : options.known_log_c) {
    require(j >= 0 && j < k, "known_log_c names column ", j, ", but there are ", k, " columns");
    require(std::isfinite(value), "known_log_c must be finite, but column ", j, " has ", value);
  }
  require(controls.cols() == 0 || controls.rows() == rows,
          "controls must have a row for each of the ", rows, " draws, not ", controls.rows());
  require(controls.cols() == options.control_means.size(),
          "control_means must have one entry for each of the ", controls.cols(), " controls, not ",
          options.control_means.size());
  if (controls.cols() == 0) return;
  require(rows >= controls.cols() + 2, controls.cols(), " controls need at least ",
          controls.cols() + 2, " draws, not ", rows);
  require_finite(options.control_means, "control_means");
  finite_copy(controls, "controls");
  const Index under = options.controls_under.value_or(0);
  require(under >= 0 && under < k, "controls_under names column ", under, ", but there are ", k,
          " columns");
  require(options.controls_under || !options.known_log_c.empty() || options.control_means.isZero(0),
          "integrals other than 0 need a scale: give known_log_c, or make them expectations with "
          "controls_under");
}

/// The full fit, or the pairwise one if that is asked for or the other densities are missing.
inline Fitted fit_any_pattern(const Measure& measure, const FitOptions& options) {
  const bool pairwise = options.method == FitMethod::bennett;
  const Matrix ends = sample_of_end_columns(measure.log_q);
  if (pairwise || ends.hasNaN()) {
    const AdjacentDensities adjacent(measure);
    if (pairwise || adjacent.others_missing(measure.counts)) {
      return pairwise_fit(measure, options, adjacent);
    }
  }
  Fitted fit = full_fit(measure, options);
  if ((ends.array() <= log_zero).any() && zeros_stand_for_missing(measure)) {
    fit.findings += cause::filled_densities;
  }
  return fit;
}

LOWVAR_INLINE Fitted fit_log_densities(ChunkedArray log_q, const Vector& counts,
                                       const FitOptions& options, Indices origins) {
  Measure measure{std::move(log_q), counts, options.threads};
  measure.origins = std::move(origins);
  check_counts(counts, measure.rows(), measure.cols());
  check_fit_options(options, measure.rows(), measure.cols());
  // The times that come with the samplers' labels are part of the data, and declare nothing.
  const bool has_steps = options.steps.size() > 0 && measure.origins.empty();
  require(!has_steps || options.correlated || !options.correlated.is_given(),
          "steps are for correlated draws; leave them out, or set correlated");
  if (!measure.log_q.remote) {
    require_memory(real(measure.rows()),
                   "the fit stores one number for each draw, so use fewer draws");
  }
  if (options.correlated.is_given()) return fit_any_pattern(measure, options);
  FitOptions judged = options;
  judged.correlated = has_steps || shows_autocorrelation(measure, options.steps);
  Fitted fit = fit_any_pattern(measure, judged);
  if (!judged.correlated || !fit.findings.has(Code::row_order)) return fit;
  judged.correlated = false;  // rows that are not grouped by sampler only look like chains
  return fit_any_pattern(measure, judged);
}

}  // namespace lowvar::detail
