// The errors of sums over the fitted measure.
#pragma once

#include "lowvar/likelihood/fitting.hpp"

namespace lowvar::detail {

/// Estimates of the form sum_i a_i, where a is a combination of a sweep's columns that sums to 0.
/// Draw i has the influence a_i + X_i K^-1 X'a. For independent draws that gives the covariance
/// a'a + (X'a)' K^-1 X'a, which is a'(I - P W P')^- a of Kong et al. without any n x n matrix. K
/// leaves out one sampler, which removes the one null direction exactly and no other.
class Functionals {
 public:
  /// a = columns * combinations - centre, where `centre` is one number for each functional.
  Functionals(const Fitted& fit, const Sweep& s, const Matrix& combinations, const Vector& centre)
      : correlated_(fit.options.correlated) {
    const double n = real(fit.measure.rows());
    Matrix products = product(s.gram, combinations);
    for (Index m = 0; m < centre.size(); ++m) {
      add_scaled(column(products, m), -centre[m], s.sums.data(), s.sums.size());
    }
    const Matrix pulls = fit.unknowns.pick(products);
    const Matrix responses = fit.slope.solve(pulls);
    if (correlated_) {
      add_chains(fit, product(s.batch_sums,
                              plus(fit.unknowns.spread(responses, s.sums.size()), combinations)));
    }
    if (correlated_ && !fit.provenance.has_diagnostic("poor_overlap")) return;
    const Matrix own = cross(combinations, products);
    const Matrix totals = cross(combinations, s.sums);
    covariance_ = cross(pulls, responses);
    sizes_.resize(centre.size());
    for (Index b = 0; b < centre.size(); ++b) {
      sizes_[b] = std::abs(own(b, b)) + std::abs(covariance_(b, b)) + n * centre[b] * centre[b];
      for (Index a = b; a < centre.size(); ++a) {
        covariance_(a, b) += own(a, b) - centre[a] * (totals(b, 0) - n * centre[b]);
      }
    }
    mirror_lower(covariance_);
  }

  /// Sets the errors of the combinations of the functionals in the columns of `weights`.
  void apply(const Matrix& weights, VectorEstimate& result) const {
    if (correlated_) chains_.apply(weights, result);
    if (covariance_.size() == 0) return;
    const Vector seen = correlated_ ? result.standard_error : Vector();
    Matrix covariance = cross(weights, product(covariance_, weights));
    for (Index m = 0; m < weights.cols(); ++m) {
      double rounding = 0;
      for (Index a = 0; a < weights.rows(); ++a) {
        rounding += 16 * epsilon * weights(a, m) * weights(a, m) * sizes_[a];
      }
      if (covariance(m, m) < rounding) covariance(m, m) = 0;
    }
    set_covariance(result, std::move(covariance));
    // At poor overlap the chains never meet the draws that carry the variance, so what they show
    // can only raise the error that independent draws would have.
    for (Index m = 0; m < seen.size(); ++m) {
      result.standard_error[m] = std::max(result.standard_error[m], seen[m]);
    }
  }

 private:
  void add_chains(const Fitted& fit, const Matrix& influence) {
    Index first = 0;
    Index end_row = 0;
    for (const double draws : fit.measure.counts) {
      end_row += static_cast<Index>(draws);
      Index count = 0;
      while (fit.batch_starts[first + count] < end_row) ++count;
      if (count > 0) {
        chains_.add({rows_of(influence, first, count).matrix(),
                     batch_lengths(count, static_cast<Index>(draws))});
      }
      first += count;
    }
  }

  bool correlated_;
  Matrix covariance_;
  Vector sizes_;  // of the terms that each variance is a difference of
  ChainErrors chains_;
};

/// The log constants. With none known, each is measured from the mean, as in the Moore-Penrose
/// form of V; only contrasts have a meaning.
inline Functionals log_constant_errors(const Fitted& fit) {
  const Index k = fit.measure.cols();
  Matrix combinations = identity_matrix(fit.measure.width(), k);
  if (fit.options.known_log_c.empty()) {
    return {fit, fit.totals, combinations, filled(k, 1 / real(fit.measure.rows()))};
  }
  for (Index j = 0; j < k; ++j) {
    if (fit.options.method == FitMethod::regression) {
      combinations(j, j) = std::exp(fit.measure.log_c[j] - fit.log_c[j]);
    }
    combinations(fit.reference, j) -= 1;
  }
  for (const auto& entry : fit.options.known_log_c) col_of(combinations, entry.first).fill(0);
  return {fit, fit.totals, combinations, zeros(k)};
}

/// The projection's bias is of order 1 / n, but knowledge can bring the error of a ratio that low.
/// Then the error of this output, which is `unit` times a log ratio, is widened by it.
inline void check_remainder(const Fitted& fit, Index output, double unit, VectorEstimate& result) {
  double& error = result.standard_error[output];
  if (error == 0 || unit * fit.remainder <= error / 4) return;
  error = std::hypot(error, unit * fit.remainder);
  warn(result, "projection_bias",
       "the term that the projection leaves out is not small beside the error; use method "
       "\"likelihood\"");
}

/// Sets the errors of new functionals, whose terms are the columns of `terms`, by one more pass.
inline void set_new_errors(const Fitted& fit, Matrix terms, VectorEstimate& result) {
  const Index m = terms.cols();
  Vector units(m);
  for (Index j = 0; j < m; ++j) {
    units[j] = norm(column(terms, j), terms.rows());
    if (units[j] > 0) col_of(terms, j) /= units[j];
  }
  SweepRequest request;
  request.all_columns = !fit.measure.constraints.empty();
  request.extra = &terms;
  if (fit.options.correlated) request.batch_starts = &fit.batch_starts;
  const Sweep s = sweep(fit.measure, request);
  for (const Index j : sampled_columns(fit.measure.counts)) {
    require(s.positive && std::abs(s.sums[j] - fit.totals.sums[j]) < 1e-6,
            "the log densities have changed since the fit, which reads them in place; fit again");
  }
  Matrix combinations = zeros(s.sums.size(), m);
  last_rows(combinations, m) = identity_matrix(m, m);
  Functionals(fit, s, combinations, zeros(m)).apply(identity_matrix(m, m), result);
  for (Index j = 0; j < m; ++j) result.standard_error[j] *= units[j];
}

}  // namespace lowvar::detail
