// The variance of a sum over a correlated series.
#pragma once

#include "lowvar/core/moments.hpp"
#include "lowvar/estimators/result.hpp"

namespace lowvar::detail {

/// A chain, summed over consecutive batches of nearly equal length.
struct Batches {
  Matrix sums;
  Vector lengths;
};

inline constexpr Index max_batches = 1024;

/// The first row of batch b, of `count` batches over n rows.
inline Index batch_start(Index b, Index count, Index n) { return b * n / count; }

inline Vector batch_lengths(Index count, Index n) {
  Vector lengths(count);
  for (Index b = 0; b < count; ++b) {
    lengths[b] = real(batch_start(b + 1, count, n) - batch_start(b, count, n));
  }
  return lengths;
}

inline Batches batches_of(const ConstBlock& series) {
  const Index n = series.rows();
  const Index count = std::min(n, max_batches);
  Batches batches{Matrix(count, series.cols()), batch_lengths(count, n)};
  for (Index j = 0; j < series.cols(); ++j) {
    for (Index b = 0; b < count; ++b) {
      batches.sums(b, j) =
          sum(column(series, j) + batch_start(b, count, n), static_cast<Index>(batches.lengths[b]));
    }
  }
  return batches;
}

/// The integrated autocorrelation time of centred columns taken together, by Geyer's initial
/// positive sequence.
inline double autocorrelation_time(Matrix centred) {
  const Index n = centred.rows();
  const double unit = std::max(norm(centred.data(), centred.size()), 1e-300);
  entries(centred) /= unit;  // or the squares could overflow
  const auto covariance = [&](Index lag) {
    double total = 0;
    for (Index j = 0; j < centred.cols(); ++j) {
      total += dot(column(centred, j), column(centred, j) + lag, n - lag);
    }
    return total;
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
  double independent_stretches = 0;

  explicit LongRun(Batches batches) {
    Matrix& x = batches.sums;
    const Index n = x.rows();
    const double total = sum(batches.lengths.data(), n);
    for (Index j = 0; j < x.cols(); ++j) {
      const double rounding = 64 * epsilon * norm(column(x, j), n);
      add_scaled(column(x, j), -sum(column(x, j), n) / total, batches.lengths.data(), n);
      if (norm(column(x, j), n) <= rounding) col_of(x, j).fill(0);
    }
    independent_stretches = real(n) / autocorrelation_time(x);
    const Index terms = std::min(
        n - 1, std::clamp<Index>(static_cast<Index>(0.19 * independent_stretches), 4, 128));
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

/// Independent chains' contributions to a covariance.
class ChainErrors {
 public:
  void add(Batches batches) {
    LongRun chain(std::move(batches));
    shortest_ = std::min(shortest_, chain.independent_stretches);
    const double degrees = real(chain.rows.rows());
    if (degrees > 0) chains_.push_back({std::move(chain.rows), degrees});
  }

  /// The errors of a chain that is known to be independent. Overwrites it.
  void add_independent(const Block& series) {
    Moments all;
    for (Index row = 0; row < series.rows(); row += 1 << 14) {
      poll_interrupt();
      const Index rows = std::min<Index>(1 << 14, series.rows() - row);
      all.merge(Moments::of(row_range(series, row, rows), series.cols() - 1));
    }
    const double degrees = std::max(all.count - 1, 1.0);
    chains_.push_back({scaled(all.root, std::sqrt(all.count / degrees)), degrees});
  }

  /// Sets the errors of the combinations in the columns of `weights`.
  void apply(const Matrix& weights, VectorEstimate& result) const {
    Index height = 0;
    for (const Chain& chain : chains_) height += chain.rows.rows();
    require(height > 0, "correlated draws need at least 2 in a chain");
    Matrix rows(height, weights.cols());
    std::vector<VarianceSum> variances(weights.cols());
    Index at = 0;
    for (const auto& [chain, degrees] : chains_) {
      multiply(reading(chain), reading(weights), row_range(whole(rows), at, chain.rows()));
      for (Index j = 0; j < rows.cols(); ++j) {
        variances[j].add(norm(column(rows, j) + at, chain.rows()), degrees);
      }
      at += chain.rows();
    }
    set_error_rows(result, rows);
    for (Index j = 0; j < rows.cols(); ++j) {
      if (result.standard_error[j] > 0) {
        result.degrees_of_freedom = std::min(result.degrees_of_freedom, variances[j].degrees());
      }
    }
    if (shortest_ < 20) {
      warn(result, "short_chain",
           text("a chain is only about ", std::round(shortest_),
                " autocorrelation times long, too short for a reliable error bar"));
    }
  }

  void apply(VectorEstimate& result) const {
    apply(identity_matrix(result.size(), result.size()), result);
  }

 private:
  struct Chain {
    Matrix rows;  // their cross product is the covariance
    double degrees;
  };
  std::vector<Chain> chains_;
  double shortest_ = infinity;
};

inline void warn_of_few_draws(Index draws, Index samplers, Provenance& result) {
  if (draws >= 10 * samplers) return;
  warn(result, "few_draws",
       "there are fewer than 10 draws for each sampler, too few for the large-sample error bars");
}

/// The errors of `result`, from the influence of each draw. Rows are grouped by sampler.
inline void set_influence_errors(Matrix influence, const std::vector<Index>& counts,
                                 bool correlated, VectorEstimate& result) {
  ChainErrors errors;
  Index at = 0;
  for (const Index count : counts) {
    const Block chain = row_range(whole(influence), at, count);
    at += count;
    if (count == 0) continue;
    if (correlated) {
      errors.add(batches_of(reading(chain)));
    } else {
      errors.add_independent(chain);
    }
  }
  errors.apply(result);
  warn_of_few_draws(at, length(counts), result);
  result.n = static_cast<Count>(at);
}

}  // namespace lowvar::detail
