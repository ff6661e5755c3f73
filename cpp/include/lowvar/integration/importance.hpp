// Importance sampling, from the user's proposals or from learned ones.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/box.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/methods/importance/learned_importance.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {

/// The integral of each output of f times exp(log_target). It holds all n draws in memory.
VectorEstimate importance_sampling_columns(const Function& log_target,
                                           const std::vector<Distribution>& proposals,
                                           const ImportanceOptions& options = {});

/// The same without proposals: pilot rounds learn them. `n` counts those, as in `integrate`.
template <class Whole, class = std::enable_if_t<std::is_integral_v<Whole>>>
VectorEstimate importance_sampling_columns(const Function& log_target, Whole dim,
                                           const ImportanceOptions& options = {}) {
  return detail::learned_importance(log_target, static_cast<Index>(dim), options);
}

/// The same for one output.
Estimate importance_sampling(const Function& log_target, const std::vector<Distribution>& proposals,
                             const ImportanceOptions& options = {});

/// The same with proposals that are learned. It is a template, so that an empty list of proposals
/// is not taken for the dimension 0.
template <class Whole, class = std::enable_if_t<std::is_integral_v<Whole>>>
Estimate importance_sampling(const Function& log_target, Whole dim,
                             const ImportanceOptions& options = {}) {
  return detail::only_output(importance_sampling_columns(log_target, dim, options),
                             "call importance_sampling_columns");
}

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/importance.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
