// New estimates from old: the delta method, and blends.
#pragma once

#include "lowvar/core/symmetric.hpp"
#include "lowvar/estimators/result.hpp"

namespace lowvar {
namespace detail {

/// The estimate `value`, which moves by column j of `changes` for one standard error of source[j].
inline VectorEstimate propagate(const VectorEstimate& source, Vector value, const Matrix& changes) {
  require_finite(value, "the function of the estimate");
  require_finite(changes, "the derivative of the function of the estimate");
  VectorEstimate result;
  static_cast<Provenance&>(result) = source;
  result.checkpoint.clear();
  result.value = std::move(value);
  Matrix scaled = transposed(changes);
  Vector sizes(scaled.cols());
  for (Index k = 0; k < scaled.cols(); ++k) {
    sizes[k] = std::max(norm(column(scaled, k), scaled.rows()), 1e-300);
    scale(column(scaled, k), 1 / sizes[k], scaled.rows());
  }
  set_covariance(result, cross(scaled, product(source.correlation, scaled)));
  // Correlations are rounded, which hides any cancellation of the errors beyond this.
  for (Index k = 0; k < sizes.size(); ++k) {
    const double floor = sizes[k] > 1e-300 ? std::sqrt(8 * epsilon) : 0;
    result.standard_error[k] = std::max(result.standard_error[k], floor) * sizes[k];
  }
  return result;
}

inline VectorEstimate apply_smooth(const VectorEstimate& source,
                                   const std::function<Vector(const Vector&)>& f) {
  const Vector centre = f(source.value);
  Matrix changes = zeros(centre.size(), source.size());
  for (Index j = 0; j < source.size(); ++j) {
    const double error = source.standard_error[j];
    if (error == 0) continue;
    const double step =
        std::max(1e-3 * error, std::min(1e-6 * std::abs(source.value[j]),
                                        std::max(error, 1e-9 * std::abs(source.value[j]))));
    Vector above = source.value;
    Vector below = source.value;
    above[j] += step;
    below[j] -= step;
    const Vector high = f(above);
    const Vector low = f(below);
    require(high.size() == centre.size() && low.size() == centre.size(),
            "the function must always return ", centre.size(), " values");
    for (Index k = 0; k < centre.size(); ++k) {
      changes(k, j) = (high[k] - low[k]) * (error / (above[j] - below[j]));
    }
  }
  return propagate(source, centre, changes);
}

inline void warn_of_denominator(Provenance& result, const Estimate& denominator) {
  if (std::abs(denominator.value) < 4 * denominator.standard_error) {
    warn(result, "unstable_ratio",
         "the denominator is within 4 standard errors of 0, so the error of the ratio is not "
         "reliable");
  }
}

}  // namespace detail

/// A smooth function of the estimates, by the delta method. `f` takes a Vector and returns a
/// number, which gives an Estimate, or a Vector.
template <class F>
auto apply(const VectorEstimate& source, F f) {
  if constexpr (std::is_arithmetic_v<std::invoke_result_t<F&, const Vector&>>) {
    return detail::apply_smooth(source,
                                [&](const Vector& x) { return detail::filled(1, f(x)); })[0];
  } else {
    return detail::apply_smooth(source, f);
  }
}

inline Estimate ratio(const VectorEstimate& source, Index numerator = 0, Index denominator = 1) {
  const Estimate above = source[numerator];
  const Estimate below = source[denominator];
  detail::require(below.value != 0, "the denominator of the ratio is 0");
  const double value = above.value / below.value;
  Matrix changes = detail::zeros(1, source.size());
  changes(0, numerator) += above.standard_error / below.value;
  changes(0, denominator) -= value * (below.standard_error / below.value);
  Estimate result = detail::propagate(source, detail::filled(1, value), changes)[0];
  detail::warn_of_denominator(result, below);
  return result;
}

/// The least-variance linear blend of unbiased estimates of one quantity. `coefficient` holds the
/// weights.
inline Estimate blend(const VectorEstimate& source) {
  using namespace detail;
  const Index p = source.size();
  Index best = 0;
  for (Index j = 1; j < p; ++j) {
    best = source.standard_error[j] < source.standard_error[best] ? j : best;
  }
  // The differences from the best one are control variates with mean 0.
  const Vector errors = source.standard_error;
  const double unit = std::max(norm(errors), 1e-300);
  const auto covariance = [&](Index i, Index j) {
    return source.correlation(i, j) * (errors[i] / unit) * (errors[j] / unit);
  };
  Matrix among(p, p);
  Matrix with_best(p, 2);
  for (Index j = 0; j < p; ++j) {
    with_best(j, 0) = covariance(best, best) - covariance(j, best);
    with_best(j, 1) = (source.value[j] - source.value[best]) / unit;
    for (Index i = 0; i < p; ++i) {
      among(i, j) = (covariance(i, j) - covariance(i, best)) + with_best(j, 0);
    }
  }
  const SymmetricSolver solver(among, 1e-10);
  const Matrix solved = solver.solve(with_best);
  Vector weights = col_of(solved, 0).vector();
  double rank = 0;
  for (Index j = 0; j < p; ++j) rank += solver.pivot(j) != 0 ? 1 : 0;
  const double value = source.value[best] + unit * dot(weights.data(), column(with_best, 1), p);
  weights[best] += 1 - sum(weights.data(), p);
  Matrix changes(1, p);
  for (Index j = 0; j < p; ++j) changes(0, j) = weights[j] * errors[j];
  Estimate result = propagate(source, filled(1, value), changes)[0];
  result.coefficient = weights;
  const double disagreement = dot(column(solved, 1), column(with_best, 1), p);
  const double degrees = source.degrees_of_freedom;
  if (degrees < infinity) {  // the weights are fitted too, as in a regression
    require(degrees > rank, "blending ", p, " estimates needs more than ", rank,
            " degrees of freedom, not ", degrees);
    result.standard_error *= std::sqrt((degrees + disagreement) / (degrees - rank));
    result.degrees_of_freedom = degrees - rank;
  }
  if (disagreement > rank * std::pow(critical_value(1 - 1e-5, result.degrees_of_freedom), 2)) {
    warn(result, "estimates_disagree",
         "the estimates differ by many standard errors, so they are not all unbiased for one "
         "quantity");
  }
  return result;
}

/// Independent estimates as one vector, to which `apply`, `ratio` and `blend` then apply.
inline VectorEstimate stack(const std::vector<Estimate>& estimates) {
  const Index p = detail::length(estimates);
  detail::require(p > 0, "estimates must hold at least one estimate");
  VectorEstimate all;
  all.value.resize(p);
  all.standard_error.resize(p);
  all.correlation = detail::identity_matrix(p, p);
  for (Index j = 0; j < p; ++j) {
    const Estimate& one = estimates[j];
    all.value[j] = one.value;
    all.standard_error[j] = one.standard_error;
    all.n += one.n;
    all.converged = all.converged && one.converged;
    all.degrees_of_freedom = std::min(all.degrees_of_freedom, one.degrees_of_freedom);
    detail::inherit_warnings(all, one.diagnostics);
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

/// log(a / b) from two independent log marginal likelihoods.
inline Estimate log_bayes_factor(const Estimate& a, const Estimate& b) {
  const VectorEstimate both = stack({a, b});
  Matrix changes(1, 2);
  changes << a.standard_error, -b.standard_error;
  return detail::propagate(both, detail::filled(1, a.value - b.value), changes)[0];
}

}  // namespace lowvar
