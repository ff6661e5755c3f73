// Sobol's indices: the shares of a function's variance that its inputs explain.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/engine/plan.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {

/// `n` and `max_n` count every evaluation. A pilot takes the share of up to two replicates.
struct SobolIndexOptions : RunOptions {
  std::vector<std::vector<Index>> groups;  ///< Of inputs. If empty, each input is one.
};

/// Shares of a function's variance, from `sobol_indices`.
struct SobolIndices {
  VectorEstimate first;  ///< Of each group alone.
  VectorEstimate total;  ///< With all its interactions.
  /// The sum of those, if each input is in one group. Near 1, even points gain the most.
  std::optional<Estimate> mean_dimension;
};

namespace detail {

struct PickFreeze;

/// The function of its problem is still the user's own.
struct IndexRun : Plan {
  std::shared_ptr<const PickFreeze> integrand;  // before its pilot
  Count pilot_size;
};

IndexRun plan_indices(const Function& f, const Domain& domain, SobolIndexOptions o);

/// A worker's answer to a request. The pilot's points come as they are, and not as scores.
Message serve(const IndexRun& plan, Message message);

/// The first-order indices, the total ones, and any mean dimension.
std::vector<VectorEstimate> run(const IndexRun& asked);

}  // namespace detail

/// The inputs must be independent, or at least the groups. A Box stands for uniform inputs.
SobolIndices sobol_indices(const Function& f, const Domain& domain,
                           const SobolIndexOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/sobol_indices.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
