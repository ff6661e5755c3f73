#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/passes/selection.hpp"
#include "lowvar/likelihood/questions/decomposition.hpp"
#include "lowvar/likelihood/questions/new_terms.hpp"

namespace lowvar::detail {

/// (u - level) P for a column of the tile, which is 0 where the energy is infinite.
inline TileColumn weighted_energies(const Measure& measure, const Tile& tile, Index j,
                                    double level) {
  if (!tile.uses(j)) {
    return TileColumn::Zero(tile.rows);
  }
  TileColumn log_q(tile.rows);
  tile.chunk.read(tile.chunk_row, j, log_q.matrix());
  const TileColumn p = tile.column(j);
  return (p > 0).select((-measure.log_q.sign * log_q - level) * p, 0);
}

LOWVAR_INLINE Sweep EnergySumming::operator()(const Measure& measure, const Tables&) const {
  SweepRequest request = tally_request(measure, length(columns), 2);
  request.visit = [&](const Tile& tile, Matrix& tally) {
    TileColumn factors = TileColumn::Ones(tile.rows);
    if (measure.factors.size() > 0) factors = measure.factors.segment(tile.row, tile.rows);
    for (Index m = 0; m < length(columns); ++m) {
      const Index j = columns[m];
      if (!tile.uses(j)) continue;
      tally(m, 0) += (weighted_energies(measure, tile, j, -measure.log_c[j]) * factors).sum();
      tally(m, 1) += (TileColumn(tile.column(j)) * factors).sum();
    }
  };
  return sweep(measure, request);
}

LOWVAR_INLINE Sweep EnergyTerms::operator()(const Measure& measure, const Tables&) const {
  SweepRequest request;
  request.all_columns = true;
  request.batched = measure.batching.count > 0;
  request.extra = length(columns);
  request.fill_extra = [&](const Tile& tile, MatrixRef out) {
    for (Index m = 0; m < out.cols(); ++m) {
      out.col(m) = weighted_energies(measure, tile, columns[m], enthalpies[m]);
    }
  };
  return sweep(measure, request);
}

/// Whether each sampler's draws have almost one energy in their own state, or one state's
/// energies are all 0. Any number may be added
/// to a draw's energies with no change to the free energies, and programs often write differences.
inline bool energies_are_differences(const Fitted& fit) {
  constexpr Index looked_at = 32;  // draws of each sampler
  constexpr double still = 0.5;    // in kT; one degree of freedom would range more widely
  const Measure& measure = fit.measure;
  const Indices origins = origins_of(measure);
  Indices rows;
  Indices seen(measure.cols());
  for (Index i = 0; i < measure.rows(); ++i) {
    const auto count = static_cast<Index>(measure.counts[origins[i]]);
    if (seen[origins[i]]++ % divide_up(count, looked_at) == 0) rows.push_back(i);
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
  return length(rows) >= looked_at && (one_is_zero || ((high - low).array() < still).all());
}

LOWVAR_INLINE VectorEstimate decomposition_of(const Fitted& fit, const Indices& columns) {
  require_every_density(fit);
  const Index m = length(columns) - 1;
  require_columns(3 * m, "free energies, enthalpies and entropies");
  VectorEstimate result = blank_result(fit);
  for (const Index j : columns) {
    require_column(fit, j);
    inherit_doubts(fit, j, result);
  }
  const Matrix sums = run_pass(fit.measure, EnergySumming{{}, columns}).tally;
  const Vector enthalpies =
      sums.col(0).cwiseQuotient(sums.col(1)) - Vector(fit.measure.log_c(columns));
  const Sweep s = run_pass(fit.measure, EnergyTerms{{}, columns, enthalpies});
  require_unchanged(fit, s);

  const Index width = fit.measure.width();
  Matrix changes = Matrix::Zero(s.sums.size(), 3 * m);
  result.value.resize(3 * m);
  for (Index b = 0; b < m; ++b) {
    result.value[b] = fit.log_c[columns[0]] - fit.log_c[columns[b + 1]];
    changes.col(b).head(fit.measure.cols()) = ratio_weights(fit, columns[0], columns[b + 1]);
    result.value[m + b] = enthalpies[b + 1] - enthalpies[0];
    if (columns[b + 1] == columns[0]) continue;  // exactly 0
    changes(width + b + 1, m + b) = 1;
    changes(width, m + b) = -1;
  }
  result.value.tail(m) = result.value.segment(m, m) - result.value.head(m);
  changes.rightCols(m) = changes.middleCols(m, m) - changes.leftCols(m);
  // Enthalpies vary far more than free energies, and would alone decide how slow the chains seem.
  const Vector sizes = (changes.cwiseAbs2().transpose() * s.gram.diagonal()).cwiseSqrt();
  const Vector units = (sizes.array() > 0).select(sizes, 1);
  changes *= units.cwiseInverse().asDiagonal();
  Functionals(fit, combined_columns(fit, s, changes, Vector::Zero(3 * m)))
      .apply(Matrix::Identity(3 * m, 3 * m), result);
  result.standard_error.array() *= units.array();
  for (Index b = 0; b < 3 * m; ++b) check_rounding(fit, b, 1, result);

  if (result.standard_error.segment(m, m).isZero(0) || !energies_are_differences(fit)) {
    return result;
  }
  for (Index b = m; b < 3 * m; ++b) {
    warn_of_output(
        b, result, "energy_differences",
        "these energies seem to be differences, from each draw's own state or from a fixed one. "
        "Enthalpies and entropies need whole energies; in GROMACS, set dhdl-print-energy");
  }
  return result;
}

}  // namespace lowvar::detail
