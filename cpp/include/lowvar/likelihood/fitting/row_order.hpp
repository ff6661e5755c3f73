// The sampler and the time of each row. The estimates need neither, but the errors of correlated
// draws and the bootstrap do.
#pragma once

#include "lowvar/likelihood/fitting/fit_options.hpp"
#include "lowvar/likelihood/passes/passes.hpp"

namespace lowvar::detail {

/// Each row's sampler: the caller's labels, or else as if the rows were grouped by sampler.
Indices origins_of(const Measure& measure);

/// For each sampler j, log sum q_ij / D_i over the rows that are j's if the rows are grouped.
struct OwnRowsPass : WeightedPass {
  static constexpr const char* name = "own-rows";

  LogSums operator()(const Measure& measure, const Tables&) const;
};

/// The first sampler, if any, whose block of rows was clearly not drawn from it. The mean posterior
/// probability of sampler j is n_j sum_i P_ij^2 at its own draws, and n_j / n overall.
std::optional<Index> misplaced_sampler(const Measure& measure, const PassSums& totals,
                                       const FitOptions& options);

/// Whether the samplers' rows, in the order of any `steps`, are autocorrelated.
bool shows_autocorrelation(const Measure& measure, const Vector& steps);

/// At some rows, log q in one column less that in another. If the two are the same, log q itself.
struct LogRatiosPass : PlainPass {
  static constexpr const char* name = "log-ratios";

  Indices rows, above, below;  // in increasing order of rows

  Stacked operator()(const Measure& measure, const Tables&) const;
  auto fields() { return std::tie(rows, above, below); }
};

Index batches_in_chain(Index n);

/// Batches of each sampler's chain, for rows that are grouped by sampler.
Batching chain_batches(const Vector& counts);

/// The row numbers sorted by sampler, and then by `steps` if given.
Indices sorted_by_sampler(const Indices& origins, const Vector& steps);

/// Batches of consecutive time steps, each with the rows of all samplers at those steps. Under
/// replica exchange the chains are correlated with each other, but jointly they are one chain.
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
