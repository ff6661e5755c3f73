// Draws whose densities were evaluated only in the states beside their own.
#pragma once

#include "lowvar/likelihood/row_order.hpp"
#include "lowvar/likelihood/selection.hpp"

namespace lowvar::detail {

/// A few entries of the first and the last column. If there are gaps, most rows have one there.
inline Matrix sample_of_ends(const ChunkedArray& log_q) {
  constexpr Index looked_at = 64;
  if (log_q.cols < 3) return {};
  const Index first_chunk = *std::upper_bound(log_q.starts.begin(), log_q.starts.end(), 0);
  Indices rows;
  for (Index i = 0; i < first_chunk; i += divide_up(first_chunk, looked_at)) rows.push_back(i);
  return fetch_rows(log_q, rows)(Eigen::indexing::all, Indices{0, log_q.cols - 1});
}

/// log q in the state before each draw's own, in that one and in the next, where the last state
/// comes before the first. The table holds each draw's state.
struct Banding : PlainPass {
  static constexpr const char* name = "band";

  Stacked operator()(const Measure& measure, const Tables& tables) const {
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
};

struct Band {
  Indices origins;
  Matrix entries;

  explicit Band(const Measure& measure) : origins(origins_of(measure)) {
    using Whole = Eigen::Matrix<Index, Eigen::Dynamic, 1>;
    const MatrixView states = Whole::Map(origins.data(), length(origins)).cast<double>();
    entries = run_pass(measure, Banding{}, {one_chunk(states)}).rows;
  }

  /// log q of a draw in its own state or one beside it.
  double operator()(Index row, Index state) const { return entries(row, state - origins[row] + 1); }

  /// Whether no draw of an end state was evaluated in the other end. A stray NaN in a full array is
  /// a mistake instead.
  bool is_all(const Vector& counts) const {
    const Index last = counts.size() - 1;
    for (Index i = 0; i < entries.rows(); ++i) {
      if (origins[i] == 0 && !std::isnan(entries(i, 0))) return false;
      if (origins[i] == last && !std::isnan(entries(i, 2))) return false;
    }
    return counts[0] > 0 || counts[last] > 0;
  }
};

/// For each j, how many draws have density first in state j, last in it, and in states j apart.
struct Reaches {
  Matrix counts;

  explicit Reaches(Index states = 0) : counts(Matrix::Zero(states, 3)) {}

  void add(Index low, Index high, double draws) {
    counts(low, 0) += draws;
    counts(high, 1) += draws;
    counts(high - low, 2) += draws;
  }
  void merge(const Reaches& later) { counts += later.counts; }
  template <class Archive>
  void fields(Archive& archive) {
    archive(counts);
  }
};

struct Reaching : PlainPass {
  static constexpr const char* name = "reach";

  Reaches operator()(const Measure& measure, const Tables&) const {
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
};

/// Whether each draw has density exactly in the states within one reach of its own. True supports
/// cannot do that: they depend on where a draw fell, not on who made it.
inline bool zeros_stand_for_missing(const Measure& measure) {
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
