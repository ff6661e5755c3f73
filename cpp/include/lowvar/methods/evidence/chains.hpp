// The layout of posterior draws in chains, and whether the chains agree.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/diagnostics/causes.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// How many chains take turns row by row, as in an ensemble flattened in step order; otherwise 1.
/// A row is then more like the one a whole turn before than like its neighbour.
inline Index interleaved_chains(const Matrix& draws) {
  constexpr Index longest_turn = 1024;
  constexpr Index compared = 2048;  // rows of a few parameters, which fix a correlation to 0.05
  constexpr double sticky = 0.4;    // a smaller rise in correlation does little harm
  const Index turns = std::min(longest_turn, draws.rows() / 16);
  const Index rows = std::min(compared, draws.rows() - turns);
  Matrix some = draws.topLeftCorner(rows + turns, std::min<Index>(draws.cols(), 4));
  centre_columns(some);
  normalize_columns(some);
  const auto correlation = [&](Index lag) {
    return some.topRows(rows).cwiseProduct(some.middleRows(lag, rows)).sum() /
           some.topRows(rows).squaredNorm();
  };
  Index best = 1;
  double highest = std::max(correlation(1), 0.0) + sticky;
  for (Index lag = 2; lag <= turns; ++lag) {
    if (draws.rows() % lag != 0 || !(correlation(lag) > highest)) continue;
    best = lag;
    highest = correlation(lag);
  }
  return best;
}

/// Puts those chains one after another.
inline void separate_chains(Matrix& draws, Index chains) {
  for (Index j = 0; j < draws.cols() && chains > 1; ++j) {
    poll_before_pass(draws.size());
    const Matrix by_chain =
        Matrix::Map(draws.col(j).data(), chains, draws.rows() / chains).transpose();
    draws.col(j) = by_chain.reshaped();
  }
}

/// The share of a parameter's variance that lies between chains is 1 - 1 / R^2, in the terms of
/// Gelman and Rubin (1992). It is also about one over a chain's length in autocorrelation times.
inline Findings check_chains_agree(const Matrix& draws, Index chains, const Names& names) {
  constexpr double most_on_average = 0.2;
  constexpr double most_for_one = 0.4;  // higher, for the largest of many noisy shares
  constexpr Index shortest = 20;        // chains of fewer draws differ that much by chance
  const Index each = draws.rows() / chains;
  if (chains == 1 || each < shortest) return {};
  Vector shares(draws.cols());
  for (Index j = 0; j < draws.cols(); ++j) {
    poll_before_pass(draws.size());
    const Vector x = draws.col(j).array() - draws.col(j).mean();
    double between = 0;
    for (Index c = 0; c < chains; ++c) between += std::pow(x.segment(c * each, each).mean(), 2);
    shares[j] = between * real(each) / x.squaredNorm();
  }
  Index worst = 0;
  if (shares.maxCoeff(&worst) < most_for_one && shares.mean() < most_on_average) return {};
  return {cause::chains_disagree, {100 * shares[worst], names[worst], chains}};
}

}  // namespace lowvar::detail
