// The marginal likelihood from posterior draws, by a bridge to a fitted proposal.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/box.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/methods/evidence/options.hpp"

namespace lowvar {

/// The logarithm of the integral of exp(log_posterior), which includes the prior and all constants.
Estimate marginal_likelihood(const Function& log_posterior, const MatrixView& draws,
                             const MarginalLikelihoodOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/marginal_likelihood.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
