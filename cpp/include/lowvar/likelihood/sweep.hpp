// One pass over the draws. The measure puts the weight 1 / D_i on draw i, with
//   D_i = sum_j n_j q_ij / c_j + sum_l delta_l g_il,
// and the pass sums products of the columns P_ij = q_ij / (c_j D_i) and gamma_il = g_il / D_i.
#pragma once

#include "lowvar/core/parallel.hpp"
#include "lowvar/estimators/long_run.hpp"
#include "lowvar/estimators/tails.hpp"
#include "lowvar/likelihood/log_densities.hpp"

namespace lowvar::detail {

/// A function whose integral is 0: g = factor (h (q / c)[column] - level (q / c)[reference]).
/// h is a column of the controls, or 1; a negative column stands for the function 1.
struct Constraint {
  Index control = -1;
  Index column = -1;
  Index reference = 0;
  double level = 1;
  double log_c = 0;  // of both densities, for a known expectation: g must not move with the fit
  bool expectation = false;
  double factor = 1;
};

struct Measure {
  LogDensities log_q;
  Vector counts;
  int threads = 0;
  Vector log_c = {};
  std::vector<Constraint> constraints = {};
  MatrixView controls = {};
  Vector delta = {};

  Index rows() const { return log_q.rows(); }
  Index cols() const { return log_q.cols(); }
  Index width() const { return cols() + length(constraints); }
};

struct SweepRequest {
  bool all_columns = false;       // not just the sampled ones
  double* log_mixture = nullptr;  // receives log D
  const Matrix* extra = nullptr;  // more columns, after P and gamma
  const std::vector<Index>* batch_starts = nullptr;
  bool extremes = false;                // of the unsampled columns
  const Vector* combination = nullptr;  // of the columns, for each row
  double* combined = nullptr;
};

struct Sweep {
  Matrix gram;
  Vector sums;
  double log_mixture = 0;  // the sum of log D
  double magnitude = 0;    // the sum of |log D|, for its rounding error
  bool positive = true;    // every D is
  Index first_batch = 0;
  Matrix batch_sums;
  std::vector<Extremes> extremes;
};

/// Runs produce(chunk, row in it, row overall, rows) over stretches that do not depend on the
/// number of threads, and consumes the results in order.
template <class Produce, class Consume>
void reduce_rows(const Measure& measure, Produce produce, Consume consume) {
  const Index span = tile_rows * std::clamp<Index>(measure.rows() / (16 * tile_rows), 4, 32);
  const int threads = measure.rows() * measure.cols() < 1 << 15 ? 1 : measure.threads;
  std::vector<Scratch> scratch(thread_count(threads));
  measure.log_q.for_each_chunk([&](const MatrixView& chunk, Index first) {
    ordered_reduce(
        divide_up(chunk.rows(), span), threads,
        [&](Index k, int slot) {
          return produce(chunk, k * span, first + k * span, std::min(span, chunk.rows() - k * span),
                         scratch[slot]);
        },
        [&](Index, const auto& result) { consume(result); }, measure.cols() > 256 ? 1 : 8);
  });
}

/// A tile takes a short stretch of many columns, which the processor does not learn to fetch ahead.
/// This asks for the next tile a little at a time, while the present one is computed.
class ReadAhead {
 public:
  ReadAhead(const MatrixView& chunk, Index row) : chunk_(chunk), row_(row) {
    if (row + tile_rows <= chunk.rows() && chunk.contiguous(row, 0) != nullptr) at_ = 0;
  }

  EIGEN_ALWAYS_INLINE void fetch(Index count) {
    if (at_ >= tile_rows * chunk_.cols()) return;
    const double* from = chunk_.contiguous(row_ + at_ % tile_rows, at_ / tile_rows);
    for (Index i = 0; i < count; i += 8) prefetch(from + i);
    at_ += count;
  }

 private:
  const MatrixView& chunk_;
  Index row_;
  Index at_ = std::numeric_limits<Index>::max();
};

class TileSweeper {
 public:
  TileSweeper(const Measure& measure, const SweepRequest& request, Sweep& totals)
      : measure_(measure), request_(request), totals_(totals) {}

  void add(const MatrixView& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
    rows_ = rows;
    padded_ = divide_up(rows, Wide::lanes) * Wide::lanes;
    const Block tile = scratch.block(padded_, totals_.sums.size());
    load(chunk, chunk_row, row, tile);
    exponentiate(tile, ReadAhead(chunk, chunk_row + rows));
    constrain(row, tile);
    if (range_of(mixture_, rows).low <= 0) {
      totals_.positive = false;
      return;
    }
    normalize(row, tile);
    for (Index j = measure_.width(); j < tile.cols(); ++j) {
      std::fill(
          std::copy_n(column(*request_.extra, j - measure_.width()) + row, rows, column(tile, j)),
          column(tile, j) + padded_, 0.0);
      totals_.sums[j] += sum(column(tile, j), padded_);
      used_.push_back(j);
    }
    add_gram(tile, used_, totals_.gram);
    collect(row, tile);
  }

 private:
  /// Terms this far below a row's largest are beneath rounding, and whole columns of them are
  /// skipped.
  static constexpr double negligible = -42;

  /// Fills the tile with log(q / c), and top_ with the largest of each row over the samplers.
  void load(const MatrixView& chunk, Index chunk_row, Index row, Block tile) {
    const Index k = measure_.cols();
    chunk.read(chunk_row, 0, part(tile, 0, rows_, 0, k));
    std::fill_n(top_, padded_, -infinity);
    const Pack sign = measure_.log_q.sign();
    for (Index j = 0; j < k; ++j) {
      double* x = column(tile, j);
      std::fill(x + rows_, x + padded_, x[0]);
      const Pack shift = -measure_.log_c[j];
      const bool sampled = measure_.counts[j] > 0;
      Pack flaws = 0.0;
      for (Index i = 0; i < padded_; i += Pack::lanes) {
        const Pack a = multiply_add(Pack::load(x + i), sign, shift);
        a.store(x + i);
        flaws = where(a < infinity, flaws, 1.0);
        if (sampled) max(a, Pack::load(top_ + i)).store(top_ + i);
      }
      if (flaws.sum() == 0) continue;
      const Index i = std::find_if(x, x + rows_, [](double a) { return !(a < infinity); }) - x;
      refuse_entry(x[i], row + i, j);
    }
    if (range_of(top_, rows_).low > vanishing) return;
    refuse_stray_draw(row + (std::min_element(top_, top_ + rows_) - top_));
  }

  void exponentiate(Block tile, ReadAhead ahead) {
    used_.clear();
    std::fill_n(mixture_, padded_, 0.0);
    for (Index j = 0; j < measure_.cols(); ++j) {
      const double count = measure_.counts[j];
      if (count == 0 && !request_.all_columns) continue;
      double* x = column(tile, j);
      Pack highest = -infinity;
      for (Index i = 0; i < padded_; i += Pack::lanes) {
        highest = max(highest, Pack::load(x + i) - Pack::load(top_ + i));
      }
      if (highest.largest() < negligible) {
        if (!measure_.constraints.empty()) std::fill_n(x, padded_, 0.0);
        continue;
      }
      used_.push_back(j);
      for (Index i = 0; i < padded_; i += Wide::lanes) {
        ahead.fetch(2 * Wide::lanes);
        const Wide a = min(Wide::load(x + i) - Wide::load(top_ + i), 300.0);
        const Wide e = (negligible < a) & exp_in_range(max(a, negligible));
        e.store(x + i);
        multiply_add(e, count, Wide::load(mixture_ + i)).store(mixture_ + i);
      }
    }
  }

  void constrain(Index row, Block tile) {
    for (Index l = 0; l < length(measure_.constraints); ++l) {
      const Constraint& c = measure_.constraints[l];
      const Block g = column_range(tile, measure_.cols() + l, 1);
      double* h = column(tile, measure_.cols() + l);
      std::fill_n(h, padded_, 1.0);
      if (c.control >= 0) measure_.controls.read(row, c.control, row_range(g, 0, rows_));
      const double unit =
          c.factor * (c.expectation ? std::exp(measure_.log_c[c.column] - c.log_c) : 1);
      for (Index i = 0; i < padded_; i += Pack::lanes) {
        const Pack density = c.column >= 0 ? Pack::load(column(tile, c.column) + i)
                                           : exp(min(-Pack::load(top_ + i), 700.0));
        ((Pack::load(h + i) * density - c.level * Pack::load(column(tile, c.reference) + i)) * unit)
            .store(h + i);
      }
      std::fill(h + rows_, h + padded_, 0.0);
      add_scaled(mixture_, measure_.delta[l], h, padded_);
      used_.push_back(measure_.cols() + l);
    }
  }

  void normalize(Index row, Block tile) {
    map_packs(rows_, top_, [](Pack top, Pack d) { return top + log(d); }, top_, mixture_);
    totals_.log_mixture += sum(top_, rows_);
    totals_.magnitude += sum_packs(rows_, [](Pack a) { return abs(a); }, top_);
    if (request_.log_mixture != nullptr) std::copy_n(top_, rows_, request_.log_mixture + row);
    map_packs(rows_, mixture_, [](Pack d) { return 1.0 / d; }, mixture_);
    std::fill(mixture_ + rows_, mixture_ + padded_, 0.0);
    for (const Index j : used_) {
      double* x = column(tile, j);
      Pack total = 0.0;
      for (Index i = 0; i < padded_; i += Pack::lanes) {
        const Pack p = Pack::load(x + i) * Pack::load(mixture_ + i);
        p.store(x + i);
        total = total + p;
      }
      totals_.sums[j] += total.sum();
    }
  }

  void collect(Index row, Block tile) {
    for (const Index j : used_) {
      if (request_.extremes && j < measure_.cols() && measure_.counts[j] == 0) {
        totals_.extremes[j].add(column(tile, j), rows_);
      }
      if (request_.combined != nullptr) {
        add_scaled(request_.combined + row, (*request_.combination)[j], column(tile, j), rows_);
      }
    }
    if (request_.batch_starts == nullptr) return;
    const std::vector<Index>& starts = *request_.batch_starts;
    for (Index b = batch_of(starts, row); starts[b] < row + rows_; ++b) {
      const Index from = std::max(starts[b], row) - row;
      const Index to = std::min(starts[b + 1], row + rows_) - row;
      for (const Index j : used_) {
        totals_.batch_sums(b - totals_.first_batch, j) += sum(column(tile, j) + from, to - from);
      }
    }
  }

 public:
  static Index batch_of(const std::vector<Index>& starts, Index row) {
    return std::upper_bound(starts.begin(), starts.end(), row) - starts.begin() - 1;
  }

 private:
  const Measure& measure_;
  const SweepRequest& request_;
  Sweep& totals_;
  Index rows_ = 0;
  Index padded_ = 0;
  std::vector<Index> used_;
  alignas(64) double top_[tile_rows] = {};
  alignas(64) double mixture_[tile_rows] = {};  // D over exp(top)
};

inline Sweep sweep(const Measure& measure, const SweepRequest& request) {
  const Index width = measure.width() + (request.extra != nullptr ? request.extra->cols() : 0);
  const auto blank = [&](Index row, Index rows) {
    Sweep s;
    s.gram = zeros(width, width);
    s.sums = zeros(width);
    s.extremes.resize(request.extremes ? measure.cols() : 0);
    if (request.batch_starts == nullptr) return s;
    s.first_batch = TileSweeper::batch_of(*request.batch_starts, row);
    s.batch_sums = zeros(
        TileSweeper::batch_of(*request.batch_starts, row + rows - 1) + 1 - s.first_batch, width);
    return s;
  };
  Sweep all = blank(0, measure.rows());
  reduce_rows(
      measure,
      [&](const MatrixView& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
        Sweep some = blank(row, rows);
        for (Index j = 0; j < length(some.extremes); ++j) {
          some.extremes[j] = all.extremes[j].successor();
        }
        TileSweeper sweeper(measure, request, some);
        for (Index at = 0; at < rows; at += tile_rows) {
          poll_interrupt();
          sweeper.add(chunk, chunk_row + at, row + at, std::min(tile_rows, rows - at), scratch);
        }
        return some;
      },
      [&](const Sweep& some) {
        entries(all.gram).add(some.gram);
        entries(all.sums).add(some.sums);
        all.log_mixture += some.log_mixture;
        all.magnitude += some.magnitude;
        all.positive = all.positive && some.positive;
        if (some.batch_sums.size() > 0) {
          rows_of(all.batch_sums, some.first_batch, some.batch_sums.rows()).add(some.batch_sums);
        }
        for (Index j = 0; j < length(some.extremes); ++j) all.extremes[j].merge(some.extremes[j]);
      });
  mirror_lower(all.gram);
  return all;
}

/// log of the sum over draws of q_ij / D_i, for the sampled or the unsampled columns.
inline Vector log_column_sums(const Measure& measure, const Vector& log_mixture, bool sampled) {
  const Index k = measure.cols();
  Vector all = filled(k, -infinity);
  reduce_rows(
      measure,
      [&](const MatrixView& chunk, Index chunk_row, Index row, Index rows, Scratch& scratch) {
        Vector some = filled(k, -infinity);
        for (Index at = 0; at < rows; at += tile_rows) {
          const Block tile = scratch.block(std::min(tile_rows, rows - at), k);
          chunk.read(chunk_row + at, 0, tile);
          for (Index j = 0; j < k; ++j) {
            if ((measure.counts[j] > 0) != sampled) continue;
            double* x = column(tile, j);
            map_packs(
                tile.rows(), x, [&](Pack a, Pack d) { return a * measure.log_q.sign() - d; }, x,
                log_mixture.data() + row + at);
            some[j] = log_add_exp(some[j], log_sum_exp(x, tile.rows()));
          }
        }
        return some;
      },
      [&](const Vector& some) {
        for (Index j = 0; j < k; ++j) all[j] = log_add_exp(all[j], some[j]);
      });
  return all;
}

}  // namespace lowvar::detail
