// What `fit_measure` can be asked.
#pragma once

#include <map>
#include <optional>

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/core/parallel.hpp"

namespace lowvar {

/// The estimator. The first three differ only in how they use known constants and integrals.
enum class FitMethod : std::uint8_t {
  likelihood,  ///< Constrained maximum likelihood, with positive weights (Tan 2004, 14 and 16).
  regression,  ///< Its first Newton step, which always exists (Tan 2004, 4 and 17).
  projection,  ///< The free fit, projected onto the constraints (Kong et al. 2003, 3.8).
  bennett      ///< Each pair of neighbouring columns alone, with the errors of Bennett (1976).
};

/// For `fit_measure` and `mbar`.
struct FitOptions {
  std::map<Index, double> known_log_c;  ///< By column. They set the scale of log_c.
  MatrixView controls;   ///< Values, at the draws, of functions with known integrals.
  Vector control_means;  ///< Those integrals, on the scale of known_log_c.
  std::optional<Index> controls_under;  ///< A column, under which they are expectations instead.
  FitMethod method = FitMethod::likelihood;
  bool correlated = false;  ///< Without `steps`, each sampler's rows are one chain, in turn.
  Index max_iterations = 1000;
  int threads = 0;
  /// The time step of each row, for correlated draws. The rows may then come in any order, and the
  /// chains may exchange states.
  Vector steps;
};

namespace detail {

using KnownConstants = std::map<Index, double>;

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

}  // namespace detail
}  // namespace lowvar
