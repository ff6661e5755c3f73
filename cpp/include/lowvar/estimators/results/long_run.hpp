// The variance of a sum over a correlated series.
#pragma once

#include "lowvar/estimators/results/reporting.hpp"

namespace lowvar::detail {

/// A chain, summed over consecutive batches of nearly equal length.
struct Batches {
  Matrix sums;
  Vector lengths;
};

/// Eight for each of the most cosines that LongRun uses, so that batching costs those nothing.
inline constexpr Index max_batches = 1024;

/// The first row of batch b, of `count` batches over n rows.
inline Index batch_start(Index b, Index count, Index n) { return b * n / count; }

Vector batch_lengths(Index count, Index n);

Batches batches_of(const ConstMatrixRef& series);

/// The integrated autocorrelation time of centred columns taken together, by Geyer's initial
/// positive sequence (1992): -1 + 2 sum of (rho_2m + rho_2m+1), while those are positive.
double autocorrelation_time(Matrix centred);

/// Independent chains' contributions to a covariance.
class ChainErrors {
 public:
  void add(Batches batches);

  /// The chains of `other`, whose columns `map` takes to ours.
  void add(const ChainErrors& other, const Matrix& map);

  /// The errors of a chain that is known to be independent. Overwrites it.
  void add_independent(MatrixRef series);

  /// The errors of the combinations in the columns of `weights`, in an estimate that has no value
  /// yet.
  Analysis of(const Matrix& weights) const;

  /// Each chain's part in the summed variances of those combinations. Chains of 1 draw have none.
  Vector parts(const Matrix& weights) const;

 private:
  struct Chain {
    Matrix rows;  // their cross product is the covariance
    double degrees;
    double times;  // its length in autocorrelation times
  };
  std::vector<Chain> chains_;
};

Findings check_draws_per_sampler(Index draws, Index samplers);

/// `value` with its errors, from the influence of each draw. Rows are grouped by sampler.
Analysis with_influence_errors(Vector value, Matrix influence, const Indices& counts,
                               bool correlated);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/results/impl/long_run.ipp"
#endif
