#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/results/long_run.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector batch_lengths(Index count, Index n) {
  Vector lengths(count);
  for (Index b = 0; b < count; ++b) {
    lengths[b] = real(batch_start(b + 1, count, n) - batch_start(b, count, n));
  }
  return lengths;
}

LOWVAR_INLINE Batches batches_of(const ConstMatrixRef& series) {
  const Index n = series.rows();
  const Index count = std::min(n, max_batches);
  Batches batches{Matrix(count, series.cols()), batch_lengths(count, n)};
  for (Index j = 0; j < series.cols(); ++j) {
    for (Index b = 0; b < count; ++b) {
      batches.sums(b, j) =
          series.col(j)
              .segment(batch_start(b, count, n), static_cast<Index>(batches.lengths[b]))
              .sum();
    }
  }
  return batches;
}

LOWVAR_INLINE double autocorrelation_time(Matrix centred) {
  const Index n = centred.rows();
  centred /= std::max(stable_norm(centred.reshaped()), 1e-300);  // or the squares could overflow
  const auto covariance = [&](Index lag) {
    return centred.topRows(n - lag).cwiseProduct(centred.bottomRows(n - lag)).sum();
  };
  const double variance = covariance(0);
  double time = -1;
  for (Index lag = 0; lag + 1 < n && variance > 0; lag += 2) {
    const double pair = (covariance(lag) + covariance(lag + 1)) / variance;
    if (!(pair > 0)) break;
    time += 2 * pair;
  }
  return std::max(time, 1.0);
}

/// Rows whose cross product estimates the covariance of a chain's total, with as many degrees of
/// freedom as there are rows: its projections on the slowest cosines (Mueller 2007; Lazarus, Lewis,
/// Stock and Watson 2018). The spectrum is nearly flat over those that are used.
struct LongRun {
  Matrix rows;
  double autocorrelation_times = 0;

  explicit LongRun(Batches batches) {
    Matrix& x = batches.sums;
    const Index n = x.rows();
    for (auto sums : x.colwise()) {
      const double rounding = 64 * epsilon * stable_norm(sums);
      sums -= sums.sum() / batches.lengths.sum() * batches.lengths;
      if (stable_norm(sums) <= rounding) sums.setZero();
    }
    autocorrelation_times = real(n) / autocorrelation_time(x);
    // Over this many, the spectrum of a first-order autoregression falls by 3% on average.
    constexpr double terms_per_time = 0.19;
    constexpr Index fewest_terms = 4;  // fewer would make the t interval very wide
    constexpr Index most_terms = 128;  // more would not make it narrower
    const Index terms =
        std::min(n - 1, std::clamp(static_cast<Index>(terms_per_time * autocorrelation_times),
                                   fewest_terms, most_terms));
    // cos(pi k (b + 1/2) / n) takes its values from one table of 4 n.
    std::vector<double> table(4 * n);
    for (Index m = 0; m <= n; ++m) {
      const double value =
          std::sqrt(2 / real(std::max<Index>(terms, 1))) * std::cos(pi * real(m) / real(2 * n));
      table[m] = table[(4 * n - m) % (4 * n)] = value;
      table[2 * n - m] = table[2 * n + m] = -value;
    }
    Matrix cosines(terms, n);
    for (Index b = 0; b < n; ++b) {
      for (Index k = 0, m = 0; k < terms; ++k) {
        m += 2 * b + 1;
        m -= m >= 4 * n ? 4 * n : 0;
        cosines(k, b) = table[m];
      }
    }
    rows = product(cosines, x);
  }
};

LOWVAR_INLINE void ChainErrors::add(Batches batches) {
  LongRun chain(std::move(batches));
  const double degrees = real(chain.rows.rows());
  if (degrees > 0) {
    chains_.push_back({std::move(chain.rows), degrees, chain.autocorrelation_times});
  }
}

LOWVAR_INLINE void ChainErrors::add(const ChainErrors& other, const Matrix& map) {
  for (const auto& [rows, degrees, times] : other.chains_) {
    chains_.push_back({product(rows, map), degrees, times});
  }
}

LOWVAR_INLINE void ChainErrors::add_independent(MatrixRef series) {
  constexpr Index stretch = 1 << 14;
  Moments all;
  for (Index row = 0; row < series.rows(); row += stretch) {
    poll_interrupt();
    const Index rows = std::min(stretch, series.rows() - row);
    all.merge(Moments::of(series.middleRows(row, rows), series.cols() - 1));
  }
  const double degrees = std::max(all.count - 1, 1.0);
  chains_.push_back({std::sqrt(all.count / degrees) * all.root, degrees, infinity});
}

LOWVAR_INLINE Analysis ChainErrors::of(const Matrix& weights) const {
  Index height = 0;
  for (const Chain& chain : chains_) height += chain.rows.rows();
  require(height > 0, "correlated draws need at least 2 in a chain");
  Matrix rows(height, weights.cols());
  std::vector<VarianceSum> variances(weights.cols());
  Index at = 0;
  Vector slow_errors = Vector::Zero(weights.cols());  // the root of sum variance / times
  for (const auto& [chain, degrees, times] : chains_) {
    const Matrix own = product(chain, weights);
    rows.middleRows(at, own.rows()) = own;
    for (Index j = 0; j < rows.cols(); ++j) {
      const double error = stable_norm(own.col(j));
      variances[j].add(error, degrees);
      slow_errors[j] = std::hypot(slow_errors[j], error / std::sqrt(times));
    }
    at += chain.rows();
  }
  VectorEstimate result;
  set_sampling_error(ErrorTerm::of_rows(std::move(rows)), result);
  double shortest = infinity;  // chains count by their part in an output's variance
  for (Index j = 0; j < weights.cols(); ++j) {
    if (!(result.standard_error[j] > 0)) continue;
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, variances[j].degrees());
    shortest = std::min(shortest, std::pow(result.standard_error[j] / slow_errors[j], 2));
  }
  // On first-order autoregressions, at most 7% of such chains miss in silence.
  constexpr double long_enough = 13;  // autocorrelation times
  if (shortest >= long_enough) return {result};
  return {result, {cause::short_chains, {std::round(shortest)}}};
}

LOWVAR_INLINE Vector ChainErrors::parts(const Matrix& weights) const {
  Vector variances(length(chains_));
  for (Index c = 0; c < variances.size(); ++c) {
    variances[c] = product(chains_[c].rows, weights).squaredNorm();
  }
  return variances;
}

LOWVAR_INLINE Findings check_draws_per_sampler(Index draws, Index samplers) {
  constexpr Index enough = 10;  // for each sampler's variance to be roughly known
  return draws >= enough * samplers ? Findings() : cause::few_draws;
}

LOWVAR_INLINE Analysis with_influence_errors(Vector value, Matrix influence, const Indices& counts,
                                             bool correlated) {
  ChainErrors errors;
  Index at = 0;
  for (const Index count : counts) {
    auto chain = influence.middleRows(at, count);
    at += count;
    if (count == 0) continue;
    if (correlated) {
      errors.add(batches_of(chain));
    } else {
      errors.add_independent(chain);
    }
  }
  Analysis result = errors.of(Matrix::Identity(value.size(), value.size()));
  result.estimate.value = std::move(value);
  result.estimate.n = static_cast<Count>(at);
  result.findings += check_draws_per_sampler(at, length(counts));
  return result;
}

}  // namespace lowvar::detail
