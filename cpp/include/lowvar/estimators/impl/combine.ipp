#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/combine.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE VectorEstimate propagate(const VectorEstimate& source, Vector value,
                                       const Matrix& changes) {
  Matrix directions = changes.transpose();
  Indices unbounded;
  for (Index k = 0; k < value.size(); ++k) {
    if (std::isnan(value[k])) refuse_infinite("the function of the estimate", value[k], k, 0);
    if (!std::isfinite(value[k]) || !directions.col(k).allFinite()) unbounded.push_back(k);
  }
  if (length(unbounded) == value.size()) {
    require_finite(value, "the function of the estimate");
    require_finite(changes, "the derivative of the function of the estimate");
  }
  for (const Index k : unbounded) directions.col(k).setZero();
  VectorEstimate result;
  static_cast<Provenance&>(result) = source;
  result.bounds.reset();
  result.checkpoint.clear();
  Indices used;  // an exact output has no change to show whether it was used
  for (Index j = 0; j < source.size(); ++j) {
    if (source.standard_error[j] == 0 || !changes.col(j).isZero(0)) used.push_back(j);
  }
  result.diagnostics = diagnostics_of(used, source.diagnostics, source.output_diagnostics);
  result.value = std::move(value);
  const Vector sizes = normalize_columns(directions);
  set_covariance(result, product(directions.transpose(), product(source.correlation, directions)));
  // Correlations are rounded, which hides any cancellation of the errors beyond this.
  const double least = std::sqrt(8 * epsilon);
  result.standard_error = result.standard_error.cwiseMax(least).cwiseProduct(sizes);
  for (const Index k : unbounded) result.standard_error[k] = infinity;
  if (!unbounded.empty()) {
    warn(result, "infinite_entry",
         text("the value or the slope of the function is infinite in the entries ",
              listed(unbounded), ", so their errors are too"));
  }
  return result;
}

/// The step of a central difference: within the error, over which f is taken to be straight, and
/// yet long enough beside the value for the difference to keep its digits.
inline double difference_step(double value, double error) {
  const double size = std::abs(value);
  return std::max(1e-3 * error, std::min(1e-6 * size, std::max(error, 1e-9 * size)));
}

LOWVAR_INLINE VectorEstimate apply_smooth(const VectorEstimate& source,
                                          const std::function<Vector(const Vector&)>& f) {
  const Vector centre = f(source.value);
  Matrix changes = Matrix::Zero(centre.size(), source.size());
  for (Index j = 0; j < source.size(); ++j) {
    const double error = source.standard_error[j];
    if (error == 0) continue;
    const double step = difference_step(source.value[j], error);
    Vector above = source.value;
    Vector below = source.value;
    // Of an entry with an infinite error, ask only which results depend on it.
    above[j] = error < infinity ? above[j] + step : 2;
    below[j] = error < infinity ? below[j] - step : 1;
    const Vector high = f(above);
    const Vector low = f(below);
    require(high.size() == centre.size() && low.size() == centre.size(),
            "the function must always return ", centre.size(), " values");
    for (Index k = 0; k < centre.size(); ++k) {
      if (high[k] != low[k]) changes(k, j) = (high[k] - low[k]) * (error / (above[j] - below[j]));
    }
  }
  return propagate(source, centre, changes);
}

LOWVAR_INLINE void warn_of_denominator(Provenance& result, const Estimate& denominator) {
  constexpr double clear = 4;  // standard errors; nearer to 0, 1 / x is far from straight
  if (std::abs(denominator.value) < clear * denominator.standard_error) {
    warn(result, "unstable_ratio",
         "the denominator is within 4 standard errors of 0, so the error of the ratio is not "
         "reliable");
  }
}

}  // namespace detail

LOWVAR_INLINE Estimate ratio(const VectorEstimate& source, Index numerator, Index denominator) {
  const Estimate above = source[numerator];
  const Estimate below = source[denominator];
  detail::require(below.value != 0, "the denominator of the ratio is 0");
  const double value = above.value / below.value;
  Matrix changes = Matrix::Zero(1, source.size());
  changes(0, numerator) += above.standard_error / below.value;
  changes(0, denominator) -= value * (below.standard_error / below.value);
  Estimate result = detail::propagate(source, Vector::Constant(1, value), changes)[0];
  detail::warn_of_denominator(result, below);
  return result;
}

LOWVAR_INLINE Estimate blend(const VectorEstimate& source) {
  using namespace detail;
  constexpr double redundancy = 1e-10;  // an estimate that repeats others, but for rounding
  constexpr double false_alarms = 1e-5;
  const Index p = source.size();
  Index best = 0;
  source.standard_error.minCoeff(&best);
  // The differences from the best one are control variates with mean 0.
  const double unit = std::max(stable_norm(source.standard_error), 1e-300);
  const Vector errors = source.standard_error / unit;
  const Matrix covariance = source.correlation.cwiseProduct(outer_square(errors));
  const Vector with_best = covariance(best, best) - covariance.col(best).array();
  Matrix among(p, p);
  for (Index j = 0; j < p; ++j) {
    for (Index i = 0; i < p; ++i) {
      among(i, j) = covariance(i, j) - covariance(i, best) + with_best[j];
    }
    if (among(j, j) < redundancy * covariance(best, best)) among(j, j) = 0;
  }
  const Vector gaps = (source.value.array() - source.value[best]) / unit;
  const SymmetricSolver solver(among, independent_variables(among, redundancy));
  Vector weights = solver.solve(with_best);
  const Vector value = Vector::Constant(1, source.value[best] + unit * weights.dot(gaps));
  weights[best] += 1 - weights.sum();
  Estimate result =
      propagate(source, value, weights.cwiseProduct(source.standard_error).transpose())[0];
  result.coefficient = weights;
  const double disagreement = solver.squared_size(gaps);
  const double rank = real(solver.rank());
  const double degrees = source.degrees_of_freedom;
  if (degrees < infinity) {  // the weights are fitted too, as in a regression
    require(degrees > rank, "blending ", p, " estimates needs more than ", rank,
            " degrees of freedom, not ", degrees);
    result.standard_error *= std::sqrt((degrees + disagreement) / (degrees - rank));
    result.degrees_of_freedom = degrees - rank;
  }
  if (disagreement >
      rank * std::pow(critical_value(1 - false_alarms, result.degrees_of_freedom), 2)) {
    warn(result, "estimates_disagree",
         "the estimates differ by many standard errors, so they are not all unbiased for one "
         "quantity");
  }
  return result;
}

LOWVAR_INLINE VectorEstimate stack(const std::vector<Estimate>& estimates) {
  const Index p = detail::length(estimates);
  detail::require(p > 0, "estimates must hold at least one estimate");
  VectorEstimate all;
  all.value.resize(p);
  all.standard_error.resize(p);
  all.correlation = Matrix::Identity(p, p);
  for (Index j = 0; j < p; ++j) {
    const Estimate& one = estimates[j];
    all.value[j] = one.value;
    all.standard_error[j] = one.standard_error;
    all.n += one.n;
    all.converged = all.converged && one.converged;
    all.degrees_of_freedom = std::min(all.degrees_of_freedom, one.degrees_of_freedom);
    detail::inherit_warnings(all, one.diagnostics);
    all.output_diagnostics.push_back(one.diagnostics);
    for (Index i = 0; i < j; ++i) {
      if (one.seed && one.seed == estimates[i].seed) {
        detail::warn(
            all, "shared_seed",
            "two estimates share a seed, so they may not be independent; give each its own");
      }
    }
  }
  return all;
}

LOWVAR_INLINE Estimate log_bayes_factor(const Estimate& a, const Estimate& b) {
  const VectorEstimate both = stack({a, b});
  Matrix changes(1, 2);
  changes << a.standard_error, -b.standard_error;
  return detail::propagate(both, Vector::Constant(1, a.value - b.value), changes)[0];
}

LOWVAR_INLINE VectorEstimate model_probabilities(const std::vector<Estimate>& log_likelihoods,
                                                 const Vector& prior) {
  using namespace detail;
  const Index count = length(log_likelihoods);
  require(count >= 2, "there must be at least 2 models, not ", count);
  require_columns(count, "models");
  const VectorEstimate all = stack(log_likelihoods);
  require_finite(all.value, "the log marginal likelihoods");
  const Vector weights = prior.size() > 0 ? prior : Vector::Ones(count);
  require(weights.size() == count && weights.allFinite() && weights.minCoeff() >= 0 &&
              weights.maxCoeff() > 0,
          "prior must hold a finite weight of at least 0 for each of the ", count,
          " models, and one that is positive, not ", listed(weights));
  const Vector logs = (all.value.array() - all.value.maxCoeff()) + weights.array().log();
  const Vector p = exp_or_zero(logs.array() - log_sum_exp(logs));
  // dp_a / dlog m_b = p_a (delta_ab - p_b). Each row sums to 0, which keeps the digits of 1 - p_a.
  Matrix slopes = -outer_square(p);
  for (Index a = 0; a < count; ++a) {
    slopes(a, a) = 0;
    slopes(a, a) = -slopes.col(a).sum();
  }
  VectorEstimate result = propagate(all, p, slopes * all.standard_error.asDiagonal());
  inherit_warnings(result, all.diagnostics);  // a model may seem hopeless because of its doubt
  return result;
}

}  // namespace lowvar
