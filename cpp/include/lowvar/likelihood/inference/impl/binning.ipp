#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/inference/binning.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Index Bins::size() const {
  Index count = 1;
  for (const Vector& axis : edges) count *= axis.size() - 1;
  return count;
}

LOWVAR_INLINE double Bins::log_volume(Index bin) const {
  double total = 0;
  for (auto axis = edges.rbegin(); axis != edges.rend(); ++axis) {
    const Index at = bin % (axis->size() - 1);
    total += std::log((*axis)[at + 1] - (*axis)[at]);
    bin /= axis->size() - 1;
  }
  return total;
}

inline Indices bins_of_draws(const Bins& bins, const Measure& measure, const Tables& tables) {
  const StridedArray x = tables[0].chunk(0);
  Indices found(x.rows);
  for (Index i = 0; i < x.rows; ++i) {
    if (i % 65536 == 0) poll_interrupt();
    for (Index d = 0; d < x.cols; ++d) {
      if (!std::isfinite(x(i, d))) {
        refuse_nonfinite("coordinate", x(i, d), measure.first_row + i, d);
      }
    }
    found[i] = bins.of([&](Index d) { return x(i, d); });
  }
  return found;
}

LOWVAR_INLINE void BinMasses::merge(const BinMasses& later) {
  for (Index b = 0; b < top.size(); ++b) {
    if (later.top[b] == -infinity) continue;
    const double highest = std::max(top[b], later.top[b]);
    total[b] =
        total[b] * std::exp(top[b] - highest) + later.total[b] * std::exp(later.top[b] - highest);
    top[b] = highest;
  }
}

LOWVAR_INLINE BinMasses BinMassesPass::operator()(const Measure& measure,
                                                  const Tables& tables) const {
  const Indices bin = bins_of_draws(bins, measure, tables);
  Vector w = under.log_weights(measure, tables);
  BinMasses masses{Vector::Constant(bins.size() + 1, -infinity), Vector::Zero(bins.size() + 1)};
  for (Index i = 0; i < w.size(); ++i) {
    if (w[i] > log_zero) masses.top[bin[i]] = std::max(masses.top[bin[i]], w[i]);
  }
  for (Index i = 0; i < w.size(); ++i) {
    w[i] = w[i] > log_zero ? w[i] - masses.top[bin[i]] : -infinity;
  }
  poll_before_pass(w.size());
  w = exp_or_zero(w.array());
  w = with_factors(measure, std::move(w));
  for (Index i = 0; i < w.size(); ++i) masses.total[bin[i]] += w[i];
  return masses;
}

/// Sorts by batch and cell, and adds up the entries that share both.
inline void consolidate(std::vector<BatchCellSum>& batch_sums) {
  const auto key = [](const BatchCellSum& v) { return std::pair(v.batch, v.cell); };
  poll_before_pass(length(batch_sums));
  std::stable_sort(batch_sums.begin(), batch_sums.end(),
                   [&](const BatchCellSum& a, const BatchCellSum& b) { return key(a) < key(b); });
  std::size_t kept = 0;
  for (const BatchCellSum& entry : batch_sums) {
    if (kept > 0 && key(batch_sums[kept - 1]) == key(entry)) {
      batch_sums[kept - 1].sum += entry.sum;
    } else {
      batch_sums[kept++] = entry;
    }
  }
  batch_sums.resize(kept);
}

LOWVAR_INLINE void CellSums::merge(const CellSums& later) {
  totals.merge(later.totals);
  squares += later.squares;
  batch_sums.insert(batch_sums.end(), later.batch_sums.begin(), later.batch_sums.end());
  consolidate(batch_sums);
}

LOWVAR_INLINE CellSums BinErrorsPass::operator()(const Measure& measure,
                                                 const Tables& tables) const {
  Indices cell_of_bin(bins.size() + 1, -1);
  for (Index c = 0; c < length(cells); ++c) cell_of_bin[cells[c]] = c;
  Indices cell = bins_of_draws(bins, measure, tables);
  Vector e = under.log_weights(measure, tables);
  for (Index i = 0; i < e.size(); ++i) {
    const Index own = cell_of_bin[cell[i]];
    e[i] = own < 0 ? -infinity : e[i] - log_masses[own];
    cell[i] = std::max<Index>(own, 0);
  }
  e = exp_or_zero(e.array());

  SumsRequest request = without_products(measure);
  request.custom_rows = length(cells);
  request.custom_cols = measure.width();
  request.visit = [&](const Tile& tile, Matrix& custom_sums) {
    for (Index i = tile.row; i < tile.row + tile.rows; ++i) {
      for (const Index j : tile.used) {
        custom_sums(cell[i], j) += e[i] * tile.columns(i - tile.row, j);
      }
    }
  };
  CellSums sums{sum_over_draws(measure, request), Vector::Zero(length(cells)), {}};
  for (Index i = 0; i < e.size(); ++i) sums.squares[cell[i]] += e[i] * e[i];
  const Batching& batching = measure.batching;
  if (batching.count == 0) return sums;
  sums.batch_sums.reserve(e.size());
  for (Index i = 0; i < e.size(); ++i) {
    const Index batch = batching.starts.empty() ? static_cast<Index>(batching.of_row(i, 0))
                                                : batching.at(measure.first_row + i);
    sums.batch_sums.push_back({batch, cell[i], e[i]});
  }
  consolidate(sums.batch_sums);
  return sums;
}

}  // namespace lowvar::detail
