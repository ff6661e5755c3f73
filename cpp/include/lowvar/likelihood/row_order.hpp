// Which sampler made each row, and when. The estimates need neither; errors for chains and the
// bootstrap do.
#pragma once

#include "lowvar/likelihood/sweep.hpp"

namespace lowvar::detail {

/// Each row's sampler, if the rows are grouped in the order of the columns.
inline Indices grouped_origins(const Vector& counts) {
  Indices origins;
  for (Index j = 0; j < counts.size(); ++j) {
    origins.insert(origins.end(), static_cast<Index>(counts[j]), j);
  }
  return origins;
}

/// The first sampler whose stretch of rows is clearly not its own, if any. A draw from j is
/// credited to j with the mean chance m = n_j sum_i P_ij^2, and a draw picked at random with n_j /
/// n.
inline std::optional<Index> misplaced_sampler(const Measure& measure, const Vector& log_mixture,
                                              const Sweep& totals, bool correlated) {
  const double limit = correlated ? 20 : 5;  // standard errors, taken as for independent draws
  Vector log_credit(measure.rows());
  measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index first) {
    for (Index j = 0, begin = 0; j < measure.cols();
         begin += static_cast<Index>(measure.counts[j++])) {
      const Index from = std::max(begin, first);
      const Index to = std::min(begin + static_cast<Index>(measure.counts[j]), first + chunk.rows);
      if (from < to) chunk.read(from - first, j, log_credit.segment(from, to - from));
    }
  });
  log_credit = measure.log_q.sign * log_credit - log_mixture;
  for (Index j = 0, begin = 0; j < measure.cols();
       begin += static_cast<Index>(measure.counts[j++])) {
    const double n = measure.counts[j];
    if (n == 0) continue;
    const double own = std::min(n * totals.gram(j, j), 1.0);
    const double deficit =
        own -
        std::exp(log_sum_exp(log_credit.segment(begin, static_cast<Index>(n))) - measure.log_c[j]);
    const double noise = std::sqrt((own * (1 - own) + 1 / n) / n);
    if (deficit > (own - n / real(measure.rows())) / 2 && deficit > limit * noise) return j;
  }
  return std::nullopt;
}

/// Batches of consecutive time steps, each with the rows of all the samplers at those steps. Chains
/// that exchange states are correlated with each other, but together they are one chain.
struct TimeBatches {
  Indices of_row;
  Matrix draws;  // in each batch, by sampler

  TimeBatches() = default;
  TimeBatches(const Vector& steps, const Indices& origins, Index samplers) : of_row(steps.size()) {
    std::vector<double> times(steps.begin(), steps.end());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    poll_before_pass(steps.size());
    std::sort(times.begin(), times.end());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    require(times.size() >= 2, "steps must hold at least 2 different times");
    const Index count = std::min(length(times), max_batches);
    std::vector<double> starts(count);
    for (Index b = 0; b < count; ++b) starts[b] = times[batch_start(b, count, length(times))];
    draws.setZero(count, samplers);
    for (Index i = 0; i < steps.size(); ++i) {
      if (i % 65536 == 0) poll_interrupt();
      of_row[i] = std::upper_bound(starts.begin(), starts.end(), steps[i]) - starts.begin() - 1;
      draws(of_row[i], origins.empty() ? 0 : origins[i]) += 1;
    }
  }
};

}  // namespace lowvar::detail
