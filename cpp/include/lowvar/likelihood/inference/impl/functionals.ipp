#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/error/skewness.hpp"
#include "lowvar/likelihood/inference/functionals.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void ScaledSums::merge(ScaledSums later) {
  const Vector both =
      units.binaryExpr(later.units, [](double a, double b) { return std::hypot(a, b); });
  rescale(both);
  later.rescale(both);
  sums.merge(later.sums);
  for (Index j = 0; j < units.size(); ++j) extremes[j].merge(later.extremes[j]);
}

LOWVAR_INLINE void ScaledSums::rescale(const Vector& new_units) {
  const Index m = units.size();
  const Vector factors = (new_units.array() > 0).select(units.cwiseQuotient(new_units), 0);
  sums.gram.rightCols(m) *= factors.asDiagonal();
  sums.gram.bottomRows(m) = factors.asDiagonal() * sums.gram.bottomRows(m);
  sums.batch_sums *= factors.asDiagonal();
  units = new_units;
}

LOWVAR_INLINE ScaledSums sum_terms(const Measure& measure, Matrix terms) {
  ScaledSums result;
  for (const auto& column : terms.colwise()) result.extremes.push_back(extremes_of(column));
  result.units = normalize_columns(terms);
  SumsRequest request = without_products(measure);
  request.batched = measure.batching.count > 0;
  request.extra = terms.cols();
  request.fill_extra = [&](const Tile& tile, MatrixRef out) {
    out = terms.middleRows(tile.row, tile.rows);
  };
  result.sums = sum_over_draws(measure, request);
  return result;
}

LOWVAR_INLINE void require_unchanged(const Fitted& fit, const PassSums& again) {
  constexpr double tolerance = 1e-6;  // in a column's sum: above rounding, below any real change
  for (const Index j : sampled_columns(fit.measure.counts)) {
    require(again.positive && std::abs(again.sums[j] - fit.totals.sums[j]) < tolerance,
            "the log densities have changed since the fit, which reads them in place; fit again");
  }
}

inline void allow_for_skewness(const Vector& skewness, VectorEstimate& result) {
  const Eigen::ArrayXd errors = error_size(result, ErrorSource::sampling);
  const Vector sizes =
      (errors < infinity).select(errors * skewness.unaryExpr(&allowance_for_skewness).array(), 0);
  add_error(ErrorSource::unseen_mass, {sizes, result.correlation}, result);
}

LOWVAR_INLINE Analysis errors_of_terms(const Fitted& fit, const ScaledSums& scaled) {
  const PassSums& s = scaled.sums;
  const Index m = scaled.units.size();
  require_unchanged(fit, s);
  const Matrix own = s.gram.bottomRightCorner(m, m);
  const TermSums terms{
      s.gram.topRightCorner(fit.measure.width(), m), own, own.diagonal(),
      [&](Index first, Index count) -> Matrix { return s.batch_sums.middleRows(first, count); }};
  Analysis errors = FunctionalCovariance(fit, terms).of(Matrix::Identity(m, m));
  scale_errors(scaled.units, errors.estimate);
  Vector skewness = Vector::Zero(m);
  for (Index j = 0; j < length(scaled.extremes); ++j) {
    skewness[j] = skewness_of_sum(scaled.extremes[j], scaled.units[j]);
  }
  allow_for_skewness(skewness, errors.estimate);
  return errors;
}

LOWVAR_INLINE ScaledSums RatioErrorsPass::operator()(const Measure& measure,
                                                     const Tables& tables) const {
  return sum_terms(measure,
                   above.base_weights(measure, tables) - below.base_weights(measure, tables));
}

LOWVAR_INLINE PowerSums RatioSkewnessPass::operator()(const Measure& measure,
                                                      const Tables& tables) const {
  const auto weights = [&](Index j) {
    return Weighting{true, j, measure.log_c[j]}.base_weights(measure, tables);
  };
  const Eigen::ArrayXd terms = weights(above) - weights(below);
  return {terms.square().sum(), terms.cube().sum()};
}

/// The weights of a column with draws of its own are bounded, so only the others can be skewed.
inline Estimate log_ratio_of_columns(const Solution& solution, Index a, Index b) {
  const Fitted& fit = solution.fit;
  Analysis result = combine_constants(solution, ratio_weights(fit, a, b));
  if (!fit.pairwise && (fit.measure.counts[a] == 0 || fit.measure.counts[b] == 0)) {
    const PowerSums sums = run_pass(fit.measure, RatioSkewnessPass{{}, a, b});
    allow_for_skewness(Vector::Constant(1, sums.cubes / std::pow(sums.squares, 1.5)),
                       result.estimate);
  }
  return reported(std::move(result))[0];
}

LOWVAR_INLINE Estimate log_ratio_of(const Solution& solution, const DensitySource& a,
                                    const DensitySource& b) {
  const Fitted& fit = solution.fit;
  if (std::holds_alternative<Index>(a) && std::holds_alternative<Index>(b)) {
    return log_ratio_of_columns(solution, std::get<Index>(a), std::get<Index>(b));
  }
  Tables tables;
  const NormalizedDensity above = normalize_density(fit, a, tables);
  const NormalizedDensity below = normalize_density(fit, b, tables);
  const RatioErrorsPass terms{{}, above.weighting, below.weighting};
  Analysis result = fitted_value(fit, Vector::Constant(1, above.log_c - below.log_c),
                                 errors_of_terms(fit, run_pass(fit.measure, terms, tables)));
  result.estimate.effective_sample_size = std::min(above.effective_size, below.effective_size);
  result.findings += above.findings + below.findings;
  add_projection_bias(fit, Vector::Ones(1), result);
  add_log_rounding(fit, Vector::Ones(1), result);
  return reported(std::move(result))[0];
}

}  // namespace lowvar::detail
