// The sums of one tile of draws: the products of the columns P and gamma of a Measure.
#pragma once

#include "lowvar/estimators/tails.hpp"
#include "lowvar/likelihood/measure.hpp"

namespace lowvar::detail {

struct SweepRequest {
  bool all_columns = false;              // not just the sampled ones
  Vector* log_mixture = nullptr;         // receives log D
  const Matrix* extra = nullptr;         // more columns, after P and gamma
  Indices batch_starts;                  // if any, the columns are summed over each batch too
  const Indices* row_batches = nullptr;  // or the batch of each row, of `batches`
  Index batches = 0;
  bool extremes = false;                // of the unsampled columns
  const Vector* combination = nullptr;  // of the columns, for each row
  Vector* combined = nullptr;           // gains that combination
};

struct Sweep {
  Matrix gram;
  Vector sums;
  double log_mixture = 0;  // the sum of log D
  double magnitude = 0;    // the sum of |log D|, for its rounding error
  bool positive = true;    // every D is
  double roundoff = 0;     // of the log densities
  Index first_batch = 0;
  Matrix batch_sums;
  std::vector<Extremes> extremes;
};

/// A tile takes a short stretch of many columns, which the processor does not learn to fetch ahead.
/// This asks for the next tile a little at a time, while the present one is computed.
class ReadAhead {
 public:
  ReadAhead(const StridedArray& chunk, Index row) : chunk_(chunk), row_(row) {
    if (row + tile_rows <= chunk.rows && chunk.contiguous(row, 0) != nullptr) at_ = 0;
  }

  EIGEN_ALWAYS_INLINE void fetch(Index count) {
    if (at_ >= tile_rows * chunk_.cols) return;
    const double* from = chunk_.contiguous(row_ + at_ % tile_rows, at_ / tile_rows);
    for (Index i = 0; i < count; i += 8) prefetch(from + i);
    at_ += count;
  }

 private:
  const StridedArray& chunk_;
  Index row_;
  Index at_ = std::numeric_limits<Index>::max();
};

inline Index batch_of(const Indices& starts, Index row) {
  return std::upper_bound(starts.begin(), starts.end(), row) - starts.begin() - 1;
}

/// Kernel: 1.9 times as fast as Eigen's expressions, for it fuses passes and skips columns.
class TileSweeper {
 public:
  TileSweeper(const Measure& measure, const SweepRequest& request, Sweep& totals)
      : measure_(measure), request_(request), totals_(totals) {}

  void add(const StridedArray& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
    rows_ = rows;
    padded_ = divide_up(rows, Wide::lanes) * Wide::lanes;
    MatrixRef tile = scratch.block(padded_, totals_.sums.size());
    load(chunk, chunk_row, row, tile);
    exponentiate(tile, ReadAhead(chunk, chunk_row + rows));
    constrain(row, tile);
    if (mixture_.head(rows).minCoeff() <= 0) {
      totals_.positive = false;
      return;
    }
    normalize(row, tile);
    for (Index j = measure_.width(); j < tile.cols(); ++j) {
      tile.col(j).setZero();
      tile.col(j).head(rows) = request_.extra->col(j - measure_.width()).segment(row, rows);
      totals_.sums[j] += tile.col(j).sum();
      used_.push_back(j);
    }
    add_gram(tile, used_, totals_.gram);
    collect(row, tile);
  }

 private:
  /// Terms this far below a row's largest are beneath rounding, and whole columns of them are
  /// skipped.
  static constexpr double negligible = -42;
  /// An unsampled column can lie above it, but its square must not overflow.
  static constexpr double greatest = 300;

  /// Fills the tile with log(q / c), and top_ with the largest of each row over the samplers.
  void load(const StridedArray& chunk, Index chunk_row, Index row, MatrixRef tile) {
    const Index k = measure_.cols();
    chunk.read(chunk_row, 0, tile.topLeftCorner(rows_, k));
    top_.setConstant(padded_, -infinity);
    double* const top = top_.data();
    const Index padded = padded_;  // a store of a pack could alias the member
    const Pack sign = measure_.log_q.sign;
    for (Index j = 0; j < k; ++j) {
      double* x = tile.col(j).data();
      std::fill(x + rows_, x + padded_, x[0]);
      const Pack shift = -measure_.log_c[j];
      const bool sampled = measure_.counts[j] > 0;
      Pack flaws = 0.0;
      for (Index i = 0; i < padded; i += Pack::lanes) {
        const Pack a = multiply_add(Pack::load(x + i), sign, shift);
        a.store(x + i);
        flaws = where(a < infinity, flaws, 1.0);
        if (sampled) max(a, Pack::load(top + i)).store(top + i);
      }
      if (flaws.sum() == 0) continue;
      const Index i = std::find_if(x, x + rows_, [](double a) { return !(a < infinity); }) - x;
      refuse_entry(x[i], row + i, j);
    }
    if (top_.minCoeff() > vanishing) return;
    refuse_stray_draw(row + (std::min_element(top, top + rows_) - top));
  }

  /// Turns the tile into q / c, and sums the mixture, both over exp(top).
  void exponentiate(MatrixRef tile, ReadAhead ahead) {
    used_.clear();
    mixture_.setZero(padded_);
    const double* const top = top_.data();
    double* const mixture = mixture_.data();
    const Index padded = padded_;
    for (Index j = 0; j < measure_.cols(); ++j) {
      const double count = measure_.counts[j];
      if (count == 0 && !request_.all_columns) continue;
      double* x = tile.col(j).data();
      Pack highest = -infinity;
      for (Index i = 0; i < padded; i += Pack::lanes) {
        highest = max(highest, Pack::load(x + i) - Pack::load(top + i));
      }
      if (highest.largest() < negligible) {
        if (!measure_.constraints.empty()) std::fill_n(x, padded_, 0.0);
        continue;
      }
      used_.push_back(j);
      for (Index i = 0; i < padded; i += Wide::lanes) {
        ahead.fetch(2 * Wide::lanes);
        const Wide a = min(Wide::load(x + i) - Wide::load(top + i), greatest);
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
      if (c.control >= 0) {
        impl(measure_.controls).read(row, c.control, tile.block(0, measure_.cols() + l, rows_, 1));
      }
      if (c.column >= 0) {
        g *= tile.col(c.column).array();
      } else {
        g *= exp_or_zero((-top_).min(700.0));
      }
      const double unit =
          c.factor * (c.expectation ? std::exp(measure_.log_c[c.column] - c.log_c) : 1);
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

  void collect(Index row, MatrixRef tile) {
    for (const Index j : used_) {
      const auto column = tile.col(j).head(rows_);
      if (request_.extremes && j < measure_.cols() && measure_.counts[j] == 0) {
        totals_.extremes[j].add(column);
      }
      if (request_.combined != nullptr) {
        request_.combined->segment(row, rows_) += (*request_.combination)[j] * column;
      }
    }
    if (request_.row_batches != nullptr) {
      const Index* batch = request_.row_batches->data() + row;
      for (const Index j : used_) {
        for (Index i = 0; i < rows_; ++i) totals_.batch_sums(batch[i], j) += tile(i, j);
      }
    }
    const Indices& starts = request_.batch_starts;
    if (starts.empty()) return;
    for (Index b = batch_of(starts, row); starts[b] < row + rows_; ++b) {
      const Index from = std::max(starts[b], row) - row;
      const Index to = std::min(starts[b + 1], row + rows_) - row;
      for (const Index j : used_) {
        totals_.batch_sums(b - totals_.first_batch, j) +=
            tile.col(j).segment(from, to - from).sum();
      }
    }
  }

  const Measure& measure_;
  const SweepRequest& request_;
  Sweep& totals_;
  Index rows_ = 0;
  Index padded_ = 0;
  Indices used_;
  TileColumn top_;
  TileColumn mixture_;  // D over exp(top)
};

}  // namespace lowvar::detail
