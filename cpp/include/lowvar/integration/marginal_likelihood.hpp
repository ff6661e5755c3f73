// The marginal likelihood from posterior draws, by a bridge to a fitted proposal.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/box.hpp"
#include "lowvar/domains/constrained/supports.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/sampling/sobol.hpp"

namespace lowvar {

/// For `marginal_likelihood`.
struct MarginalLikelihoodOptions {
  Index chains = 1;     ///< The draws are this many chains of one length, one after another.
  Vector lower, upper;  ///< Bounds of the parameters, which may be infinite; none if empty.
  Count n = 0;  ///< Evaluations of the log posterior; if 0, one for each draw and at least 4096.
  bool warp = false;  ///< Averages the posterior with its mirror image, which removes its skew.
  Sampler sampler = Sobol();
  std::optional<std::uint64_t> seed;
  int threads = 0;
  std::vector<Support> supports = {};   ///< Constraints other than bounds.
  std::vector<std::string> names = {};  ///< Of the columns, for errors and warnings.
};

/// The logarithm of the integral of exp(log_posterior), which includes the prior and all constants.
Estimate marginal_likelihood(const Function& log_posterior, const MatrixView& draws,
                             const MarginalLikelihoodOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/marginal_likelihood.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
