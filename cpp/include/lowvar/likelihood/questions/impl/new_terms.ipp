#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/likelihood/questions/new_terms.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void ScaledSweep::merge(ScaledSweep later) {
  const Vector both =
      units.binaryExpr(later.units, [](double a, double b) { return std::hypot(a, b); });
  rescale(both);
  later.rescale(both);
  sums.merge(later.sums);
  for (Index j = 0; j < units.size(); ++j) extremes[j].merge(later.extremes[j]);
}

LOWVAR_INLINE void ScaledSweep::rescale(const Vector& new_units) {
  const Index m = units.size();
  const Vector factors = (new_units.array() > 0).select(units.cwiseQuotient(new_units), 0);
  sums.gram.rightCols(m) *= factors.asDiagonal();
  sums.gram.bottomRows(m) = factors.asDiagonal() * sums.gram.bottomRows(m);
  sums.batch_sums *= factors.asDiagonal();
  units = new_units;
}

LOWVAR_INLINE ScaledSweep sweep_terms(const Measure& measure, Matrix terms) {
  ScaledSweep result;
  for (const auto& column : terms.colwise()) result.extremes.push_back(extremes_of(column));
  result.units = normalize_columns(terms);
  SweepRequest request = without_products(measure);
  request.batched = measure.batching.count > 0;
  request.extra = terms.cols();
  request.fill_extra = [&](const Tile& tile, MatrixRef out) {
    out = terms.middleRows(tile.row, tile.rows);
  };
  result.sums = sweep(measure, request);
  return result;
}

LOWVAR_INLINE void require_unchanged(const Fitted& fit, const Sweep& again) {
  constexpr double unchanged = 1e-6;  // in a column's sum: above rounding, below any real edit
  for (const Index j : sampled_columns(fit.measure.counts)) {
    require(again.positive && std::abs(again.sums[j] - fit.totals.sums[j]) < unchanged,
            "the log densities have changed since the fit, which reads them in place; fit again");
  }
}

LOWVAR_INLINE void set_new_errors(const Fitted& fit, const ScaledSweep& swept,
                                  VectorEstimate& result) {
  const Sweep& s = swept.sums;
  const Index m = swept.units.size();
  require_unchanged(fit, s);
  const Matrix own = s.gram.bottomRightCorner(m, m);
  const TermSums terms{
      s.gram.topRightCorner(fit.measure.width(), m), own, own.diagonal(),
      [&](Index first, Index count) -> Matrix { return s.batch_sums.middleRows(first, count); }};
  Functionals(fit, terms).apply(Matrix::Identity(m, m), result);
  result.standard_error.array() *= swept.units.array();
}

LOWVAR_INLINE ScaledSweep RatioTerms::operator()(const Measure& measure,
                                                 const Tables& tables) const {
  return sweep_terms(measure, above.shape(measure, tables) - below.shape(measure, tables));
}

LOWVAR_INLINE Estimate log_ratio_of(const Solution& solution, const DensitySource& a,
                                    const DensitySource& b) {
  const Fitted& fit = solution.fit;
  if (std::holds_alternative<Index>(a) && std::holds_alternative<Index>(b)) {
    return combine_constants(solution,
                             ratio_weights(fit, std::get<Index>(a), std::get<Index>(b)))[0];
  }
  VectorEstimate result = blank_result(fit);
  Tables tables;
  const Weighed above = weigh(fit, a, tables, result);
  const Weighed below = weigh(fit, b, tables, result);
  result.value.setConstant(1, above.log_c - below.log_c);
  const RatioTerms terms{{}, above.weighting, below.weighting};
  set_new_errors(fit, run_pass(fit.measure, terms, tables), result);
  check_remainder(fit, 0, 1, result);
  check_rounding(fit, 0, 1, result);
  return result[0];
}

}  // namespace lowvar::detail
