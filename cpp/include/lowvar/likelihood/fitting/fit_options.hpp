// What `fit_measure` can be asked.
#pragma once

#include <map>

#include "lowvar/core/matrix_view.hpp"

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

void check_fit_options(const FitOptions& options, Index rows, Index k);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/fit_options.ipp"
#endif
