#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/likelihood/fitting/covariance.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"

namespace lowvar::detail {

LOWVAR_INLINE TermSums combined_columns(const Fitted& fit, const PassSums& s,
                                        const Matrix& combinations, const Vector& centre) {
  const double n = real(fit.measure.rows());
  Matrix products = product(s.gram, combinations);
  products -= s.sums * centre.transpose();
  Matrix own = product(combinations.transpose(), products);
  const Vector sizes = own.diagonal().cwiseAbs() + n * centre.cwiseAbs2();
  own -= centre * (combinations.transpose() * s.sums - n * centre).transpose();
  return {products.topRows(fit.measure.width()), own, sizes,
          [&s, combinations](Index first, Index count) {
            return product(s.batch_sums.middleRows(first, count), combinations);
          }};
}

/// The samplers' proportions may change with time, so each row is centred at its sampler's mean,
/// which for sampler j is row j of the Gram matrix.
inline void add_joint_chain(const Fitted& fit, const TermSums& terms, const Matrix& adjustment,
                            ChainErrors& chains) {
  const Matrix& draws = fit.batch_draws;
  const Index samplers = draws.cols();
  Matrix sums = terms.in_batches(0, draws.rows()) + product(fit.totals.batch_sums, adjustment);
  if (samplers > 1) {
    sums -= product(draws, terms.with_columns.topRows(samplers) +
                               product(fit.totals.gram.topRows(samplers), adjustment));
  }
  chains.add({std::move(sums), draws * Vector::Ones(samplers)});
}

inline void add_chains(const Fitted& fit, const TermSums& terms, const Matrix& adjustment,
                       ChainErrors& chains) {
  Index first = 0;
  for (const Index j : sampled_columns(fit.measure.counts)) {
    const auto n = static_cast<Index>(fit.measure.counts[j]);
    const Index count = batches_in_chain(n);
    chains.add({terms.in_batches(first, count) +
                    product(fit.totals.batch_sums.middleRows(first, count), adjustment),
                batch_lengths(count, n)});
    first += count;
  }
}

LOWVAR_INLINE FunctionalCovariance::FunctionalCovariance(const Fitted& fit, const TermSums& terms)
    : correlated_(fit.options.correlated) {
  const Matrix cross_products = fit.unknowns.restrict_rows(terms.with_columns);
  const Matrix sensitivities = fit.jacobian.solve(cross_products);
  if (correlated_) {
    const Matrix adjustment = fit.unknowns.expand_rows(sensitivities, fit.measure.width());
    const auto add = fit.batch_draws.size() > 0 ? add_joint_chain : add_chains;
    add(fit, terms, adjustment, chains_);
  }
  if (correlated_ && !fit.findings.has(Code::poor_overlap)) return;
  covariance_ = product(cross_products.transpose(), sensitivities);
  sizes_ = terms.sizes + covariance_.diagonal().cwiseAbs();
  covariance_ += terms.own;
  covariance_ = Matrix(covariance_.selfadjointView<Eigen::Lower>());
}

LOWVAR_INLINE Analysis FunctionalCovariance::of(const Matrix& weights) const {
  Analysis result = correlated_ ? chains_.of(weights) : Analysis();
  if (covariance_.size() == 0) return result;
  Matrix covariance = product(weights.transpose(), product(covariance_, weights));
  for (Index m = 0; m < weights.cols(); ++m) {
    const double rounding = 16 * epsilon * weights.col(m).cwiseAbs2().dot(sizes_);
    if (covariance(m, m) < rounding) covariance(m, m) = 0;
  }
  ErrorTerm term = ErrorTerm::of_covariance(covariance);
  // At poor overlap the chains miss the draws that dominate the variance, so the error for
  // independent draws serves as a lower bound.
  if (correlated_) term.size = term.size.cwiseMax(result.estimate.standard_error);
  set_sampling_error(std::move(term), result.estimate);
  return result;
}

LOWVAR_INLINE FunctionalCovariance log_constant_errors(const Fitted& fit) {
  if (fit.pairwise) return FunctionalCovariance(fit.pairwise->all);
  const Index k = fit.measure.cols();
  Matrix combinations = Matrix::Identity(fit.measure.width(), k);
  if (fit.options.known_log_c.empty()) {
    const Vector centre = Vector::Constant(k, 1 / real(fit.measure.rows()));
    return {fit, combined_columns(fit, fit.totals, combinations, centre)};
  }
  for (Index j = 0; j < k; ++j) {
    if (fit.options.method == FitMethod::regression) {
      combinations(j, j) = std::exp(fit.measure.log_c[j] - fit.log_c[j]);
    }
    combinations(fit.parameters.reference, j) -= 1;
  }
  for (const auto& entry : fit.options.known_log_c) combinations.col(entry.first).setZero();
  return {fit, combined_columns(fit, fit.totals, combinations, Vector::Zero(k))};
}

LOWVAR_INLINE Analysis fitted_value(const Fitted& fit, Vector value, Analysis errors) {
  errors.estimate.value = std::move(value);
  errors.estimate.n = fit.measure.rows();
  errors.findings = fit.findings + errors.findings;
  return errors;
}

LOWVAR_INLINE void add_projection_bias(const Fitted& fit, const Vector& units, Analysis& result) {
  if (!fit.remainder) return;
  constexpr double negligible = 0.25;  // errors; such a bias costs under 1% of coverage
  constexpr double dominant = 4;       // standard errors; a larger bias is only roughly known
  const Eigen::ArrayXd errors = result.estimate.standard_error;
  Eigen::ArrayXd bias = *fit.remainder * units;
  bias = (errors > 0 && bias > negligible * errors).select(bias, 0);
  if ((bias > dominant * errors).any()) result.findings += cause::projection_bias;
  add_error(ErrorSource::estimator_bias, {bias}, result.estimate);
}

LOWVAR_INLINE double log_rounding(const Fitted& fit) {
  return fit.totals.roundoff *
         (fit.totals.magnitude / real(fit.measure.rows()) + largest_magnitude(fit.log_c));
}

LOWVAR_INLINE void add_log_rounding(const Fitted& fit, const Vector& units, Analysis& result) {
  const Eigen::ArrayXd errors = result.estimate.standard_error;
  const Vector rounding = (errors > 0 && errors < infinity).select(log_rounding(fit) * units, 0);
  add_error(ErrorSource::rounding, {rounding}, result.estimate);
  result.findings += check_log_rounding(rounding.maxCoeff());
}

}  // namespace lowvar::detail
