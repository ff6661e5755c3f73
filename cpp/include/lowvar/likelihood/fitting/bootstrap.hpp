// The circular block bootstrap of a fit (Politis and Romano 1992).
#pragma once

#include <numeric>

#include "lowvar/core/random.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/fitting/fit_densities.hpp"
#include "lowvar/likelihood/passes/selection.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

inline Indices resampled_blocks(const Fitted& fit, const Indices& order, Key key,
                                Index block_length) {
  const bool joint = fit.options.correlated && fit.options.steps.size() > 0;
  RandomStream stream(key);
  Indices rows;
  for (const double draws : fit.measure.counts) {
    if (joint) stream = RandomStream(key);  // the same time blocks for every sampler
    const Index first = length(rows);
    const auto n = static_cast<Index>(draws);
    const Index block = block_length > 0         ? block_length
                        : fit.options.correlated ? static_cast<Index>(2 * std::sqrt(draws))
                                                 : 1;
    for (Index i = 0, at = 0; i < n; ++i, ++at) {
      if (i % block == 0) at = static_cast<Index>(stream.below(n));
      rows.push_back(order[first + at % n]);
    }
  }
  return rows;
}

/// For independent draws without sampler labels: resamples from each sampler's fitted distribution.
inline Indices resampled_by_weight(const Fitted& fit, Key key) {
  RandomStream stream(key);
  Indices rows;
  for (const Index j : sampled_columns(fit.measure.counts)) {
    Vector mass = fit.measure.log_q.column(j) - fit.measure.log_mixture;
    mass = exp_or_zero(mass.array() - fit.measure.log_c[j]);
    std::partial_sum(mass.begin(), mass.end(), mass.begin());
    for (Index i = 0; i < static_cast<Index>(fit.measure.counts[j]); ++i) {
      const double level = stream.uniform() * mass[mass.size() - 1];
      rows.push_back(std::lower_bound(mass.begin(), mass.end(), level) - mass.begin());
    }
  }
  return rows;
}

inline Matrix bootstrap_constants(const Fitted& fit, const BootstrapOptions& options) {
  const Measure& measure = fit.measure;
  require(options.resamples >= 2 && options.block_length >= 0,
          "resamples must be at least 2 and block_length positive");
  require(!measure.log_q.chunked(),
          "the bootstrap needs log densities that are in memory or memory-mapped");
  const StridedArray all = measure.log_q.chunk(0);
  const std::uint64_t seed = seed_or_entropy(options.seed);
  require_memory(real(options.resamples + measure.rows()) * real(measure.cols()),
                 "the bootstrap holds its results and a copy of the log densities");
  const Indices order = rows_by_sampler(fit);
  require(!order.empty() || (!fit.options.correlated && options.block_length <= 1),
          "a bootstrap of blocks needs the rows grouped by sampler, and these do not seem to be");
  Matrix results(options.resamples, measure.cols());
  for (Index r = 0; r < options.resamples; ++r) {
    const Key key = replicate_key(seed, r);
    const Indices rows = order.empty() ? resampled_by_weight(fit, key)
                                       : resampled_blocks(fit, order, key, options.block_length);
    FitOptions refit_options = fit.options;
    refit_options.correlated = false;
    refit_options.steps = Vector();
    refit_options.controls = gather(impl(refit_options.controls), rows);
    results.row(r) = fit_log_densities(one_chunk(gather(all, rows), measure.log_q.sign),
                                       measure.counts, refit_options)
                         .log_c;
  }
  return results;
}

}  // namespace lowvar::detail
