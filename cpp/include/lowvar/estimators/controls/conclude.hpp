// From tallies to an estimate, with its report and its warnings.
#pragma once

#include "lowvar/estimators/controls/coefficient.hpp"
#include "lowvar/estimators/controls/tally.hpp"

namespace lowvar::detail {

/// An estimate, with rows whose cross product is its covariance.
struct Conclusion {
  VectorEstimate estimate;
  Matrix error_rows;
  double roundoff = 0;
  Vector least_errors;       // which that rounding could cause at any n
  Indices matched;           // the outputs that the controls match on every row
  Matrix summed_error_rows;  // for the last outputs, if those were summed by the block
  Vector biases;             // empty, or the part of each error that no n would remove, for sure
};

/// `worst` is the largest distance, in errors.
void warn_of_control_means(const Indices& suspects, double worst, Provenance& result);

void warn_of_rare_residuals(Index output, VectorEstimate& result);

/// `control_means` runs through the groups in order.
Conclusion conclude(const std::vector<Tally>& parts, const Layout& layout,
                    const Vector& control_means, const CoefficientRule& coefficient);

/// The mean of an output's own values, and its error, before any controls.
std::pair<double, double> uncontrolled(const VectorEstimate& result, Index k);

/// How far the value of this rank from either end moves the mean, in errors.
double pull_of_extreme(const Ledger& ledger, const VectorEstimate& result, Index k, Index rank);

void diagnose_tails(const Ledger& ledger, Index k, VectorEstimate& result);

void diagnose_tails(const Ledger& ledger, VectorEstimate& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/controls/impl/conclude.ipp"
#endif
