// The sums and the Gram matrix of [P, gamma] over one tile of draws.
#pragma once

#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/passes/passes.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

/// Prefetches the next tile gradually while the current one is computed. That saves a sixth of a
/// fit on an EPYC with AVX2. With AVX-512, the prefetch in `load` alone was fastest.
class Prefetcher {
 public:
  Prefetcher(const StridedArray& chunk, Index row) : chunk_(chunk), row_(row) {
    if (row + tile_rows <= chunk.rows && chunk.contiguous(row, 0) != nullptr) at_ = 0;
  }

  EIGEN_ALWAYS_INLINE void fetch(Index count) {
    if (!enabled || at_ >= tile_rows * chunk_.cols) return;
    const double* from = chunk_.contiguous(row_ + at_ % tile_rows, at_ / tile_rows);
    for (Index i = 0; i < count; i += 8) prefetch(from + i);
    at_ += count;
  }

 private:
  static constexpr bool enabled = Pack::lanes < 8;

  const StridedArray& chunk_;
  Index row_;
  Index at_ = std::numeric_limits<Index>::max();
};

/// Kernel: 1.9 times as fast as Eigen's expressions, for it fuses passes and skips columns.
class TileAccumulator {
 public:
  TileAccumulator(const Measure& measure, const SumsRequest& request, PassSums& totals)
      : measure_(measure), request_(request), totals_(totals) {}

  void add(const StridedArray& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
    rows_ = rows;
    padded_ = divide_up(rows, Wide::lanes) * Wide::lanes;
    MatrixRef tile = scratch.block(padded_, totals_.sums.size());
    load(chunk, chunk_row, row, tile);
    exponentiate(tile, Prefetcher(chunk, chunk_row + rows));
    constrain(row, tile);
    if (mixture_.head(rows).minCoeff() <= 0) {
      totals_.positive = false;
      return;
    }
    normalize(row, tile);
    const Tile done{tile, used_, row, rows, chunk, chunk_row};
    if (request_.visit) request_.visit(done, totals_.custom_sums);
    const Index skipped = request_.own_products ? 0 : length(used_);
    if (request_.extra > 0) add_extra(done, tile.rightCols(request_.extra));
    add_gram(tile, used_, totals_.gram, skipped);
    if (request_.extremes) record_extremes(tile);
    if (request_.batched) sum_batches(row, tile, skipped);
  }

 private:
  /// Log terms this far below a row's largest are lost in rounding. Columns of them are skipped.
  static constexpr double negligible = -42;
  /// An unsampled column can exceed a row's largest term; this cap keeps its square finite.
  static constexpr double max_exponent = 300;

  /// Fills the tile with log(q / c), and top_ with the largest of each row over the samplers.
  void load(const StridedArray& chunk, Index chunk_row, Index row, MatrixRef tile) {
    const Index k = measure_.cols();
    const bool in_place = rows_ == padded_ && chunk.contiguous(chunk_row, 0) != nullptr;
    if (!in_place) chunk.read(chunk_row, 0, tile.topLeftCorner(rows_, k));
    top_.setConstant(padded_, -infinity);
    double* const top = top_.data();
    const Index padded = padded_;  // a store of a pack could alias the member
    const Pack sign = measure_.log_q.sign;
    // The hardware prefetcher cannot follow so many columns, so prefetch the next tile.
    const Index ahead = in_place && chunk_row + 2 * padded <= chunk.rows ? padded : 0;
    for (Index j = 0; j < k; ++j) {
      double* x = tile.col(j).data();
      const double* from = in_place ? chunk.contiguous(chunk_row, j) : x;
      std::fill(x + rows_, x + padded_, from[0]);
      const Pack shift = -measure_.log_c[j];
      const bool sampled = measure_.counts[j] > 0;
      Pack invalid = 0.0;
      for (Index i = 0; i < padded; i += Pack::lanes) {
        prefetch(from + ahead + i);
        const Pack a = multiply_add(Pack::load(from + i), sign, shift);
        a.store(x + i);
        invalid = where(a < infinity, invalid, 1.0);
        if (sampled) max(a, Pack::load(top + i)).store(top + i);
      }
      if (invalid.sum() == 0) continue;
      const Index i = std::find_if(x, x + rows_, [](double a) { return !(a < infinity); }) - x;
      refuse_log_density(x[i], measure_.first_row + row + i, j);
    }
    if (top_.minCoeff() > log_zero) return;
    refuse_zero_mixture(measure_.first_row + row + (std::min_element(top, top + rows_) - top));
  }

  bool is_negligible(const double* column) const {
    for (Index i = 0; i < padded_; i += Wide::lanes) {
      if (!all_below(Wide::load(column + i) - Wide::load(top_.data() + i), negligible)) {
        return false;
      }
    }
    return true;
  }

  /// Computes q / c in the tile and D in mixture_, both divided by exp(top).
  void exponentiate(MatrixRef tile, Prefetcher ahead) {
    used_.clear();
    mixture_.setZero(padded_);
    const double* const top = top_.data();
    double* const mixture = mixture_.data();
    const Index padded = padded_;
    for (Index j = 0; j < measure_.cols(); ++j) {
      const double count = measure_.counts[j];
      if (count == 0 && !request_.all_columns) continue;
      double* x = tile.col(j).data();
      if (is_negligible(x)) {
        if (!measure_.constraints.empty()) std::fill_n(x, padded_, 0.0);
        continue;
      }
      used_.push_back(j);
      for (Index i = 0; i < padded; i += Wide::lanes) {
        ahead.fetch(2 * Wide::lanes);
        const Wide a = min(Wide::load(x + i) - Wide::load(top + i), max_exponent);
        const Wide e = (negligible < a) & exp_in_range(max(a, negligible));
        e.store(x + i);
        multiply_add(e, count, Wide::load(mixture + i)).store(mixture + i);
      }
    }
  }

  /// Fills in the columns g, and adds delta g to the mixture.
  void constrain(Index row, MatrixRef tile) {
    for (Index l = 0; l < length(measure_.constraints); ++l) {
      const Constraint& c = measure_.constraints[l];
      auto g = tile.col(measure_.cols() + l).array();
      g.setOnes();
      if (c.control) {
        impl(measure_.controls).read(row, *c.control, tile.block(0, measure_.cols() + l, rows_, 1));
      }
      if (c.column) {
        g *= tile.col(*c.column).array();
      } else {
        g *= exp_or_zero((-top_).min(700.0));
      }
      const double unit =
          c.factor * (c.expectation ? std::exp(measure_.log_c[*c.column] - c.log_c) : 1);
      g = (g - c.level * tile.col(c.reference).array()) * unit;
      g.tail(padded_ - rows_).setZero();
      mixture_ += measure_.delta[l] * g;
      used_.push_back(measure_.cols() + l);
    }
  }

  /// Divides by D, which gives P and gamma, and 0 in the padding.
  void normalize(Index row, MatrixRef tile) {
    const TileColumn log_mixture = top_.head(rows_) + mixture_.head(rows_).log();
    totals_.log_mixture += log_mixture.sum();
    totals_.magnitude += log_mixture.abs().sum();
    if (request_.log_mixture != nullptr) request_.log_mixture->segment(row, rows_) = log_mixture;
    TileColumn weights = mixture_.inverse();
    weights.tail(padded_ - rows_).setZero();
    const Index padded = padded_;
    for (const Index j : used_) {
      double* x = tile.col(j).data();
      Pack total = 0.0;
      for (Index i = 0; i < padded; i += Pack::lanes) {
        const Pack p = Pack::load(x + i) * Pack::load(weights.data() + i);
        p.store(x + i);
        total = total + p;
      }
      totals_.sums[j] += total.sum();
    }
  }

  void add_extra(const Tile& tile, MatrixRef extra) {
    extra.setZero();
    request_.fill_extra(tile, extra.topRows(rows_));
    for (Index m = 0; m < extra.cols(); ++m) {
      if (extra.col(m).isZero(0)) continue;
      totals_.sums[measure_.width() + m] += extra.col(m).sum();
      used_.push_back(measure_.width() + m);
    }
  }

  void record_extremes(const ConstMatrixRef& tile) {
    for (const Index j : used_) {
      if (j < measure_.cols() && measure_.counts[j] == 0) {
        totals_.extremes[j].add(tile.col(j).head(rows_));
      }
    }
  }

  /// Sums the used columns after the first `skipped`. The sums align with the tile's right edge.
  void sum_batches(Index row, const ConstMatrixRef& tile, Index skipped) {
    const Batching& batching = measure_.batching;
    const Index first = measure_.first_row + row;
    TileColumn batch(batching.starts.empty() ? rows_ : 0);
    impl(batching.of_row).read(row, 0, batch.matrix());
    for (auto j = used_.begin() + skipped; j != used_.end(); ++j) {
      auto sums = totals_.batch_sums.col(*j + totals_.batch_sums.cols() - tile.cols());
      for (Index i = 0; i < batch.size(); ++i) sums[static_cast<Index>(batch[i])] += tile(i, *j);
      if (batching.starts.empty()) continue;
      for (Index b = batching.at(first); batching.starts[b] < first + rows_; ++b) {
        const Index from = std::max<Index>(batching.starts[b] - first, 0);
        const Index to = std::min(batching.starts[b + 1] - first, rows_);
        sums[b - totals_.first_batch] += tile.col(*j).segment(from, to - from).sum();
      }
    }
  }

  const Measure& measure_;
  const SumsRequest& request_;
  PassSums& totals_;
  Index rows_ = 0;
  Index padded_ = 0;
  Indices used_;
  TileColumn top_;
  TileColumn mixture_;  // D / exp(top)
};

}  // namespace lowvar::detail
