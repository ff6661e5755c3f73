// What every estimator returns.
#pragma once

#include <map>
#include "lowvar/platform/interrupt.hpp"

namespace lowvar {

/// What the controls did for one output.
struct ControlReport {
  std::string strategy;  ///< Empty if there were no controls.
  double uncontrolled_value = detail::not_a_number;
  double uncontrolled_error = detail::not_a_number;
  Vector coefficient_error;    ///< NaN where the strategy gives none.
  Vector mc_coefficient;       ///< The one that is best under independent sampling.
  bool mc_would_harm = false;  ///< It would have given a larger error than no control at all.
  std::vector<Index> dropped;  ///< Controls that were constant or redundant.
};

/// What the pilot rounds of a run learned.
struct Adaptation {
  Count pilot_n = 0;  ///< Their evaluations, which the result's n includes.
  /// The error without the map over the error with it, as they foresaw. It is 1 for the plain map.
  double gain = 1;
  Vector
      masses;  ///< Of the components that they fitted, the largest first; none for the plain map.
  Matrix centres;                ///< A row for each component, in the domain.
  std::vector<Index> bent_axes;  ///< Those with a monotone map of their own.
  Index rotated = 0;             ///< The most directions that a rotation put first.
  std::vector<double> state;     ///< Opaque; lets another run start from here.
};

/// Estimates of two numbers between which the truth lies.
struct Bounds {
  struct Bound {
    double value = 0;
    double standard_error = 0;
    std::map<std::string, double> error_budget = {};
  };
  Bound lower, upper;
};

/// How a result was reached.
struct Provenance {
  Count n = 0;  ///< Evaluations or draws used.
  double degrees_of_freedom = detail::infinity;
  bool converged = true;  ///< False if a limit stopped the run short of its goal.
  std::optional<std::uint64_t> seed;
  double tail_index = detail::not_a_number;             ///< Above 1/2, the variance is infinite.
  double effective_sample_size = detail::not_a_number;  ///< Of the weights, where there are any.
  std::vector<Diagnostic> diagnostics;
  std::vector<double> checkpoint;  ///< Opaque; lets `integrate` resume.
  std::optional<Adaptation> adaptation = std::nullopt;
  std::optional<Bounds> bounds = std::nullopt;  ///< Of a lone Bermudan's price.

  bool has_diagnostic(const std::string& code) const;
};

/// One number and its error.
struct Estimate : Provenance {
  double value = 0;
  double standard_error = 0;
  Vector coefficient;
  ControlReport report;
  /// Each source of error that applies, such as "sampling" or "time_step", in the units of the
  /// value. `standard_error` is the root of the sum of their squares.
  std::map<std::string, double> error_budget;

  /// Student's t interval. If there are bounds, it spans both.
  std::pair<double, double> interval(double level = 0.95) const;
};

namespace detail {

/// Those of `all` that concern some outputs: the ones in their own lists, and the ones in no list.
std::vector<Diagnostic> diagnostics_of(const Indices& outputs, const std::vector<Diagnostic>& all,
                                       const std::vector<std::vector<Diagnostic>>& own);

}  // namespace detail

/// Several estimates from shared points.
struct VectorEstimate : Provenance {
  Vector value;
  Vector standard_error;
  Matrix correlation;                 ///< Kept apart from the errors, whose squares could overflow.
  Matrix coefficient;                 ///< A row for each control, a column for each output.
  std::vector<ControlReport> report;  ///< One for each output, if there were controls.
  /// Empty, or for each output the diagnostics that are about it and not about all of them.
  std::vector<std::vector<Diagnostic>> output_diagnostics;
  std::map<std::string, Vector> error_budget;  ///< As in Estimate, for each output.
  /// If there are several terms, the correlation of those that have one.
  std::map<std::string, Matrix> error_correlations;

  Index size() const { return value.size(); }

  Matrix covariance() const;

  Estimate operator[](Index j) const;

  std::pair<Vector, Vector> interval(double level = 0.95) const;
};

namespace detail {

Estimate only_output(const VectorEstimate& all, const char* remedy);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/results/impl/result.ipp"
#endif
