// One pass over the draws, which accumulates the sums and the Gram matrix of [P, gamma].
#pragma once

#include "lowvar/likelihood/passes/passes.hpp"

namespace lowvar::detail {

/// The draws must be on this machine.
PassSums sum_over_draws(const Measure& measure, const SumsRequest& request);

/// A request for the columns without their Gram matrix.
SumsRequest without_products(const Measure& measure);

/// A request that visits every column and accumulates custom sums of this shape.
SumsRequest custom_sums_request(const Measure& measure, Index rows, Index cols);

/// Sets log D and the factors of the draws that are on this machine.
void update_weights(Measure& measure);

/// The sums that the likelihood equations need.
struct EquationsPass : PlainPass {
  static constexpr const char* name = "equations";
  bool full = false;  // all columns, with batch sums and extreme weights

  SumsRequest request(const Measure& measure) const;
  PassSums operator()(const Measure& measure, const Tables&) const;
  auto fields() { return std::tie(full); }
};

/// Runs that pass at the current constants, and stores log D if the draws are on this machine.
PassSums update_sums(Measure& measure, const EquationsPass& pass = {});

/// log of the sum over draws of q_ij / D_i, for the columns listed.
struct ColumnSumsPass : WeightedPass {
  static constexpr const char* name = "column-sums";
  Indices columns;

  LogSums operator()(const Measure& measure, const Tables&) const;
  auto fields() { return std::tie(columns); }
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/passes/impl/sum_over_draws.ipp"
#endif
