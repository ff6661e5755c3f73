#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/estimators/results/tails.hpp"
#include "lowvar/likelihood/markov_chain.hpp"
#include "lowvar/likelihood/passes/log_densities.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar {
namespace detail {

/// D_i = sum over the states j of p(x_i | j) / c_j, the denominator of (3.10).
class ChainMixture {
 public:
  /// Of the chain, for the jackknife: long enough to be nearly independent, yet enough for a t
  /// test.
  static constexpr Index segments = 16;

  ChainMixture(Matrix draws, Matrix states, const TransitionDensity& transition, int threads)
      : draws_(std::move(draws)),
        states_(std::move(states)),
        transition_(transition),
        n_(draws_.rows()),
        threads_(transition.serial ? 1 : threads),
        log_constants_(Vector::Zero(n_)) {
    transition.prepare(draws_, states_);
  }

  Index start(Index segment) const { return batch_start(segment, segments, n_); }

  /// Entry (i, s): the log of the sum, over the states j of segment s, of p(x_i | j) / c_j.
  Matrix by_segment() const {
    Matrix sums = Matrix::Constant(n_, segments, -infinity);
    for_each_tile(true, [&](Index row, Index segment, Index col, MatrixRef tile) {
      const Index states = tile.cols() - 1;
      for (Index j = 0; j < states; ++j) {
        if (log_constants_[col + j] != 0) tile.col(j).array() -= log_constants_[col + j];
      }
      auto so_far = sums.col(segment).segment(row, tile.rows());
      tile.col(states) = so_far;
      so_far = rowwise_log_sum_exp(tile);
    });
    return sums;
  }

  /// log D without one segment's states; infinity for that segment's draws, which then weigh
  /// nothing.
  Vector log_mixture(Matrix sums, Index skipped) const {
    if (skipped >= 0) sums.col(skipped).setConstant(-infinity);
    Vector total = rowwise_log_sum_exp(sums);
    if (skipped >= 0) {
      total.segment(start(skipped), start(skipped + 1) - start(skipped)).setConstant(infinity);
    }
    const auto least = std::min_element(total.begin(), total.end());
    require(*least > vanishing / 2, "the draw in row ", least - total.begin(),
            " (after thinning) has density 0 given every state; row i of states must be the one "
            "that draw i came from");
    return total;
  }

  /// Fits the states' constants by iterating (3.10), and returns log D.
  Vector fit_constants(Index skipped) {
    constexpr double settled =
        1e-7;  // in log c; far below the error of any chain that fits in time
    for (int iteration = 0; iteration < 1000; ++iteration) {
      const Vector mixture = log_mixture(by_segment(), skipped);
      Vector next = Vector::Constant(n_, -infinity);
      for_each_tile(false, [&](Index row, Index, Index col, MatrixRef tile) {
        for (Index j = 0; j + 1 < tile.cols(); ++j) {
          tile.col(j) -= mixture.segment(row, tile.rows());
          next[col + j] = log_sum_exp(next[col + j], log_sum_exp(tile.col(j)));
        }
      });
      double change = 0;
      for (Index j = 0; j < n_; ++j) {
        if (mixture[j] == infinity) continue;
        change = std::max(change,
                          std::abs(next[j] - log_constants_[j]) / (1 + 1e-6 * std::abs(next[j])));
        log_constants_[j] = next[j];
      }
      if (change < settled) return mixture;
    }
    throw ConvergenceError(
        "the transition constants did not converge in 1000 iterations: the chain mixes too slowly");
  }

 private:
  /// Threads share out the draws or the segments of states, so that each sum has one owner. A tile
  /// has a spare column after those of its states.
  void for_each_tile(bool by_draws,
                     const std::function<void(Index, Index, Index, MatrixRef)>& visit) const {
    const Index row_tiles = divide_up(n_, tile_rows);
    const Index width = transition_.serial ? 2048 : 64;
    std::vector<Scratch> scratch(thread_count(threads_));
    parallel_for(by_draws ? row_tiles : segments, threads_, [&](Index task, int slot) {
      for (Index other = 0; other < (by_draws ? segments : row_tiles); ++other) {
        const Index row = (by_draws ? task : other) * tile_rows;
        const Index segment = by_draws ? other : task;
        for (Index col = start(segment); col < start(segment + 1); col += width) {
          poll_interrupt();
          const Index rows = std::min(tile_rows, n_ - row);
          const Index states = std::min(width, start(segment + 1) - col);
          Block tile = scratch[slot].block(rows, states + 1);
          transition_(draws_.middleRows(row, rows), states_.middleRows(col, states),
                      scratch[slot].block(rows, states));
          visit(row, segment, col, tile);
        }
      }
    });
  }

  Matrix draws_, states_;
  const TransitionDensity& transition_;
  Index n_;
  int threads_;
  Vector log_constants_;
};

}  // namespace detail

LOWVAR_INLINE VectorEstimate markov_chain_constants(const MatrixView& log_q,
                                                    const MatrixView& draws,
                                                    const MatrixView& states,
                                                    const Transition& transition,
                                                    const MarkovChainOptions& options) {
  using namespace detail;
  constexpr Index segments = ChainMixture::segments;
  require(draws.rows() == log_q.rows() && states.rows() == log_q.rows(),
          "log_q, draws and states must have one number of rows, not ", log_q.rows(), ", ",
          draws.rows(), " and ", states.rows());
  require(options.thin >= 1, "thin must be at least 1, not ", options.thin);
  require_columns(log_q.cols(), "columns of log_q");
  check_log_densities(impl(log_q).copy());  // before thinning, so that an error names the true row
  finite_copy(draws, "draws");
  finite_copy(states, "states");
  const Matrix q = impl(log_q).every(0, options.thin).copy();
  const Index n = q.rows();
  const Index first = options.normalized ? 0 : 1;
  require(n >= 2 * segments, "the chain must have at least ", 2 * segments,
          " draws after thinning, not ", n);
  require(q.cols() > first,
          "log_q needs a column, and two if the transitions are not normalized, for then only "
          "ratios are determined");
  ChainMixture mixture(impl(draws).every(0, options.thin).copy(),
                       impl(states).every(0, options.thin).copy(), impl(transition),
                       options.threads);
  const Matrix sums = options.normalized ? mixture.by_segment() : Matrix();
  VectorEstimate result;
  const auto log_constants = [&](Index skipped) -> Vector {
    const Vector log_mixture =
        options.normalized ? mixture.log_mixture(sums, skipped) : mixture.fit_constants(skipped);
    Vector log_c(q.cols());
    for (Index r = 0; r < q.cols(); ++r) {
      Vector terms = q.col(r) - log_mixture;
      log_c[r] = log_sum_exp(terms);
      if (!(log_c[r] > vanishing)) {
        throw IdentifiabilityError(text("column ", r, " has density 0 at nearly every draw"));
      }
      if (skipped >= 0) continue;
      terms = exp_or_zero(terms.array() - log_c[r]);
      diagnose_density(terms, text("column ", r), result);
    }
    if (!options.normalized) log_c.array() -= double{log_c[0]};
    return log_c.tail(q.cols() - first);
  };
  // The jackknife over g segments: bias (g - 1) mean(change), variance (g - 1) / g sum of squares.
  result.value = log_constants(-1);
  Matrix changes(segments, result.size());
  for (Index s = 0; s < segments; ++s) changes.row(s) = Vector(log_constants(s) - result.value);
  Vector bias(result.size());
  for (Index r = 0; r < result.size(); ++r) bias[r] = (segments - 1) * changes.col(r).mean();
  centre_columns(changes);
  set_error_rows(result, std::sqrt((segments - 1.0) / segments) * changes);
  if (options.correct_bias) result.value -= bias;
  for (Index r = 0; r < result.size() && !options.correct_bias; ++r) {
    result.standard_error[r] = std::hypot(result.standard_error[r], bias[r]);
  }
  constexpr double first_order = 0.2;  // beyond this bias, the terms after 1 / n matter too
  if (largest_magnitude(bias) > first_order) {
    warn(result, "short_chain",
         "the bias is too large to be removed reliably; run the chain for longer");
  }
  const double rounding =
      log_rounding(log_q) + impl(log_q).roundoff() * largest_magnitude(result.value);
  for (double& error : result.standard_error) respect_log_rounding(rounding, error, result);
  result.n = n;
  result.degrees_of_freedom = segments - 1;
  return result;
}

LOWVAR_INLINE Estimate chib(double log_q, const Vector& point, const MatrixView& states,
                            const Transition& transition) {
  using namespace detail;
  require(log_q > vanishing && log_q < infinity, "log_q must be finite at the point, not ", log_q);
  require(states.rows() >= 2, "states must have at least 2 rows, not ", states.rows());
  require_finite(point.transpose(), "point");
  const Matrix all = finite_copy(states, "states");
  constexpr Index batch = 2048;
  Matrix terms = large_matrix(all.rows(), 1);
  for (Index first = 0; first < all.rows(); first += batch) {
    poll_interrupt();
    const Index count = std::min(batch, all.rows() - first);
    Matrix at = point.transpose();
    Matrix some = all.middleRows(first, count);
    impl(transition).prepare(at, some);
    impl(transition)(at, some, Block(&terms(first), 1, count, Eigen::OuterStride<>(1)));
  }
  const double total = log_sum_exp(terms.col(0));
  if (!(total > vanishing)) {
    throw IdentifiabilityError(
        "the point has density 0 given every state; choose one of high posterior density");
  }
  terms.col(0) = exp_or_zero(terms.col(0).array() - total);
  VectorEstimate result;
  result.value.setConstant(1, log_q - total + std::log(real(all.rows())));
  diagnose_density(terms.col(0), "the states", result);
  set_influence_errors(std::move(terms), {all.rows()}, true, result);
  return result[0];
}

}  // namespace lowvar
