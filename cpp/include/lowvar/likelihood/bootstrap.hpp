// The circular block bootstrap of a fit (Politis and Romano 1992).
#pragma once

#include "lowvar/core/random.hpp"
#include "lowvar/likelihood/fitting.hpp"

namespace lowvar {

struct BootstrapOptions {
  Index resamples = 200;
  Index block_length = 0;  ///< If 0: 1 for independent draws, else 2 n^(1/2) for a chain of n.
  std::optional<std::uint64_t> seed;
};

namespace detail {

inline Indices resampled_rows(const Fitted& fit, Key key, Index block_length) {
  RandomStream stream(key);
  Indices rows;
  for (const double draws : fit.measure.counts) {
    const Index first = length(rows);
    const auto n = static_cast<Index>(draws);
    const Index block = block_length > 0         ? block_length
                        : fit.options.correlated ? static_cast<Index>(2 * std::sqrt(draws))
                                                 : 1;
    for (Index i = 0, at = 0; i < n; ++i, ++at) {
      if (i % block == 0) at = static_cast<Index>(stream.below(n));
      rows.push_back(first + at % n);
    }
  }
  return rows;
}

inline Matrix gather(const MatrixView& from, const Indices& rows) {
  Matrix some(from.rows(), from.cols());
  for (Index j = 0; j < from.cols(); ++j) {
    poll_before_pass(some.size());
    for (Index i = 0; i < from.rows(); ++i) some(i, j) = from(rows[i], j);
  }
  return some;
}

inline Matrix bootstrap_constants(const Fitted& fit, const BootstrapOptions& options) {
  const Measure& measure = fit.measure;
  require(options.resamples >= 2 && options.block_length >= 0,
          "resamples must be at least 2 and block_length positive");
  require(!measure.log_q.chunked(),
          "the bootstrap needs log densities that are in memory or memory-mapped");
  const MatrixView all = measure.log_q.load(0);
  const std::uint64_t seed = seed_or_entropy(options.seed);
  require_memory(real(options.resamples + measure.rows()) * real(measure.cols()),
                 "the bootstrap holds its results and a copy of the log densities");
  Matrix results(options.resamples, measure.cols());
  for (Index r = 0; r < options.resamples; ++r) {
    const Indices rows = resampled_rows(fit, replicate_key(seed, r), options.block_length);
    FitOptions again = fit.options;
    again.correlated = false;
    again.controls = gather(again.controls, rows);
    results.row(r) =
        fit_log_densities(one_chunk(gather(all, rows), measure.log_q.sign), measure.counts, again)
            .log_c;
  }
  return results;
}

}  // namespace detail
}  // namespace lowvar
