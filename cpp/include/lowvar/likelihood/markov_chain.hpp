// A Markov chain as n samplers with one draw each (Kong et al. 2003, 3.10 and 5), and Chib's
// estimator beside it.
#pragma once

#include "lowvar/core/parallel.hpp"
#include "lowvar/estimators/long_run.hpp"
#include "lowvar/estimators/tails.hpp"
#include "lowvar/likelihood/log_densities.hpp"
#include "lowvar/likelihood/transition.hpp"

namespace lowvar {

struct MarkovChainOptions {
  /// Whether the transition densities integrate to 1. If not, their constants are fitted too, and
  /// the result is log(c_r / c_0) for r = 1, 2, ...
  bool normalized = true;
  Index thin = 1;  ///< Uses every thin-th draw, at 1 / thin^2 of the cost.
  /// Removes the bias of order 1/n by the jackknife. If false, the error bar is widened by it.
  bool correct_bias = true;
  int threads = 0;
};

namespace detail {

class ChainMixture {
 public:
  static constexpr Index segments = 16;

  ChainMixture(Matrix draws, Matrix states, const Transition& transition, int threads)
      : draws_(std::move(draws)),
        states_(std::move(states)),
        transition_(transition),
        n_(draws_.rows()),
        threads_(transition.serial() ? 1 : threads),
        log_constants_(zeros(n_)) {
    transition.prepare(draws_, states_);
  }

  Index start(Index segment) const { return batch_start(segment, segments, n_); }

  /// Entry (i, s): the log of the sum, over the states j of segment s, of p(x_i | j) / c_j.
  Matrix by_segment() const {
    Matrix sums = filled(n_, segments, -infinity);
    for_each_tile(true, [&](Index row, Index segment, Index col, Block tile) {
      double* out = column(sums, segment) + row;
      double top[tile_rows];
      std::copy_n(out, tile.rows(), top);
      for (Index j = 0; j < tile.cols(); ++j) {
        map_packs(
            tile.rows(), top,
            [c = log_constants_[col + j]](Pack t, Pack x) { return max(max(t, x - c), vanishing); },
            top, column(tile, j));
      }
      map_packs(tile.rows(), out, [](Pack x, Pack t) { return exp(x - t); }, out, top);
      for (Index j = 0; j < tile.cols(); ++j) {
        map_wide(
            tile.rows(), out,
            [c = log_constants_[col + j]](auto s, auto x, auto t) {
              return s + exp_in_range(max(x - c - t, -700.0));
            },
            out, column(tile, j), top);
      }
      map_packs(tile.rows(), out, [](Pack s, Pack t) { return t + log(s); }, out, top);
    });
    return sums;
  }

  /// log D without one segment's states; infinity for that segment's draws, which then weigh
  /// nothing.
  Vector log_mixture(const Matrix& sums, Index skipped) const {
    Vector top = filled(n_, 2 * vanishing);
    Vector total = zeros(n_);
    for (Index s = 0; s < segments; ++s) {
      if (s != skipped) {
        map_packs(
            n_, top.data(), [](Pack t, Pack x) { return max(t, x); }, top.data(), column(sums, s));
      }
    }
    for (Index s = 0; s < segments; ++s) {
      if (s != skipped) {
        map_packs(
            n_, total.data(), [](Pack a, Pack x, Pack t) { return a + exp(x - t); }, total.data(),
            column(sums, s), top.data());
      }
    }
    map_packs(n_, top.data(), [](Pack t, Pack a) { return t + log(a); }, top.data(), total.data());
    if (skipped >= 0) {
      std::fill(top.data() + start(skipped), top.data() + start(skipped + 1), infinity);
    }
    const auto least = std::min_element(top.begin(), top.end());
    require(*least > vanishing / 2, "the draw in row ", least - top.begin(),
            " (after thinning) has density 0 given every state; row i of states must be the one "
            "that draw i came from");
    return top;
  }

  /// Fits the states' constants by iterative proportional scaling, and returns log D.
  Vector fit_constants(Index skipped) {
    for (int iteration = 0; iteration < 1000; ++iteration) {
      const Vector mixture = log_mixture(by_segment(), skipped);
      Vector next = filled(n_, -infinity);
      for_each_tile(false, [&](Index row, Index, Index col, Block tile) {
        for (Index j = 0; j < tile.cols(); ++j) {
          add_scaled(column(tile, j), -1, mixture.data() + row, tile.rows());
          next[col + j] = log_add_exp(next[col + j], log_sum_exp(column(tile, j), tile.rows()));
        }
      });
      double change = 0;
      for (Index j = 0; j < n_; ++j) {
        if (mixture[j] == infinity) continue;
        change = std::max(change,
                          std::abs(next[j] - log_constants_[j]) / (1 + 1e-6 * std::abs(next[j])));
        log_constants_[j] = next[j];
      }
      if (change < 1e-7) return mixture;
    }
    throw ConvergenceError(
        "the transition constants did not converge in 1000 iterations: the chain mixes too slowly");
  }

 private:
  /// Threads share out the draws or the segments of states, so that each sum has one owner.
  void for_each_tile(bool by_draws,
                     const std::function<void(Index, Index, Index, Block)>& visit) const {
    const Index row_tiles = divide_up(n_, tile_rows);
    const Index width = transition_.serial() ? 2048 : 64;
    std::vector<Scratch> scratch(thread_count(threads_));
    parallel_for(by_draws ? row_tiles : segments, threads_, [&](Index task, int slot) {
      for (Index other = 0; other < (by_draws ? segments : row_tiles); ++other) {
        const Index row = (by_draws ? task : other) * tile_rows;
        const Index segment = by_draws ? other : task;
        for (Index col = start(segment); col < start(segment + 1); col += width) {
          poll_interrupt();
          const Block tile = scratch[slot].block(std::min(tile_rows, n_ - row),
                                                 std::min(width, start(segment + 1) - col));
          transition_.evaluate(
              {draws_.data() + row, tile.rows(), draws_.cols(), Eigen::OuterStride<>(n_)},
              {states_.data() + col, tile.cols(), states_.cols(), Eigen::OuterStride<>(n_)}, tile);
          visit(row, segment, col, tile);
        }
      }
    });
  }

  Matrix draws_, states_;
  const Transition& transition_;
  Index n_;
  int threads_;
  Vector log_constants_;
};

}  // namespace detail

/// log c for each column of log_q: the sum over draws of q(x_i) / sum_j p(x_i | state j). Row i of
/// `states` is what draw i was drawn from. It takes time n^2 and memory n.
inline VectorEstimate markov_chain_constants(const MatrixView& log_q, const MatrixView& draws,
                                             const MatrixView& states, const Transition& transition,
                                             const MarkovChainOptions& options = {}) {
  using namespace detail;
  constexpr Index segments = ChainMixture::segments;
  require(draws.rows() == log_q.rows() && states.rows() == log_q.rows(),
          "log_q, draws and states must have one number of rows, not ", log_q.rows(), ", ",
          draws.rows(), " and ", states.rows());
  require(options.thin >= 1, "thin must be at least 1, not ", options.thin);
  require_columns(log_q.cols(), "columns of log_q");
  check_log_densities(log_q.copy());  // before thinning, so that an error names the true row
  require_finite(draws.copy(), "draws");
  require_finite(states.copy(), "states");
  const Matrix q = log_q.every(0, options.thin).copy();
  const Index n = q.rows();
  const Index first = options.normalized ? 0 : 1;
  require(n >= 2 * segments, "the chain must have at least ", 2 * segments,
          " draws after thinning, not ", n);
  require(q.cols() > first,
          "log_q needs a column, and two if the transitions are not normalized, for then only "
          "ratios are determined");
  ChainMixture mixture(draws.every(0, options.thin).copy(), states.every(0, options.thin).copy(),
                       transition, options.threads);
  const Matrix sums = options.normalized ? mixture.by_segment() : Matrix();
  VectorEstimate result;
  const auto log_constants = [&](Index skipped) {
    const Vector log_mixture =
        options.normalized ? mixture.log_mixture(sums, skipped) : mixture.fit_constants(skipped);
    Vector log_c(q.cols());
    for (Index r = 0; r < q.cols(); ++r) {
      Vector terms = minus(col_of(q, r).vector(), log_mixture);
      log_c[r] = log_sum_exp(terms.data(), n);
      if (!(log_c[r] > vanishing)) {
        throw IdentifiabilityError(text("column ", r, " has density 0 at nearly every draw"));
      }
      if (skipped >= 0) continue;
      map_packs(n, terms.data(), [&](Pack x) { return exp(x - log_c[r]); }, terms.data());
      diagnose_density(terms.data(), n, text("column ", r), result);
    }
    if (!options.normalized) entries(log_c) -= log_c[0];
    return last_rows(log_c, q.cols() - first).vector();
  };
  result.value = log_constants(-1);
  Matrix changes(segments, result.size());
  for (Index s = 0; s < segments; ++s) row_of(changes, s) = minus(log_constants(s), result.value);
  Vector bias(result.size());
  for (Index r = 0; r < result.size(); ++r) {
    const double mean = sum(column(changes, r), segments) / segments;
    bias[r] = (segments - 1) * mean;
    col_of(changes, r) -= mean;
  }
  set_error_rows(result, scaled(changes, std::sqrt((segments - 1.0) / segments)));
  for (Index r = 0; r < result.size(); ++r) {
    if (options.correct_bias) result.value[r] -= bias[r];
    if (!options.correct_bias) {
      result.standard_error[r] = std::hypot(result.standard_error[r], bias[r]);
    }
  }
  if (largest_size(bias) > 0.2) {
    warn(result, "short_chain",
         "the bias is too large to be removed reliably; run the chain for longer");
  }
  result.n = n;
  result.degrees_of_freedom = segments - 1;
  return result;
}

/// Chib (1995): log c = log q(point) - log of the mean over the states of p(point | state).
inline Estimate chib(double log_q, const Vector& point, const MatrixView& states,
                     const Transition& transition) {
  using namespace detail;
  require(log_q > vanishing && log_q < infinity, "log_q must be finite at the point, not ", log_q);
  require(states.rows() >= 2, "states must have at least 2 rows, not ", states.rows());
  Matrix at = transposed(point);
  Matrix all = states.copy();
  require_finite(at, "point");
  require_finite(all, "states");
  transition.prepare(at, all);
  Matrix terms = fresh(1, all.rows());
  for (Index first = 0; first < all.rows(); first += 2048) {
    poll_interrupt();
    const Index count = std::min<Index>(2048, all.rows() - first);
    transition.evaluate(reading(at), reading(row_range(whole(all), first, count)),
                        column_range(whole(terms), first, count));
  }
  terms.resize(all.rows(), 1);
  const double total = log_sum_exp(terms.data(), terms.size());
  if (!(total > vanishing)) {
    throw IdentifiabilityError(
        "the point has density 0 given every state; choose one of high posterior density");
  }
  map_packs(terms.size(), terms.data(), [=](Pack x) { return exp(x - total); }, terms.data());
  VectorEstimate result;
  result.value = filled(1, log_q - total + std::log(real(all.rows())));
  diagnose_density(terms.data(), terms.size(), "the states", result);
  set_influence_errors(std::move(terms), {all.rows()}, true, result);
  return result[0];
}

}  // namespace lowvar
