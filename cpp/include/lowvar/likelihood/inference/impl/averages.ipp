#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/likelihood/inference/averages.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void ValueSums::merge(ValueSums later) {
  if (later.max_weight > max_weight) std::swap(*this, later);
  if (later.mass != 0) offset += later.offset + later.mass * (later.origin - origin);
  mass += later.mass;
  for (Index j = 0; j < origin.size(); ++j) extremes[j].merge(later.extremes[j]);
}

/// Returns a checked copy of the values, and records their extremes and precision in `sums`.
inline Matrix read_values(const Measure& measure, const Tables& tables, ValueSums& sums) {
  const StridedArray array = tables[0].chunk(0);
  Matrix values = array.copy();
  require_finite(values, "values", measure.first_row);
  for (const auto& column : values.colwise()) sums.extremes.push_back(extremes_of(column));
  sums.roundoff = array.roundoff();
  return values;
}

LOWVAR_INLINE ValueSums ExpectationPass::operator()(const Measure& measure,
                                                    const Tables& tables) const {
  ValueSums sums;
  const Matrix values = read_values(measure, tables, sums);
  const Vector w = with_factors(measure, under.base_weights(measure, tables));
  Index row = 0;
  sums.max_weight = w.maxCoeff(&row);
  sums.mass = w.sum();
  sums.origin = values.row(row);
  sums.offset.resize(values.cols());
  for (Index j = 0; j < values.cols(); ++j) {
    poll_before_pass(values.size());
    sums.offset[j] = ((values.col(j).array() - sums.origin[j]) * w.array()).sum();
  }
  return sums;
}

LOWVAR_INLINE ScaledSums ExpectationErrorsPass::operator()(const Measure& measure,
                                                           const Tables& tables) const {
  Matrix terms = tables[0].chunk(0).copy();
  const Vector base_weights = under.base_weights(measure, tables);
  for (Index j = 0; j < terms.cols(); ++j) {
    poll_before_pass(terms.size());
    terms.col(j) = ((terms.col(j).array() - origin[j]) - offset[j]) * base_weights.array();
  }
  return sum_terms(measure, std::move(terms));
}

/// f_i / D_i, where D alone may overflow.
inline Matrix over_mixture(const Measure& measure, Matrix values) {
  for (auto x : values.colwise()) {
    for (Index i = 0; i < x.size(); ++i) {
      if (i % 65536 == 0) poll_interrupt();
      x[i] = std::copysign(std::exp(std::log(std::abs(x[i])) - measure.log_mixture[i]), x[i]);
    }
  }
  return values;
}

LOWVAR_INLINE ValueSums IntegralPass::operator()(const Measure& measure,
                                                 const Tables& tables) const {
  ValueSums sums;
  const Matrix terms = over_mixture(measure, read_values(measure, tables, sums));
  sums.mass = 1;
  sums.origin.setZero(terms.cols());
  sums.offset = terms.transpose() * with_factors(measure, Vector::Ones(terms.rows()));
  return sums;
}

LOWVAR_INLINE ScaledSums IntegralErrorsPass::operator()(const Measure& measure,
                                                        const Tables& tables) const {
  Matrix terms = over_mixture(measure, tables[0].chunk(0).copy());
  terms.noalias() -= reference.base_weights(measure, tables) * integrals.transpose();
  return sum_terms(measure, std::move(terms));
}

inline void check_value_shape(const Fitted& fit, const ChunkedArray& values) {
  require(values.rows() == fit.measure.rows() && values.cols > 0,
          "values must have a row for each of the ", fit.measure.rows(), " draws, not shape (",
          values.rows(), ", ", values.cols, ")");
  require_columns(values.cols, "columns of values");
}

/// `degenerate(j)` tells whether output j's terms are all 0, and so give no estimate of its error.
inline VectorEstimate average_with_errors(const Fitted& fit, const NormalizedDensity& density,
                                          const ValueSums& values, const ScaledSums& terms,
                                          const std::function<bool(Index)>& degenerate) {
  Analysis result = fitted_value(fit, values.origin + values.offset, errors_of_terms(fit, terms));
  result.estimate.effective_sample_size = density.effective_size;
  add_relative_rounding(values.roundoff, result.estimate);
  // Low-precision weights cause a bias that cannot be estimated, so there is only a warning.
  result.findings += density.findings + check_log_rounding(log_rounding(fit));
  const Index m = values.offset.size();
  // The function may be 0 on most of the density, so the tail test starts further out.
  const double bulk = density.effective_size / 8;
  for (Index j = 0; j < m; ++j) {
    Findings own = check_rare_event(values.extremes[j], real(fit.measure.rows()));
    if (degenerate(j)) own += cause::equal_values;
    if (!density.findings.has(Code::heavy_tail)) {
      own += check_weighted_values(terms.extremes[j], fit.measure.rows(), bulk,
                                   m > 1 ? text("output ", j) : "the function");
    }
    result.findings += own.about(j);
  }
  return reported(std::move(result));
}

LOWVAR_INLINE VectorEstimate expectations_of(const Fitted& fit, const ChunkedArray& values,
                                             const DensitySource& density) {
  check_value_shape(fit, values);
  Tables tables{values};
  const NormalizedDensity normalized = normalize_density(fit, density, tables);
  const Weighting& under = normalized.weighting;
  const ValueSums sums = run_pass(fit.measure, ExpectationPass{{}, under}, tables);
  const ScaledSums terms =
      run_pass(fit.measure, ExpectationErrorsPass{{}, under, sums.origin, sums.offset}, tables);
  // A constant has an exact mean, but all zeros may be a rare event that no draw hit.
  const auto degenerate = [&](Index j) { return sums.origin[j] == 0 && terms.units[j] == 0; };
  return average_with_errors(fit, normalized, sums, terms, degenerate);
}

LOWVAR_INLINE VectorEstimate integrals_of(const Fitted& fit, const ChunkedArray& values) {
  check_value_shape(fit, values);
  Tables tables{values};
  const NormalizedDensity reference = normalize_density(fit, fit.parameters.reference, tables);
  const ValueSums sums = run_pass(fit.measure, IntegralPass{}, tables);
  require(sums.offset.allFinite(),
          "the integral overflows; use log_ratio with the logarithm of the values");
  const ScaledSums terms =
      run_pass(fit.measure, IntegralErrorsPass{{}, reference.weighting, sums.offset}, tables);
  const auto degenerate = [&](Index j) {
    return terms.units[j] <= 1e-13 * std::abs(sums.offset[j]) / std::sqrt(real(fit.measure.rows()));
  };
  return average_with_errors(fit, reference, sums, terms, degenerate);
}

}  // namespace lowvar::detail
