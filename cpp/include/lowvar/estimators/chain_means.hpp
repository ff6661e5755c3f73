// The error of the mean of rows that are a chain.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/matrix_view.hpp"
#include "lowvar/diagnostics/autocorrelation.hpp"
#include "lowvar/estimators/results/long_run.hpp"

namespace lowvar::detail {

/// What the controls leave of some values, less that of the first row.
class Residuals {
 public:
  Residuals(const MatrixView& values, const MatrixView& controls, const VectorEstimate& result)
      : values_(impl(values)),
        controls_(impl(controls)),
        coefficient_(result.coefficient),
        units_((result.standard_error.array() > 0).select(result.standard_error, 1)),
        origin_(Vector::Zero(result.size())) {
    origin_ = unscaled(0, 1).transpose();
  }

  bool show_autocorrelation() const {
    constexpr Index most_outputs = 16;
    const Indices places = AutocorrelationTest::places(values_.rows);
    Matrix some(length(places), std::min(values_.cols, most_outputs));
    for (Index i = 0; i < some.rows(); i += AutocorrelationTest::stretch) {
      const Index count = std::min(AutocorrelationTest::stretch, some.rows() - i);
      some.middleRows(i, count) = unscaled(places[i], count).leftCols(some.cols());
    }
    AutocorrelationTest test;
    for (const auto& column : some.colwise()) test.add(column);
    return test.significant();
  }

  /// The errors of their means, with no value.
  Analysis chain_errors() const {
    const Index n = values_.rows;
    const Index count = std::min(n, max_batches);
    Batches batches{Matrix::Zero(count, values_.cols), batch_lengths(count, n)};
    for (Index b = 0; b < count; ++b) {
      const Index end = batch_start(b + 1, count, n);
      for (Index i = batch_start(b, count, n); i < end; i += tile_rows) {
        poll_interrupt();
        const Matrix rows = unscaled(i, std::min(tile_rows, end - i));
        for (Index j = 0; j < rows.cols(); ++j) {
          batches.sums(b, j) += (rows.col(j) / real(n)).sum() / units_[j];
        }
      }
    }
    ChainErrors chain;
    chain.add(std::move(batches));
    Analysis errors = chain.of(Matrix::Identity(values_.cols, values_.cols));
    scale_errors(units_, errors.estimate);
    return errors;
  }

 private:
  Matrix unscaled(Index first, Index count) const {
    Matrix rows(count, values_.cols);
    values_.read(first, 0, rows);
    if (controls_.cols > 0) {
      Matrix controls(count, controls_.cols);
      controls_.read(first, 0, controls);
      rows -= product(controls, coefficient_);
    }
    for (Index j = 0; j < rows.cols(); ++j) rows.col(j).array() -= origin_[j];
    return rows;
  }

  StridedArray values_, controls_;
  Matrix coefficient_;
  Vector units_, origin_;
};

/// Replaces the sampling error of independent rows, unless that is the larger.
inline void use_chain_errors(const Residuals& residuals, Analysis& result) {
  const Analysis chain = residuals.chain_errors();
  ErrorBudget budget = budget_of(result.estimate);
  ErrorTerm& sampling = budget[ErrorSource::sampling];
  sampling = {sampling.size.cwiseMax(chain.estimate.standard_error), chain.estimate.correlation};
  set_budget(std::move(budget), result.estimate);
  result.estimate.degrees_of_freedom = chain.estimate.degrees_of_freedom;
  result.findings += chain.findings;
}

}  // namespace lowvar::detail
