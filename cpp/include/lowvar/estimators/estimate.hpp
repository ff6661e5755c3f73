// The estimators, on values that were simulated elsewhere.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/estimators/results/autocorrelated.hpp"

namespace lowvar {

/// For `estimate` and `estimate_columns`.
struct EstimateOptions {
  MatrixView controls;
  /// One mean for each control; or a row of them for each stratum, which then has its own
  /// coefficient.
  Matrix control_means;
  Coefficient coefficient;
  std::vector<Index> replicates;  ///< A label for each row. Without them, rows are independent.
  std::vector<Index> strata;      ///< A label for each row.
  /// In rising order of label. If empty, the design must have fixed each share at its probability.
  Vector stratum_probabilities;
  MatrixView covariate;  ///< Makes each coefficient a polynomial in this column.
  Index covariate_degree = 2;
  /// For the derivative strategies: a column for each output, then each control.
  MatrixView derivatives;
  int threads = 0;
  Autocorrelated correlated =
      {};  ///< The rows are one chain. They then take no labels or covariate.
};

namespace detail {

Analysis column_means(const MatrixView& values, const EstimateOptions& options);

}  // namespace detail

/// The mean of each column of `values`.
VectorEstimate estimate_columns(const MatrixView& values, const EstimateOptions& options = {});

/// The mean of one column of values.
Estimate estimate(const MatrixView& values, const EstimateOptions& options = {});

/// The deviation of one column of values in each stratum, in rising order of label, for `allocate`.
Vector stratum_deviations(const MatrixView& values, const std::vector<Index>& strata);

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/impl/estimate.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
