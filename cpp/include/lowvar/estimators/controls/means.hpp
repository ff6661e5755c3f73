// Sample means with control variates, from accumulators.
#pragma once

#include "lowvar/estimators/controls/accumulator.hpp"
#include "lowvar/estimators/controls/coefficient.hpp"
#include "lowvar/estimators/results/reporting.hpp"

namespace lowvar::detail {

struct Means : Analysis {
  Matrix error_rows = {};  // their cross product is the covariance of the sampling errors
  Indices matched = {};    // the outputs that the controls match on every row
};

/// `control_means` runs through the groups in order.
Means controlled_means(const std::vector<Accumulator>& parts, const Layout& layout,
                       const Vector& control_means, const CoefficientRule& coefficient);

/// `distances` are those of the controls' sample means from their known ones, in standard errors.
/// The controls are numbered from `first`.
Findings check_control_means(const Vector& distances, double limit, Index first = 0);

/// For replicates of `count` rows in all. Column k of `error_rows` is judged by the tails of output
/// k, modulo the number of outputs.
ErrorTerm unseen_tails_term(const Accumulators& replicates, double count, const Matrix& error_rows);

/// The mean of an output's own values, and its error, before any controls.
std::pair<double, double> uncontrolled(const VectorEstimate& result, Index k);

/// The tails of each output's `count` values.
Findings check_extremes(const std::vector<Extremes>& extremes, double count,
                        const VectorEstimate& result);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/controls/impl/means.ipp"
#endif
