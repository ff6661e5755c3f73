// Which sampler made each row, and when. The estimates need neither; errors for chains and the
// bootstrap do.
#pragma once

#include "lowvar/likelihood/fitting/fit_options.hpp"
#include "lowvar/likelihood/passes/passes.hpp"
#include "lowvar/likelihood/passes/sweep_sums.hpp"

namespace lowvar::detail {

/// Each row's sampler, by the caller's labels if there are any.
Indices origins_of(const Measure& measure);

/// For each sampler j, the log of the sum of q_ij / D_i over its stretch of rows.
struct Crediting : WeightedPass {
  static constexpr const char* name = "credit";

  LogSums operator()(const Measure& measure, const Tables&) const;
};

/// The first sampler whose stretch of rows is clearly not its own, if any. A draw from j is
/// credited to j with the mean chance m = n_j sum_i P_ij^2, and a draw picked at random with n_j /
/// n.
std::optional<Index> misplaced_sampler(const Measure& measure, const Sweep& totals,
                                       const FitOptions& options);

Index batches_in_chain(Index n);

/// Batches of each sampler's chain, for rows that are grouped by sampler.
Batching chain_batches(const Vector& counts);

/// The rows of each sampler in turn, in the order of `steps` if there are any.
Indices sorted_by_sampler(const Indices& origins, const Vector& steps);

/// Batches of consecutive time steps, each with the rows of all the samplers at those steps. Chains
/// that exchange states are correlated with each other, but together they are one chain.
struct TimeBatches {
  Vector of_row;
  Matrix draws;  // in each batch, by sampler

  TimeBatches() = default;
  TimeBatches(const Vector& steps, const Indices& origins, Index samplers);
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/row_order.ipp"
#endif
