#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/questions/binning.hpp"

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
      if (!std::isfinite(x(i, d))) refuse_infinite("coordinate", x(i, d), measure.first_row + i, d);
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

LOWVAR_INLINE BinMasses BinWeighing::operator()(const Measure& measure,
                                                const Tables& tables) const {
  const Indices bin = bins_of_draws(bins, measure, tables);
  Vector w = under.log_heights(measure, tables);
  BinMasses masses{Vector::Constant(bins.size() + 1, -infinity), Vector::Zero(bins.size() + 1)};
  for (Index i = 0; i < w.size(); ++i) {
    if (w[i] > vanishing) masses.top[bin[i]] = std::max(masses.top[bin[i]], w[i]);
  }
  for (Index i = 0; i < w.size(); ++i) {
    w[i] = w[i] > vanishing ? w[i] - masses.top[bin[i]] : -infinity;
  }
  poll_before_pass(w.size());
  w = exp_or_zero(w.array());
  w = with_factors(measure, std::move(w));
  for (Index i = 0; i < w.size(); ++i) masses.total[bin[i]] += w[i];
  return masses;
}

/// Sorts by batch, and joins the visits of a batch to a cell.
inline void consolidate(std::vector<Visit>& visits) {
  const auto place = [](const Visit& v) { return std::pair(v.batch, v.cell); };
  poll_before_pass(length(visits));
  std::stable_sort(visits.begin(), visits.end(),
                   [&](const Visit& a, const Visit& b) { return place(a) < place(b); });
  std::size_t kept = 0;
  for (const Visit& visit : visits) {
    if (kept > 0 && place(visits[kept - 1]) == place(visit)) {
      visits[kept - 1].sum += visit.sum;
    } else {
      visits[kept++] = visit;
    }
  }
  visits.resize(kept);
}

LOWVAR_INLINE void CellSums::merge(const CellSums& later) {
  sweep.merge(later.sweep);
  squares += later.squares;
  visits.insert(visits.end(), later.visits.begin(), later.visits.end());
  consolidate(visits);
}

LOWVAR_INLINE CellSums CellSumming::operator()(const Measure& measure, const Tables& tables) const {
  Indices cell_of_bin(bins.size() + 1, -1);
  for (Index c = 0; c < length(cells); ++c) cell_of_bin[cells[c]] = c;
  Indices cell = bins_of_draws(bins, measure, tables);
  Vector e = under.log_heights(measure, tables);
  for (Index i = 0; i < e.size(); ++i) {
    const Index own = cell_of_bin[cell[i]];
    e[i] = own < 0 ? -infinity : e[i] - log_masses[own];
    cell[i] = std::max<Index>(own, 0);
  }
  e = exp_or_zero(e.array());

  SweepRequest request = without_products(measure);
  request.tally_rows = length(cells);
  request.tally_cols = measure.width();
  request.visit = [&](const Tile& tile, Matrix& tally) {
    for (Index i = tile.row; i < tile.row + tile.rows; ++i) {
      for (const Index j : tile.used) tally(cell[i], j) += e[i] * tile.columns(i - tile.row, j);
    }
  };
  CellSums sums{sweep(measure, request), Vector::Zero(length(cells)), {}};
  for (Index i = 0; i < e.size(); ++i) sums.squares[cell[i]] += e[i] * e[i];
  if (measure.batching.count == 0) return sums;
  sums.visits.reserve(e.size());
  for (Index i = 0; i < e.size(); ++i) {
    sums.visits.push_back({batch_of(measure, i), cell[i], e[i]});
  }
  consolidate(sums.visits);
  return sums;
}

LOWVAR_INLINE Index CellSumming::batch_of(const Measure& measure, Index row) {
  const Batching& batching = measure.batching;
  return batching.starts.empty() ? static_cast<Index>(batching.of_row(row, 0))
                                 : batching.at(measure.first_row + row);
}

}  // namespace lowvar::detail
