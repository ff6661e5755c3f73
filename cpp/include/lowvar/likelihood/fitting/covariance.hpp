// The asymptotic covariance of integrals with respect to the fitted measure.
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// Sufficient statistics for the covariance of functionals sum_i a_i. Each column of a sums to 0.
struct TermSums {
  Matrix with_columns;  // [P, gamma]' a
  Matrix own;           // a' a
  Vector sizes;         // magnitudes before cancellation in the diagonal of a' a
  /// The sums of a over `count` batches from `first` on, for correlated draws.
  std::function<Matrix(Index first, Index count)> in_batches;
};

/// For a = columns * combinations - centre, with one number in `centre` for each functional. The
/// result refers to `s`.
TermSums combined_columns(const Fitted& fit, const PassSums& s, const Matrix& combinations,
                          const Vector& centre);

/// Draw i has the influence a_i + X_i K^-1 X'a on a functional. For independent draws that gives
/// the covariance a'a + (X'a)' K^-1 X'a, which is a'(I - P W P')^- a of Kong et al. (4.2) without
/// any n x n matrix. K omits one sampler, which removes exactly the one null direction.
class FunctionalCovariance {
 public:
  FunctionalCovariance(const Fitted& fit, const TermSums& terms);

  explicit FunctionalCovariance(ChainErrors chains)
      : correlated_(true), chains_(std::move(chains)) {}

  const ChainErrors& chains() const { return chains_; }

  /// The errors of the combinations of the functionals in the columns of `weights`.
  Analysis of(const Matrix& weights) const;

 private:
  bool correlated_;
  Matrix covariance_;
  Vector sizes_;  // magnitudes before cancellation in each variance
  ChainErrors chains_;
};

/// The covariance of log c. If no constant is known, log c is centred at its mean, as in the
/// Moore-Penrose form of V, and only contrasts are meaningful.
FunctionalCovariance log_constant_errors(const Fitted& fit);

/// Attaches the errors, and the fit's sample size and diagnostics, to `value`.
Analysis fitted_value(const Fitted& fit, Vector value, Analysis errors);

/// The projection has a bias of order 1 / n, which matters when the constraints make the standard
/// error equally small. The outputs are `units` times a log ratio.
void add_projection_bias(const Fitted& fit, const Vector& units, Analysis& result);

/// The rounding error of low-precision log densities, taking log q to be about log c + log D.
double log_rounding(const Fitted& fit);

/// Adds that error to outputs that are `units` times a log ratio, unless they are exact.
void add_log_rounding(const Fitted& fit, const Vector& units, Analysis& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/covariance.ipp"
#endif
