// Options of the likelihood fit.
#pragma once

#include <map>

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/autocorrelated.hpp"

namespace lowvar {

/// The estimator. The first three differ only in how they use known constants and integrals.
enum class FitMethod : std::uint8_t {
  likelihood,  ///< Constrained maximum likelihood, with positive weights (Tan 2004, 14 and 16).
  regression,  ///< Its first Newton step, which always exists (Tan 2004, 4 and 17).
  projection,  ///< The unconstrained fit, projected (Kong et al. 2003, 3.8).
  bennett      ///< The acceptance ratio of Bennett (1976), for each pair of adjacent columns.
};

/// For `fit_measure` and `mbar`.
struct FitOptions {
  std::map<Index, double> known_log_c;  ///< By column. They set the scale of log_c.
  MatrixView controls;   ///< Values, at the draws, of functions with known integrals.
  Vector control_means;  ///< Those integrals, on the scale of known_log_c.
  std::optional<Index> controls_under;  ///< If set, they are expectations under this column.
  FitMethod method = FitMethod::likelihood;
  Autocorrelated correlated;  ///< Without `steps`, each sampler's rows form one Markov chain.
  Index max_iterations = 1000;
  int threads = 0;
  /// The time step of each row, for correlated draws. The rows may then come in any order, and the
  /// chains may exchange states.
  Vector steps;
};

/// For `MeasureFit::bootstrap`.
struct BootstrapOptions {
  Index resamples = 200;
  Index block_length = 0;  ///< If 0: 1 for independent draws, else 2 n^(1/2) for a chain of n.
  std::optional<std::uint64_t> seed;
};

}  // namespace lowvar
