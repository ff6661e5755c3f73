// The errors of sums over the fitted measure.
#pragma once

#include "lowvar/likelihood/fitting.hpp"

namespace lowvar::detail {

/// Estimates of the form sum_i a_i, where a is a combination of a sweep's columns that sums to 0.
/// Draw i has the influence a_i + X_i K^-1 X'a. For independent draws that gives the covariance
/// a'a + (X'a)' K^-1 X'a, which is a'(I - P W P')^- a of Kong et al. (4.2) without any n x n
/// matrix. K leaves out one sampler, which removes the one null direction exactly and no other.
class Functionals {
 public:
  /// a = columns * combinations - centre, where `centre` is one number for each functional.
  Functionals(const Fitted& fit, const Sweep& s, const Matrix& combinations, const Vector& centre)
      : correlated_(fit.options.correlated) {
    const double n = real(fit.measure.rows());
    Matrix products = product(s.gram, combinations);
    products -= s.sums * centre.transpose();
    const Matrix pulls = fit.unknowns.pick(products);
    const Matrix responses = fit.slope.solve(pulls);
    if (correlated_) {
      const Matrix influence = fit.unknowns.spread(responses, s.sums.size()) + combinations;
      if (fit.batch_starts.empty()) {
        add_joint_chain(fit.times, s, influence);
      } else {
        add_chains(fit, product(s.batch_sums, influence));
      }
    }
    if (correlated_ && !fit.provenance.has_diagnostic("poor_overlap")) return;
    const Matrix own = product(combinations.transpose(), products);
    const Vector totals = combinations.transpose() * s.sums - n * centre;
    covariance_ = product(pulls.transpose(), responses);
    sizes_ = own.diagonal().cwiseAbs() + covariance_.diagonal().cwiseAbs() + n * centre.cwiseAbs2();
    covariance_ += own;
    covariance_ -= centre * totals.transpose();
    covariance_ = Matrix(covariance_.selfadjointView<Eigen::Lower>());
  }

  explicit Functionals(ChainErrors chains) : correlated_(true), chains_(std::move(chains)) {}

  /// Sets the errors of the combinations of the functionals in the columns of `weights`.
  void apply(const Matrix& weights, VectorEstimate& result) const {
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

 private:
  /// The samplers' shares may change with time, so each row is measured from its sampler's mean,
  /// which for sampler j is row j of the Gram matrix.
  void add_joint_chain(const TimeBatches& times, const Sweep& s, const Matrix& influence) {
    Matrix sums = s.batch_sums;
    const Index samplers = times.draws.cols();
    if (samplers > 1) sums -= product(times.draws, s.gram.topRows(samplers));
    chains_.add({product(sums, influence), times.draws * Vector::Ones(samplers)});
  }

  void add_chains(const Fitted& fit, const Matrix& influence) {
    Index first = 0;
    Index end_row = 0;
    for (const double draws : fit.measure.counts) {
      end_row += static_cast<Index>(draws);
      Index count = 0;
      while (fit.batch_starts[first + count] < end_row) ++count;
      if (count > 0) {
        chains_.add(
            {influence.middleRows(first, count), batch_lengths(count, static_cast<Index>(draws))});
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
  if (fit.legs) return Functionals(*fit.legs);
  const Index k = fit.measure.cols();
  Matrix combinations = Matrix::Identity(fit.measure.width(), k);
  if (fit.options.known_log_c.empty()) {
    return {fit, fit.totals, combinations, Vector::Constant(k, 1 / real(fit.measure.rows()))};
  }
  for (Index j = 0; j < k; ++j) {
    if (fit.options.method == FitMethod::regression) {
      combinations(j, j) = std::exp(fit.measure.log_c[j] - fit.log_c[j]);
    }
    combinations(fit.anchors.reference, j) -= 1;
  }
  for (const auto& entry : fit.options.known_log_c) combinations.col(entry.first).setZero();
  return {fit, fit.totals, combinations, Vector::Zero(k)};
}

/// The projection's bias is of order 1 / n, but knowledge can bring the error of a ratio that low.
/// Then the error of this output, which is `unit` times a log ratio, is widened by it.
inline void check_remainder(const Fitted& fit, Index output, double unit, VectorEstimate& result) {
  constexpr double negligible = 0.25;  // of the error; such a bias costs under 1% of coverage
  const double bias = fit.projection ? unit * fit.projection->remainder : 0;
  double& error = result.standard_error[output];
  if (error == 0 || bias <= negligible * error) return;
  const bool dominant = bias > 4 * error;  // then the interval rests on a rough figure
  error = std::hypot(error, bias);
  if (!dominant) return;
  warn(result, "projection_bias",
       "the term that the projection leaves out is far larger than the sampling error; use method "
       "\"likelihood\"");
}

/// How far low precision moves the log densities. log q is about log c + log D.
inline double log_rounding(const Fitted& fit) {
  return fit.totals.roundoff *
         (fit.totals.magnitude / real(fit.measure.rows()) + largest_magnitude(fit.log_c));
}

inline void check_rounding(const Fitted& fit, Index output, double unit, VectorEstimate& result) {
  double& error = result.standard_error[output];
  if (error > 0) respect_log_rounding(unit * log_rounding(fit), error, result);
}

/// Sets the errors of new functionals, whose terms are the columns of `terms`, by one more pass.
inline void set_new_errors(const Fitted& fit, Matrix terms, VectorEstimate& result) {
  const Index m = terms.cols();
  constexpr double unchanged = 1e-6;  // in a column's sum: above rounding, below any real edit
  const Vector units = normalize_columns(terms);
  SweepRequest request = fit.batched();
  request.all_columns = !fit.measure.constraints.empty();
  request.extra = &terms;

  const Sweep s = sweep(fit.measure, request);
  for (const Index j : sampled_columns(fit.measure.counts)) {
    require(s.positive && std::abs(s.sums[j] - fit.totals.sums[j]) < unchanged,
            "the log densities have changed since the fit, which reads them in place; fit again");
  }
  Matrix combinations = Matrix::Zero(s.sums.size(), m);
  combinations.bottomRows(m).setIdentity();
  Functionals(fit, s, combinations, Vector::Zero(m)).apply(Matrix::Identity(m, m), result);
  result.standard_error.array() *= units.array();
}

}  // namespace lowvar::detail
