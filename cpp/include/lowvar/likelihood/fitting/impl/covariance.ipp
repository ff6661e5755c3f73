#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/likelihood/fitting/covariance.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"

namespace lowvar::detail {

LOWVAR_INLINE TermSums combined_columns(const Fitted& fit, const Sweep& s,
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

/// Adds a chain for each sampler, given the sums over any of the `chain_batches`.
inline void add_each_chain(const Vector& counts, ChainErrors& chains,
                           const std::function<Matrix(Index first, Index count)>& in_batches) {
  Index first = 0;
  for (const Index j : sampled_columns(counts)) {
    const auto n = static_cast<Index>(counts[j]);
    const Index count = batches_in_chain(n);
    chains.add({in_batches(first, count), batch_lengths(count, n)});
    first += count;
  }
}

LOWVAR_INLINE Functionals::Functionals(const Fitted& fit, const TermSums& terms)
    : correlated_(fit.options.correlated) {
  const Matrix pulls = fit.unknowns.pick(terms.with_columns);
  const Matrix responses = fit.slope.solve(pulls);
  if (correlated_) {
    const Matrix through_fit = fit.unknowns.spread(responses, fit.measure.width());
    if (fit.batch_draws.size() > 0) {
      add_joint_chain(fit, terms, through_fit);
    } else {
      add_chains(fit, terms, through_fit);
    }
  }
  if (correlated_ && !fit.provenance.has_diagnostic("poor_overlap")) return;
  covariance_ = product(pulls.transpose(), responses);
  sizes_ = terms.sizes + covariance_.diagonal().cwiseAbs();
  covariance_ += terms.own;
  covariance_ = Matrix(covariance_.selfadjointView<Eigen::Lower>());
}

LOWVAR_INLINE void Functionals::apply(const Matrix& weights, VectorEstimate& result) const {
  if (correlated_) chains_.apply(weights, result);
  if (covariance_.size() == 0) return;
  const Vector seen = correlated_ ? result.standard_error : Vector();
  Matrix covariance = product(weights.transpose(), product(covariance_, weights));
  for (Index m = 0; m < weights.cols(); ++m) {
    const double rounding = 16 * epsilon * weights.col(m).cwiseAbs2().dot(sizes_);
    if (covariance(m, m) < rounding) covariance(m, m) = 0;
  }
  set_covariance(result, covariance);
  // At poor overlap the chains never meet the draws that carry the variance, so what they show
  // can only raise the error that independent draws would have.
  if (correlated_) result.standard_error = result.standard_error.cwiseMax(seen);
}

LOWVAR_INLINE void Functionals::add_joint_chain(const Fitted& fit, const TermSums& terms,
                                                const Matrix& through_fit) {
  const Matrix& draws = fit.batch_draws;
  const Index samplers = draws.cols();
  Matrix sums = terms.in_batches(0, draws.rows()) + product(fit.totals.batch_sums, through_fit);
  if (samplers > 1) {
    sums -= product(draws, terms.with_columns.topRows(samplers) +
                               product(fit.totals.gram.topRows(samplers), through_fit));
  }
  chains_.add({std::move(sums), draws * Vector::Ones(samplers)});
}

LOWVAR_INLINE void Functionals::add_chains(const Fitted& fit, const TermSums& terms,
                                           const Matrix& through_fit) {
  add_each_chain(fit.measure.counts, chains_, [&](Index first, Index count) -> Matrix {
    return terms.in_batches(first, count) +
           product(fit.totals.batch_sums.middleRows(first, count), through_fit);
  });
}

LOWVAR_INLINE Functionals log_constant_errors(const Fitted& fit) {
  if (fit.legs) return Functionals(fit.legs->all);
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
    combinations(fit.anchors.reference, j) -= 1;
  }
  for (const auto& entry : fit.options.known_log_c) combinations.col(entry.first).setZero();
  return {fit, combined_columns(fit, fit.totals, combinations, Vector::Zero(k))};
}

LOWVAR_INLINE void check_remainder(const Fitted& fit, Index output, double unit,
                                   VectorEstimate& result) {
  constexpr double negligible = 0.25;  // of the error; such a bias costs under 1% of coverage
  const double bias = unit * fit.remainder.value_or(0);
  double& error = result.standard_error[output];
  if (error == 0 || bias <= negligible * error) return;
  const bool dominant = bias > 4 * error;  // then the interval rests on a rough figure
  error = std::hypot(error, bias);
  if (!dominant) return;
  warn(result, "projection_bias",
       "the term that the projection leaves out is far larger than the sampling error; use method "
       "\"likelihood\"");
}

LOWVAR_INLINE double log_rounding(const Fitted& fit) {
  return fit.totals.roundoff *
         (fit.totals.magnitude / real(fit.measure.rows()) + largest_magnitude(fit.log_c));
}

LOWVAR_INLINE void check_rounding(const Fitted& fit, Index output, double unit,
                                  VectorEstimate& result) {
  double& error = result.standard_error[output];
  if (error > 0) respect_log_rounding(unit * log_rounding(fit), error, result);
}

}  // namespace lowvar::detail
