// What `importance_sampling` can be asked.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/engine/loop/options.hpp"

namespace lowvar {

/// Equation numbers are those of Tan (2004).
enum class ImportanceMethod : std::uint8_t {
  automatic,   ///< The proposals as controls, with the automatic coefficient.
  plain,       ///< Each draw over the density of its own proposal.
  balance,     ///< Over the mixture: Hesterberg's (11), and Veach and Guibas's balance heuristic.
  power,       ///< Veach and Guibas's power heuristic (12), with exponent 2.
  regression,  ///< The proposals as controls, by least squares (4).
  likelihood   ///< The constrained maximum likelihood estimator (14).
};

/// For `importance_sampling` and `importance_sampling_columns`.
struct ImportanceOptions : StoppingOptions {
  Function f;  ///< Multiplies the target. Without it, the result is the target's integral.
  ImportanceMethod method = ImportanceMethod::automatic;
  bool self_normalized = false;  ///< Divides by the target's integral, for an expectation.
  bool log = false;              ///< Gives the logarithm, which cannot overflow.
  Vector shares;                 ///< Of the draws, for each proposal; equal if empty.
  bool tune_shares = false;      ///< Chooses them from a pilot run.
  Sampler sampler = Sobol();

  Index replicates = 16;
  std::optional<std::uint64_t> seed;
  int threads = 0;
  /// Without proposals, the target's bounds, which may be infinite; none if empty.
  Vector lower, upper;
};

}  // namespace lowvar
