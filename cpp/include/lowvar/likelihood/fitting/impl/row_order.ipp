#pragma once

#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/diagnostics/autocorrelation.hpp"
#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Indices origins_of(const Measure& measure) {
  if (!measure.origins.empty()) return measure.origins;
  Indices origins;
  for (Index j = 0; j < measure.counts.size(); ++j) {
    origins.insert(origins.end(), static_cast<Index>(measure.counts[j]), j);
  }
  return origins;
}

LOWVAR_INLINE LogSums OwnRowsPass::operator()(const Measure& measure, const Tables&) const {
  LogSums own_sums(measure.cols());
  measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index first) {
    for (Index j = 0, end = -measure.first_row; j < measure.cols(); ++j) {
      const Index from = std::max(end, first);
      end += static_cast<Index>(measure.counts[j]);
      Vector own(std::max<Index>(std::min(end, first + chunk.rows) - from, 0));
      if (own.size() == 0) continue;
      chunk.read(from - first, j, own);
      own_sums.add(
          j, log_sum_exp(measure.log_q.sign * own - measure.log_mixture.segment(from, own.size())));
    }
  });
  return own_sums;
}

/// The deviation, in standard errors for independent draws, that shows the rows are not grouped.
inline double grouping_limit(const FitOptions& options) {
  const Vector& steps = options.steps;
  // Sorted steps with repeats suggest that the samplers' rows are interleaved.
  if (std::is_sorted(steps.begin(), steps.end()) &&
      std::adjacent_find(steps.begin(), steps.end()) != steps.end()) {
    return 0;
  }
  // A slowly mixing chain deviates far by chance, so it gets a wide limit. But with steps a false
  // alarm costs little, and under Bennett's method a miss would bias the estimate.
  const bool lenient =
      options.correlated && steps.size() == 0 && options.method != FitMethod::bennett;
  return lenient ? 20 : 5;
}

LOWVAR_INLINE std::optional<Index> misplaced_sampler(const Measure& measure, const PassSums& totals,
                                                     const FitOptions& options) {
  const double limit = grouping_limit(options);
  const Vector log_own_sums = run_pass(measure, OwnRowsPass{}).logs;
  for (const Index j : sampled_columns(measure.counts)) {
    const double n = measure.counts[j];
    const double own = std::min(n * totals.gram(j, j), 1.0);
    const double deficit = own - std::exp(log_own_sums[j] - measure.log_c[j]);
    const double noise = std::sqrt((own * (1 - own) + 1 / n) / n);
    if (deficit > (own - n / real(measure.rows())) / 2 && deficit > limit * noise) return j;
  }
  return std::nullopt;
}

LOWVAR_INLINE Stacked LogRatiosPass::operator()(const Measure& measure, const Tables&) const {
  std::vector<double> ratios;
  measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index first) {
    const Index start = measure.first_row + first;
    for (Index k = std::lower_bound(rows.begin(), rows.end(), start) - rows.begin();
         k < length(rows) && rows[k] < start + chunk.rows; ++k) {
      const Index i = rows[k] - start;
      ratios.push_back(chunk(i, above[k]) - (above[k] == below[k] ? 0 : chunk(i, below[k])));
    }
  });
  return {Vector::Map(ratios.data(), length(ratios))};
}

// A sampler's series is its density over that of a neighbour, since a fit rests on such ratios.
LOWVAR_INLINE bool shows_autocorrelation(const Measure& measure, const Vector& steps) {
  const Indices order =
      measure.origins.empty() ? Indices() : sorted_by_sampler(measure.origins, steps);
  Indices rows, samplers, starts{0};
  for (Index j = 0, first = 0; j < measure.cols();
       first += static_cast<Index>(measure.counts[j++])) {
    for (const Index i :
         AutocorrelationTest::places(static_cast<Index>(measure.counts[j]), measure.cols())) {
      rows.push_back(order.empty() ? first + i : order[first + i]);
    }
    samplers.resize(rows.size(), j);
    starts.push_back(length(rows));
  }
  Indices by_row = first_indices(length(rows));
  if (!std::is_sorted(rows.begin(), rows.end())) {
    std::sort(by_row.begin(), by_row.end(), [&](Index a, Index b) { return rows[a] < rows[b]; });
  }
  LogRatiosPass pass;
  for (const Index k : by_row) {
    const Index j = samplers[k];
    pass.rows.push_back(rows[k]);
    pass.above.push_back(j);
    pass.below.push_back(j + 1 < measure.cols() ? j + 1 : std::max<Index>(j - 1, 0));
  }
  const Matrix found = run_pass(measure, pass).rows;
  Vector ratios(length(rows));
  for (Index k = 0; k < ratios.size(); ++k) ratios[by_row[k]] = found(k, 0);

  AutocorrelationTest test;
  for (Index j = 0; j < measure.cols(); ++j) {
    test.add(ratios.segment(starts[j], starts[j + 1] - starts[j]));
  }
  return test.significant();
}

LOWVAR_INLINE Index batches_in_chain(Index n) {
  constexpr Index min_length = 32;    // draws per batch, so that the batch sums take little memory,
  constexpr Index min_batches = 256;  // unless too few batches remain for the long-run variance
  return std::min(n, std::clamp(n / min_length, min_batches, max_batches));
}

LOWVAR_INLINE Batching chain_batches(const Vector& counts) {
  Indices starts;
  Index first = 0;
  for (const double draws : counts) {
    const auto n = static_cast<Index>(draws);
    const Index count = batches_in_chain(n);
    for (Index b = 0; b < count; ++b) starts.push_back(first + batch_start(b, count, n));
    first += n;
  }
  starts.push_back(first);
  return {length(starts) - 1, starts};
}

LOWVAR_INLINE Indices sorted_by_sampler(const Indices& origins, const Vector& steps) {
  const auto key = [&](Index i) { return std::pair(origins[i], steps.size() > 0 ? steps[i] : 0); };
  Indices rows = first_indices(length(origins));
  const auto earlier = [&](Index a, Index b) { return key(a) < key(b); };
  if (!std::is_sorted(rows.begin(), rows.end(), earlier)) {
    std::stable_sort(rows.begin(), rows.end(), earlier);
  }
  return rows;
}

LOWVAR_INLINE TimeBatches::TimeBatches(const Vector& steps, const Indices& origins, Index samplers)
    : of_row(steps.size()) {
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
    const Index b = std::upper_bound(starts.begin(), starts.end(), steps[i]) - starts.begin() - 1;
    of_row[i] = real(b);
    draws(b, origins.empty() ? 0 : origins[i]) += 1;
  }
}

}  // namespace lowvar::detail
