#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/inference/decomposition.hpp"
#include "lowvar/likelihood/inference/functionals.hpp"
#include "lowvar/likelihood/passes/selection.hpp"

namespace lowvar::detail {

/// (u - level) P for a column of the tile, which is 0 where the energy is infinite.
inline TileColumn weighted_energies(const Measure& measure, const Tile& tile, Index j,
                                    double level) {
  if (!tile.uses(j)) return TileColumn::Zero(tile.rows);
  TileColumn log_q(tile.rows);
  tile.chunk.read(tile.chunk_row, j, log_q.matrix());
  const TileColumn p = tile.column(j);
  return (p > 0).select((-measure.log_q.sign * log_q - level) * p, 0);
}

LOWVAR_INLINE PassSums EnthalpyPass::operator()(const Measure& measure, const Tables&) const {
  SumsRequest request = custom_sums_request(measure, length(columns), 2);
  request.visit = [&](const Tile& tile, Matrix& custom_sums) {
    TileColumn factors = TileColumn::Ones(tile.rows);
    if (measure.factors.size() > 0) factors = measure.factors.segment(tile.row, tile.rows);
    for (Index m = 0; m < length(columns); ++m) {
      const Index j = columns[m];
      if (!tile.uses(j)) continue;
      custom_sums(m, 0) += (weighted_energies(measure, tile, j, -measure.log_c[j]) * factors).sum();
      custom_sums(m, 1) += (TileColumn(tile.column(j)) * factors).sum();
    }
  };
  return sum_over_draws(measure, request);
}

LOWVAR_INLINE PassSums EnthalpyErrorsPass::operator()(const Measure& measure, const Tables&) const {
  SumsRequest request;
  request.all_columns = true;
  request.batched = measure.batching.count > 0;
  request.extra = length(columns);
  request.fill_extra = [&](const Tile& tile, MatrixRef out) {
    for (Index m = 0; m < out.cols(); ++m) {
      out.col(m) = weighted_energies(measure, tile, columns[m], enthalpies[m]);
    }
  };
  return sum_over_draws(measure, request);
}

/// Whether the energies seem to be differences: nearly constant in each draw's own state, or all 0
/// in one state. Programs often write differences, since they give the same free energies.
inline bool energies_are_differences(const Fitted& fit) {
  constexpr Index sample_size = 32;  // draws of each sampler
  constexpr double min_range = 0.5;  // in kT; even one degree of freedom varies more
  const Measure& measure = fit.measure;
  const Indices origins = origins_of(measure);
  Indices rows;
  Indices seen(measure.cols());
  for (Index i = 0; i < measure.rows(); ++i) {
    const auto count = static_cast<Index>(measure.counts[origins[i]]);
    if (seen[origins[i]]++ % divide_up(count, sample_size) == 0) rows.push_back(i);
  }
  const Matrix log_q = fetch_rows(measure.log_q, rows);
  Vector low = Vector::Constant(measure.cols(), infinity);
  Vector high = -low;
  for (Index m = 0; m < length(rows); ++m) {
    const Index j = origins[rows[m]];
    low[j] = std::min(low[j], log_q(m, j));
    high[j] = std::max(high[j], log_q(m, j));
  }
  const bool one_is_zero = log_q.cwiseAbs().colwise().maxCoeff().minCoeff() == 0;
  return length(rows) >= sample_size && (one_is_zero || ((high - low).array() < min_range).all());
}

LOWVAR_INLINE VectorEstimate decomposition_of(const Fitted& fit, const Indices& columns) {
  require_every_density(fit);
  const Index m = length(columns) - 1;
  require_columns(3 * m, "free energies, enthalpies and entropies");
  for (const Index j : columns) require_column(fit, j);
  const Matrix sums = run_pass(fit.measure, EnthalpyPass{{}, columns}).custom_sums;
  const Vector enthalpies =
      sums.col(0).cwiseQuotient(sums.col(1)) - Vector(fit.measure.log_c(columns));
  const PassSums s = run_pass(fit.measure, EnthalpyErrorsPass{{}, columns, enthalpies});
  require_unchanged(fit, s);

  const Index width = fit.measure.width();
  Matrix changes = Matrix::Zero(s.sums.size(), 3 * m);
  Vector value(3 * m);
  for (Index b = 0; b < m; ++b) {
    value[b] = fit.log_c[columns[0]] - fit.log_c[columns[b + 1]];
    changes.col(b).head(fit.measure.cols()) = ratio_weights(fit, columns[0], columns[b + 1]);
    value[m + b] = enthalpies[b + 1] - enthalpies[0];
    if (columns[b + 1] == columns[0]) continue;  // exactly 0
    changes(width + b + 1, m + b) = 1;
    changes(width, m + b) = -1;
  }
  value.tail(m) = value.segment(m, m) - value.head(m);
  changes.rightCols(m) = changes.middleCols(m, m) - changes.leftCols(m);
  // Standardize, or the enthalpies would dominate the estimate of the autocorrelation time.
  const Vector sizes = (changes.cwiseAbs2().transpose() * s.gram.diagonal()).cwiseSqrt();
  const Vector units = (sizes.array() > 0).select(sizes, 1);
  changes *= units.cwiseInverse().asDiagonal();
  const FunctionalCovariance errors(fit, combined_columns(fit, s, changes, Vector::Zero(3 * m)));
  Analysis result = fitted_value(fit, std::move(value), errors.of(Matrix::Identity(3 * m, 3 * m)));
  scale_errors(units, result.estimate);
  add_log_rounding(fit, Vector::Ones(3 * m), result);
  for (const Index j : columns) result.findings += fit.column_findings[j];
  if (!result.estimate.standard_error.segment(m, m).isZero(0) && energies_are_differences(fit)) {
    for (Index b = m; b < 3 * m; ++b) {
      result.findings += Findings(cause::energy_differences).about(b);
    }
  }
  return reported(std::move(result));
}

}  // namespace lowvar::detail
