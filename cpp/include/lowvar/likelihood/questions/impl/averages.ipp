#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/likelihood/questions/averages.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void ValueSums::merge(ValueSums later) {
  if (later.heaviest > heaviest) std::swap(*this, later);
  if (later.mass != 0) offset += later.offset + later.mass * (later.origin - origin);
  mass += later.mass;
  for (Index j = 0; j < origin.size(); ++j) extremes[j].merge(later.extremes[j]);
}

/// A copy of the values, which are checked. Starts their sums.
inline Matrix read_values(const Measure& measure, const Tables& tables, ValueSums& sums) {
  const StridedArray array = tables[0].chunk(0);
  Matrix values = array.copy();
  require_finite(values, "values", measure.first_row);
  for (const auto& column : values.colwise()) sums.extremes.push_back(extremes_of(column));
  sums.roundoff = array.roundoff();
  return values;
}

LOWVAR_INLINE ValueSums Averaging::operator()(const Measure& measure, const Tables& tables) const {
  ValueSums sums;
  const Matrix values = read_values(measure, tables, sums);
  const Vector w = with_factors(measure, under.shape(measure, tables));
  Index row = 0;
  sums.heaviest = w.maxCoeff(&row);
  sums.mass = w.sum();
  sums.origin = values.row(row);
  sums.offset.resize(values.cols());
  for (Index j = 0; j < values.cols(); ++j) {
    poll_before_pass(values.size());
    sums.offset[j] = ((values.col(j).array() - sums.origin[j]) * w.array()).sum();
  }
  return sums;
}

LOWVAR_INLINE ScaledSweep AverageTerms::operator()(const Measure& measure,
                                                   const Tables& tables) const {
  Matrix terms = tables[0].chunk(0).copy();
  const Vector shape = under.shape(measure, tables);
  for (Index j = 0; j < terms.cols(); ++j) {
    poll_before_pass(terms.size());
    terms.col(j) = ((terms.col(j).array() - origin[j]) - offset[j]) * shape.array();
  }
  return sweep_terms(measure, std::move(terms));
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

LOWVAR_INLINE ValueSums Integrating::operator()(const Measure& measure,
                                                const Tables& tables) const {
  ValueSums sums;
  const Matrix terms = over_mixture(measure, read_values(measure, tables, sums));
  sums.mass = 1;
  sums.origin.setZero(terms.cols());
  sums.offset = terms.transpose() * with_factors(measure, Vector::Ones(terms.rows()));
  return sums;
}

LOWVAR_INLINE ScaledSweep IntegralTerms::operator()(const Measure& measure,
                                                    const Tables& tables) const {
  Matrix terms = over_mixture(measure, tables[0].chunk(0).copy());
  terms.noalias() -= reference.shape(measure, tables) * integrals.transpose();
  return sweep_terms(measure, std::move(terms));
}

inline void check_value_shape(const Fitted& fit, const ChunkedArray& values) {
  require(values.rows() == fit.measure.rows() && values.cols > 0,
          "values must have a row for each of the ", fit.measure.rows(), " draws, not shape (",
          values.rows(), ", ", values.cols, ")");
  require_columns(values.cols, "columns of values");
}

/// Sets the errors and the warnings. An output is `flat` if its terms say nothing of its error.
inline void conclude_values(const Fitted& fit, const ValueSums& values, const ScaledSweep& terms,
                            const std::function<bool(Index)>& flat, VectorEstimate& result) {
  const Index m = result.size();
  // A function may live on a small part of the density, so its tail is looked for further out.
  const double bulk = result.effective_sample_size / 8;
  const bool weights_are_heavy = result.has_diagnostic("heavy_tail");  // then for every output
  for (Index j = 0; j < m; ++j) {
    Provenance doubts;
    warn_of_rare_event(values.extremes[j], real(fit.measure.rows()), doubts, values_of(j, m));
    if (flat(j)) warn_of_equal_values(doubts, values_of(j, m));
    if (!weights_are_heavy) {
      diagnose_weights(terms.extremes[j], fit.measure.rows(), bulk,
                       m > 1 ? text("output ", j) : "the function", doubts);
    }
    attribute(doubts, j, result);
  }
  set_new_errors(fit, terms, result);
  respect_rounding(values.roundoff, result);
  double unused = 0;  // coarse weights have a bias that no error bar measures, so only warn
  respect_log_rounding(log_rounding(fit), unused, result);
}

LOWVAR_INLINE VectorEstimate expectations_of(const Fitted& fit, const ChunkedArray& values,
                                             const DensitySource& density) {
  VectorEstimate result = blank_result(fit);
  check_value_shape(fit, values);
  Tables tables{values};
  const Weighting under = weigh(fit, density, tables, result).weighting;
  const ValueSums sums = run_pass(fit.measure, Averaging{{}, under}, tables);
  result.value = sums.origin + sums.offset;
  const ScaledSweep terms =
      run_pass(fit.measure, AverageTerms{{}, under, sums.origin, sums.offset}, tables);
  // A constant is its own mean, but zeros may be an event that no draw met.
  const auto flat = [&](Index j) { return sums.origin[j] == 0 && terms.units[j] == 0; };
  conclude_values(fit, sums, terms, flat, result);
  return result;
}

LOWVAR_INLINE VectorEstimate integrals_of(const Fitted& fit, const ChunkedArray& values) {
  VectorEstimate result = blank_result(fit);
  check_value_shape(fit, values);
  Tables tables{values};
  const Weighting reference = weigh(fit, fit.anchors.reference, tables, result).weighting;
  const ValueSums sums = run_pass(fit.measure, Integrating{}, tables);
  result.value = sums.offset;
  require(result.value.allFinite(),
          "the integral overflows; use log_ratio with the logarithm of the values");
  const ScaledSweep terms =
      run_pass(fit.measure, IntegralTerms{{}, reference, result.value}, tables);
  const auto flat = [&](Index j) {
    return terms.units[j] <= 1e-13 * std::abs(sums.offset[j]) / std::sqrt(real(fit.measure.rows()));
  };
  conclude_values(fit, sums, terms, flat, result);
  return result;
}

}  // namespace lowvar::detail
