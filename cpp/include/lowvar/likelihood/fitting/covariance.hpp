// The errors of sums over the fitted measure.
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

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
TermSums combined_columns(const Fitted& fit, const Sweep& s, const Matrix& combinations,
                          const Vector& centre);

/// Draw i has the influence a_i + X_i K^-1 X'a on a functional. For independent draws that gives
/// the covariance a'a + (X'a)' K^-1 X'a, which is a'(I - P W P')^- a of Kong et al. (4.2) without
/// any n x n matrix. K leaves out one sampler, which removes the one null direction exactly and no
/// other.
class Functionals {
 public:
  Functionals(const Fitted& fit, const TermSums& terms);

  explicit Functionals(ChainErrors chains) : correlated_(true), chains_(std::move(chains)) {}

  const ChainErrors& chains() const { return chains_; }

  /// Sets the errors of the combinations of the functionals in the columns of `weights`.
  void apply(const Matrix& weights, VectorEstimate& result) const;

 private:
  /// The samplers' shares may change with time, so each row is measured from its sampler's mean,
  /// which for sampler j is row j of the Gram matrix.
  void add_joint_chain(const Fitted& fit, const TermSums& terms, const Matrix& through_fit);

  void add_chains(const Fitted& fit, const TermSums& terms, const Matrix& through_fit);

  bool correlated_;
  Matrix covariance_;
  Vector sizes_;  // of the terms that each variance is a difference of
  ChainErrors chains_;
};

/// The log constants. With none known, each is measured from the mean, as in the Moore-Penrose
/// form of V; only contrasts have a meaning.
Functionals log_constant_errors(const Fitted& fit);

/// The projection's bias is of order 1 / n, but knowledge can bring the error of a ratio that low.
/// Then the error of this output, which is `unit` times a log ratio, is widened by it.
void check_remainder(const Fitted& fit, Index output, double unit, VectorEstimate& result);

/// How far low precision moves the log densities. log q is about log c + log D.
double log_rounding(const Fitted& fit);

void check_rounding(const Fitted& fit, Index output, double unit, VectorEstimate& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/covariance.ipp"
#endif
