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

/// The errors of some sums, one for each column, of variables with unit errors.
inline ErrorTerm combination(Matrix weights, const Matrix& correlation) {
  if (correlation.size() == 0) return ErrorTerm::of_rows(std::move(weights));
  const Vector norms = normalize_columns(weights);
  ErrorTerm term =
      ErrorTerm::of_covariance(product(weights.transpose(), product(correlation, weights)));
  // Correlations are rounded, which hides any cancellation of the errors beyond this.
  term.size = term.size.cwiseMax(std::sqrt(8 * epsilon)).cwiseProduct(norms);
  return term;
}

/// Unseen mass is a part of the luck of sampling, so it cancels between outputs where that does.
/// Each output's term is rough, and would leave a remainder. So a function's term is held to the
/// multiple of its sampling error that its arguments have.
inline void cancel_with_sampling(const VectorEstimate& source, const Matrix& changes,
                                 ErrorBudget& budget) {
  const auto unseen = budget.find(ErrorSource::unseen_mass);
  const auto sampling = budget.find(ErrorSource::sampling);
  if (unseen == budget.end() || sampling == budget.end()) return;
  const auto if_independent = [&](ErrorSource term, Index k) {
    const Eigen::ArrayXd sizes = error_size(source, term);
    return stable_norm(Vector((sizes > 0).select(
        sizes / source.standard_error.array() * changes.row(k).transpose().array(), 0)));
  };
  for (Index k = 0; k < changes.rows(); ++k) {
    const double left = sampling->second.size[k] / if_independent(ErrorSource::sampling, k);
    double& size = unseen->second.size[k];
    size = std::fmin(size, left * if_independent(ErrorSource::unseen_mass, k));
  }
}

LOWVAR_INLINE VectorEstimate propagate(const VectorEstimate& source, Vector value,
                                       const Matrix& changes) {
  Indices unbounded;
  for (Index k = 0; k < value.size(); ++k) {
    if (std::isnan(value[k])) refuse_nonfinite("the function of the estimate", value[k], k, 0);
    if (!std::isfinite(value[k]) || !Vector(changes.row(k)).allFinite()) unbounded.push_back(k);
  }
  if (length(unbounded) == value.size()) {
    require_finite(value, "the function of the estimate");
    require_finite(changes, "the derivative of the function of the estimate");
  }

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
  ErrorBudget budget;
  for (const auto& [name, term] : budget_of(source)) {
    const Vector shares = term.size.binaryExpr(
        source.standard_error,
        [](double part, double whole) { return part == whole ? 1 : part / whole; });
    Matrix directions = shares.asDiagonal() * changes.transpose();
    for (const Index k : unbounded) directions.col(k).setZero();
    ErrorTerm moved = combination(std::move(directions), term.correlation);
    if (budget.empty()) moved.size(unbounded).setConstant(infinity);
    if (budget.empty() || !moved.size.isZero(0)) budget[name] = std::move(moved);
  }
  cancel_with_sampling(source, changes, budget);
  set_budget(std::move(budget), result);
  if (!unbounded.empty()) report({cause::infinite_entry, {listed(unbounded)}}, result);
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

LOWVAR_INLINE Findings check_denominator(double value, double error) {
  constexpr double clear = 4;  // standard errors; nearer to 0, 1 / x is far from straight
  return std::abs(value) < clear * error ? cause::unstable_ratio : Findings();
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
  return detail::reported({detail::propagate(source, Vector::Constant(1, value), changes),
                           detail::check_denominator(below.value, below.standard_error)})[0];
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
  VectorEstimate result =
      propagate(source, value, weights.cwiseProduct(source.standard_error).transpose());
  result.coefficient = weights;
  const double disagreement = solver.inverse_quadratic_form(gaps);
  const double rank = real(solver.rank());
  const double degrees = source.degrees_of_freedom;
  if (degrees < infinity) {  // the weights are fitted too, as in a regression
    require(degrees > rank, "blending ", p, " estimates needs more than ", rank,
            " degrees of freedom, not ", degrees);
    scale_errors(Vector::Constant(1, std::sqrt((degrees + disagreement) / (degrees - rank))),
                 result);
    result.degrees_of_freedom = degrees - rank;
  }
  if (disagreement >
      rank * std::pow(critical_value(1 - false_alarms, result.degrees_of_freedom), 2)) {
    report(cause::estimates_disagree, result);
  }
  return result[0];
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
    std::map<std::string, double> terms = one.error_budget;
    if (terms.empty()) terms["total"] = one.standard_error;
    for (const auto& [source, size] : terms) {
      all.error_budget.try_emplace(source, Vector::Zero(p)).first->second[j] = size;
    }
    all.n += one.n;
    all.converged = all.converged && one.converged;
    all.degrees_of_freedom = std::min(all.degrees_of_freedom, one.degrees_of_freedom);
    detail::inherit(one.diagnostics, all);
    all.output_diagnostics.push_back(one.diagnostics);
    for (Index i = 0; i < j; ++i) {
      if (one.seed && one.seed == estimates[i].seed) {
        detail::report(detail::cause::shared_seed, all);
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
  inherit(all.diagnostics,
          result);  // a model may seem improbable only because its estimate is wrong
  return result;
}

}  // namespace lowvar
