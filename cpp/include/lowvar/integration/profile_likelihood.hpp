// The parameter of a density whose constant is unknown, from data and the draws of a reference.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include <map>

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/engine/loop/options.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/controls/strata.hpp"

namespace lowvar {

/// For `profile_likelihood`. n counts the draws of the reference: by default 16 for each datum,
/// from 2^16 to 2^22.
struct ProfileOptions : StoppingOptions {
  Sampler sampler = Sobol();

  Index replicates = 16;
  std::optional<std::uint64_t> seed;
  int threads = 0;
  std::map<Index, double> null;  ///< The values of some parameters, to be tested.
};

/// The test of one value of the parameters.
struct LikelihoodRatio {
  double statistic;  ///< Chi-squared, if the null holds.
  Index degrees_of_freedom;
  double p_value;
};

/// The parameters, from `profile_likelihood`.
struct ProfileEstimate : VectorEstimate {
  std::optional<LikelihoodRatio> test;
};

/// log_q_at(theta) is the log density at theta, less any function of theta. `data` has a row for
/// each independent observation. The support of `reference` is taken to be the sample space.
ProfileEstimate profile_likelihood(const std::function<Function(const Vector& theta)>& log_q_at,
                                   const MatrixView& data, const Distribution& reference,
                                   const Vector& start, ProfileOptions options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/profile_likelihood.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
