#pragma once

#include "lowvar/likelihood/fitting/gaps.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/passes/selection.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Matrix sample_of_ends(const ChunkedArray& log_q) {
  constexpr Index looked_at = 64;
  if (log_q.cols < 3) return {};
  const Index first_chunk = *std::upper_bound(log_q.starts.begin(), log_q.starts.end(), 0);
  Indices rows;
  for (Index i = 0; i < first_chunk; i += divide_up(first_chunk, looked_at)) rows.push_back(i);
  return fetch_rows(log_q, rows)(Eigen::indexing::all, Indices{0, log_q.cols - 1});
}

LOWVAR_INLINE Stacked Banding::operator()(const Measure& measure, const Tables& tables) const {
  const Vector origins = tables[0].column(0);
  const Index k = measure.cols();
  Matrix band(measure.rows(), 3);
  measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index first) {
    for (Index i = 0; i < chunk.rows; ++i) {
      if (i % 65536 == 0) poll_interrupt();
      const Index before = static_cast<Index>(origins[first + i]) + k - 1;
      for (Index c = 0; c < 3; ++c) band(first + i, c) = chunk(i, (before + c) % k);
    }
  });
  return {measure.log_q.sign * band};
}

LOWVAR_INLINE Band::Band(const Measure& measure) : origins(origins_of(measure)) {
  using Whole = Eigen::Matrix<Index, Eigen::Dynamic, 1>;
  const MatrixView states = Whole::Map(origins.data(), length(origins)).cast<double>();
  entries = run_pass(measure, Banding{}, {one_chunk(states)}).rows;
}

LOWVAR_INLINE bool Band::is_all(const Vector& counts) const {
  const Index last = counts.size() - 1;
  for (Index i = 0; i < entries.rows(); ++i) {
    if (origins[i] == 0 && !std::isnan(entries(i, 0))) return false;
    if (origins[i] == last && !std::isnan(entries(i, 2))) return false;
  }
  return counts[0] > 0 || counts[last] > 0;
}

LOWVAR_INLINE Reaches::Reaches(Index states) : counts(Matrix::Zero(states, 3)) {}

LOWVAR_INLINE void Reaches::add(Index low, Index high, double draws) {
  counts(low, 0) += draws;
  counts(high, 1) += draws;
  counts(high - low, 2) += draws;
}

LOWVAR_INLINE Reaches Reaching::operator()(const Measure& measure, const Tables&) const {
  Reaches reaches(measure.cols());
  measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index) {
    for (Index i = 0; i < chunk.rows; ++i) {
      if (i % 4096 == 0) poll_interrupt();
      Index low = 0;
      Index high = chunk.cols - 1;
      while (low < high && measure.log_q.sign * chunk(i, low) <= vanishing) ++low;
      while (low < high && measure.log_q.sign * chunk(i, high) <= vanishing) --high;
      reaches.add(low, high, 1);
    }
  });
  return reaches;
}

LOWVAR_INLINE bool zeros_stand_for_missing(const Measure& measure) {
  constexpr double fewest = 20;  // draws of each sampler; fewer could match by chance
  const Index k = measure.cols();
  if (measure.counts.minCoeff() < fewest) return false;
  const Reaches found = run_pass(measure, Reaching{});
  Index reach = 0;
  while (found.counts(reach, 1) == 0) ++reach;
  Reaches expected(k);
  for (Index j = 0; j < k; ++j) {
    expected.add(std::max<Index>(j - reach, 0), std::min(j + reach, k - 1), measure.counts[j]);
  }
  return reach > 0 && reach < k - 1 && found.counts == expected.counts;
}

}  // namespace lowvar::detail
