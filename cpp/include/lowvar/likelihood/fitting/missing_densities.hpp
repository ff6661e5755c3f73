// Missing log densities: draws that were evaluated only in the states adjacent to their own.
#pragma once

#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/passes/selection.hpp"

namespace lowvar::detail {

/// A few rows of the first and last columns, where most rows lack an entry if any are missing.
inline Matrix sample_of_end_columns(const ChunkedArray& log_q) {
  constexpr Index sample_size = 64;
  if (log_q.cols < 3) return {};
  const Index first_chunk = *std::upper_bound(log_q.starts.begin(), log_q.starts.end(), 0);
  Indices rows;
  for (Index i = 0; i < first_chunk; i += divide_up(first_chunk, sample_size)) rows.push_back(i);
  return fetch_rows(log_q, rows)(Eigen::indexing::all, Indices{0, log_q.cols - 1});
}

/// log q of each draw in the states j - 1, j and j + 1 (cyclically), where the table gives j.
struct AdjacentDensitiesPass : PlainPass {
  static constexpr const char* name = "adjacent-densities";

  Stacked operator()(const Measure& measure, const Tables& tables) const {
    const Vector origins = tables[0].column(0);
    const Index k = measure.cols();
    Matrix entries(measure.rows(), 3);
    measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index first) {
      for (Index i = 0; i < chunk.rows; ++i) {
        if (i % 65536 == 0) poll_interrupt();
        const Index before = static_cast<Index>(origins[first + i]) + k - 1;
        for (Index c = 0; c < 3; ++c) entries(first + i, c) = chunk(i, (before + c) % k);
      }
    });
    return {measure.log_q.sign * entries};
  }
};

/// log q of each draw in its own state and in the two adjacent ones.
struct AdjacentDensities {
  Indices origins;
  Matrix entries;

  explicit AdjacentDensities(const Measure& measure) : origins(origins_of(measure)) {
    using Integers = Eigen::Matrix<Index, Eigen::Dynamic, 1>;
    const MatrixView states = Integers::Map(origins.data(), length(origins)).cast<double>();
    entries = run_pass(measure, AdjacentDensitiesPass{}, {one_chunk(states)}).rows;
  }

  double operator()(Index row, Index state) const { return entries(row, state - origins[row] + 1); }

  /// Whether no draw of an end state was evaluated in the other end state. If one was, the array is
  /// meant to be full, and a NaN in it is an error.
  bool others_missing(const Vector& counts) const {
    const Index last = counts.size() - 1;
    for (Index i = 0; i < entries.rows(); ++i) {
      if (origins[i] == 0 && !std::isnan(entries(i, 0))) return false;
      if (origins[i] == last && !std::isnan(entries(i, 2))) return false;
    }
    return counts[0] > 0 || counts[last] > 0;
  }
};

/// Histograms over the draws of the first state with positive density, the last, and last - first.
struct SupportRanges {
  Matrix counts;

  explicit SupportRanges(Index states = 0) : counts(Matrix::Zero(states, 3)) {}

  void add(Index low, Index high, double draws) {
    counts(low, 0) += draws;
    counts(high, 1) += draws;
    counts(high - low, 2) += draws;
  }
  void merge(const SupportRanges& later) { counts += later.counts; }
  auto fields() { return std::tie(counts); }
};

struct SupportRangesPass : PlainPass {
  static constexpr const char* name = "support-ranges";

  SupportRanges operator()(const Measure& measure, const Tables&) const {
    SupportRanges ranges(measure.cols());
    measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index) {
      for (Index i = 0; i < chunk.rows; ++i) {
        if (i % 4096 == 0) poll_interrupt();
        Index low = 0;
        Index high = chunk.cols - 1;
        while (low < high && measure.log_q.sign * chunk(i, low) <= log_zero) ++low;
        while (low < high && measure.log_q.sign * chunk(i, high) <= log_zero) --high;
        ranges.add(low, high, 1);
      }
    });
    return ranges;
  }
};

/// Whether each draw has positive density in exactly the states within a fixed distance of its own.
/// True zeros cannot do that, since they depend on the draw's value and not on its sampler.
inline bool zeros_stand_for_missing(const Measure& measure) {
  constexpr double min_draws = 20;  // per sampler; fewer could match by chance
  const Index k = measure.cols();
  if (measure.counts.minCoeff() < min_draws) return false;
  const SupportRanges found = run_pass(measure, SupportRangesPass{});
  Index radius = 0;
  while (found.counts(radius, 1) == 0) ++radius;
  SupportRanges expected(k);
  for (Index j = 0; j < k; ++j) {
    expected.add(std::max<Index>(j - radius, 0), std::min(j + radius, k - 1), measure.counts[j]);
  }
  return radius > 0 && radius < k - 1 && found.counts == expected.counts;
}

}  // namespace lowvar::detail
