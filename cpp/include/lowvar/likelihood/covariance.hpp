// The errors of sums over the fitted measure.
#pragma once

#include "lowvar/likelihood/fitting.hpp"

namespace lowvar::detail {

/// All that the errors need of functionals sum_i a_i, where each column of a sums to 0.
struct TermSums {
  Matrix with_columns;  // [P, gamma]' a
  Matrix own;           // a' a
  Vector sizes;         // of what each diagonal entry of a' a is a difference of
  /// The sums of a over `count` batches from `first` on, for correlated draws.
  std::function<Matrix(Index first, Index count)> in_batches;
};

/// For a = columns * combinations - centre, with one number in `centre` for each functional. The
/// result refers to `s`.
inline TermSums combined_columns(const Fitted& fit, const Sweep& s, const Matrix& combinations,
                                 const Vector& centre) {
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

/// Draw i has the influence a_i + X_i K^-1 X'a on a functional. For independent draws that gives
/// the covariance a'a + (X'a)' K^-1 X'a, which is a'(I - P W P')^- a of Kong et al. (4.2) without
/// any n x n matrix. K leaves out one sampler, which removes the one null direction exactly and no
/// other.
class Functionals {
 public:
  Functionals(const Fitted& fit, const TermSums& terms) : correlated_(fit.options.correlated) {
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

  explicit Functionals(ChainErrors chains) : correlated_(true), chains_(std::move(chains)) {}

  const ChainErrors& chains() const { return chains_; }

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
  void add_joint_chain(const Fitted& fit, const TermSums& terms, const Matrix& through_fit) {
    const Matrix& draws = fit.batch_draws;
    const Index samplers = draws.cols();
    Matrix sums = terms.in_batches(0, draws.rows()) + product(fit.totals.batch_sums, through_fit);
    if (samplers > 1) {
      sums -= product(draws, terms.with_columns.topRows(samplers) +
                                 product(fit.totals.gram.topRows(samplers), through_fit));
    }
    chains_.add({std::move(sums), draws * Vector::Ones(samplers)});
  }

  void add_chains(const Fitted& fit, const TermSums& terms, const Matrix& through_fit) {
    add_each_chain(fit.measure.counts, chains_, [&](Index first, Index count) -> Matrix {
      return terms.in_batches(first, count) +
             product(fit.totals.batch_sums.middleRows(first, count), through_fit);
    });
  }

  bool correlated_;
  Matrix covariance_;
  Vector sizes_;  // of the terms that each variance is a difference of
  ChainErrors chains_;
};

/// The log constants. With none known, each is measured from the mean, as in the Moore-Penrose
/// form of V; only contrasts have a meaning.
inline Functionals log_constant_errors(const Fitted& fit) {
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

/// The projection's bias is of order 1 / n, but knowledge can bring the error of a ratio that low.
/// Then the error of this output, which is `unit` times a log ratio, is widened by it.
inline void check_remainder(const Fitted& fit, Index output, double unit, VectorEstimate& result) {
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

/// How far low precision moves the log densities. log q is about log c + log D.
inline double log_rounding(const Fitted& fit) {
  return fit.totals.roundoff *
         (fit.totals.magnitude / real(fit.measure.rows()) + largest_magnitude(fit.log_c));
}

inline void check_rounding(const Fitted& fit, Index output, double unit, VectorEstimate& result) {
  double& error = result.standard_error[output];
  if (error > 0) respect_log_rounding(unit * log_rounding(fit), error, result);
}

}  // namespace lowvar::detail
