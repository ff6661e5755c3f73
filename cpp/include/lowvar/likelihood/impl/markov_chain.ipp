#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/core/special/normal.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/likelihood/markov_chain.hpp"
#include "lowvar/likelihood/passes/log_densities.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar {
namespace detail {

inline void check_transition(const ConstBlock& draws, const ConstBlock& states,
                             const Block& log_p) {
  for (Index j = 0; j < log_p.cols(); ++j) {
    for (Index i = 0; i < log_p.rows(); ++i) {
      if (log_p(i, j) < infinity) continue;
      refuse("transition returned ", nonfinite_name(log_p(i, j)), " at the point ",
             listed(Vector(draws.row(i))), " given the state ", listed(Vector(states.row(j))),
             "; it must be finite or -inf");
    }
  }
}

inline TransitionDensity normal_transition(const Matrix& covariance) {
  const Index dim = covariance.rows();
  require(covariance.size() > 0, "covariance must not be empty");
  const CovarianceRoot root(covariance, dim, "covariance");
  require(root.log_determinant > -infinity, "a singular covariance has no density");
  const double constant = -root.log_determinant - real(dim) * log_sqrt_two_pi;
  // -|x - m|^2 / 2 is one product, of [x, -|x|^2 / 2, 1] with [m, 1, -|m|^2 / 2].
  const auto prepare = [=](Matrix& draws, Matrix& states) {
    require(draws.cols() == dim && states.cols() == dim, "draws and states must have ", dim,
            " columns, like the covariance, not ", draws.cols(), " and ", states.cols());
    const Eigen::RowVectorXd origin = draws.row(0);  // keeps the squares from cancelling
    const auto extend = [&](Matrix& x, Index squares, double level) {
      Matrix extended = large_matrix(x.rows(), dim + 2);
      for (Index k = 0; k < dim; ++k) x.col(k).array() -= origin[k];
      multiply(x, root.whitener, extended.leftCols(dim));
      extended.rightCols(2).setOnes();
      extended.col(squares).setConstant(level);
      for (Index k = 0; k < dim; ++k) extended.col(squares) -= extended.col(k).cwiseAbs2() / 2;
      x = std::move(extended);
    };
    extend(draws, dim, 0);
    extend(states, dim + 1, constant);
  };
  const auto kernel = [](const ConstBlock& x, const ConstBlock& means, Block log_p) {
    multiply(x, Matrix(means.transpose()), log_p);
  };
  return {kernel, false, prepare};
}

/// D_i = sum over the states j of p(x_i | j) / c_j, the denominator of (3.10).
class ChainMixture {
 public:
  /// For the jackknife: few enough to be nearly independent, and enough for a t interval.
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

  /// log D without one segment's states. It is infinite at that segment's draws, which drops them.
  Vector log_mixture(Matrix sums, Index skipped) const {
    if (skipped >= 0) sums.col(skipped).setConstant(-infinity);
    Vector total = rowwise_log_sum_exp(sums);
    if (skipped >= 0) {
      total.segment(start(skipped), start(skipped + 1) - start(skipped)).setConstant(infinity);
    }
    const auto least = std::min_element(total.begin(), total.end());
    require(*least > log_zero / 2, "the draw in row ", least - total.begin(),
            " (after thinning) has density 0 given every state; row i of states must be the one "
            "that draw i came from");
    return total;
  }

  /// Fits the states' constants by iterating (3.10), and returns log D.
  Vector fit_constants(Index skipped) {
    constexpr double tolerance = 1e-7;  // in log c; far below any feasible standard error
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
      if (change < tolerance) return mixture;
    }
    throw ConvergenceError(
        "the transition constants did not converge in 1000 iterations: the chain mixes too slowly");
  }

 private:
  /// The threads divide the draws or the segments of states, so that only one writes to each sum. A
  /// tile has a spare column after those of its states.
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
          transition_.kernel(as_block(draws_.middleRows(row, rows)),
                             as_block(states_.middleRows(col, states)),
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

LOWVAR_INLINE Transition::Transition(Kernel kernel, bool serial)
    : impl_{[kernel = std::move(kernel)](const ConstBlock& draws, const ConstBlock& states,
                                         const Block& log_p) {
              kernel(draws, states, log_p);
              detail::check_transition(draws, states, log_p);
            },
            serial} {}

LOWVAR_INLINE Transition Transition::normal(const Matrix& covariance) {
  Transition transition(nullptr);
  transition.impl_ = detail::normal_transition(covariance);
  return transition;
}

LOWVAR_INLINE VectorEstimate markov_chain_constants(const MatrixView& log_q,
                                                    const MatrixView& draws,
                                                    const MatrixView& states,
                                                    const Transition& transition,
                                                    const MarkovChainOptions& options) {
  using namespace detail;
  constexpr Index segments = ChainMixture::segments;
  require(draws.rows() == log_q.rows() && states.rows() == log_q.rows(),
          "log_q, draws and states must have the same number of rows, not ", log_q.rows(), ", ",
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
  Analysis all;
  VectorEstimate& result = all.estimate;
  const auto log_constants = [&](Index skipped) -> Vector {
    const Vector log_mixture =
        options.normalized ? mixture.log_mixture(sums, skipped) : mixture.fit_constants(skipped);
    Vector log_c(q.cols());
    for (Index r = 0; r < q.cols(); ++r) {
      Vector terms = q.col(r) - log_mixture;
      log_c[r] = log_sum_exp(terms);
      if (!(log_c[r] > log_zero)) {
        throw IdentifiabilityError(text("column ", r, " has density 0 at nearly every draw"));
      }
      if (skipped >= 0) continue;
      terms = exp_or_zero(terms.array() - log_c[r]);
      all.findings += check_weights(terms, text("column ", r));
      result.effective_sample_size = std::fmin(result.effective_sample_size, effective_size(terms));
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
  set_sampling_error(ErrorTerm::of_rows(std::sqrt((segments - 1.0) / segments) * changes), result);
  if (options.correct_bias) {
    result.value -= bias;
  } else {
    add_error(ErrorSource::estimator_bias, ErrorTerm::of_bias(bias), result);
  }
  constexpr double max_first_order_bias =
      0.2;  // beyond this bias, the terms after 1 / n matter too
  if (largest_magnitude(bias) > max_first_order_bias) all.findings += cause::large_chain_bias;
  add_log_rounding(log_q, all);
  result.n = n;
  result.degrees_of_freedom = segments - 1;
  return reported(std::move(all));
}

LOWVAR_INLINE Estimate chib(double log_q, const Vector& point, const MatrixView& states,
                            const Transition& transition) {
  using namespace detail;
  require(log_q > log_zero && log_q < infinity, "log_q must be finite at the point, not ", log_q);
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
    impl(transition)
        .kernel(as_block(at), as_block(some),
                Block(&terms(first), 1, count, Eigen::OuterStride<>(1)));
  }
  const double total = log_sum_exp(terms.col(0));
  if (!(total > log_zero)) {
    throw IdentifiabilityError(
        "the point has density 0 given every state; choose one of high posterior density");
  }
  terms.col(0) = exp_or_zero(terms.col(0).array() - total);
  const Findings found = check_weights(terms.col(0), "the states");
  const double effective = effective_size(terms.col(0));
  Analysis result =
      with_influence_errors(Vector::Constant(1, log_q - total + std::log(real(all.rows()))),
                            std::move(terms), {all.rows()}, true);
  result.estimate.effective_sample_size = effective;
  result.findings += found;
  return reported(std::move(result))[0];
}

}  // namespace lowvar
