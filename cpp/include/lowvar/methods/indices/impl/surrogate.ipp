#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/methods/indices/surrogate.hpp"

namespace lowvar::detail {

inline constexpr Index surrogate_degree = 8;

/// Legendre's polynomials on (0, 1), from degree 0, each with the mean square 1.
inline Matrix legendre_columns(const ConstVectorRef& u) {
  Eigen::ArrayXXd p(u.size(), surrogate_degree + 1);
  p.col(0).setOnes();
  p.col(1) = 2 * u.array() - 1;
  for (Index k = 1; k < surrogate_degree; ++k) {
    p.col(k + 1) =
        real(2 * k + 1) / real(k + 1) * p.col(1) * p.col(k) - real(k) / real(k + 1) * p.col(k - 1);
  }
  for (Index k = 1; k <= surrogate_degree; ++k) p.col(k) *= std::sqrt(real(2 * k + 1));
  return p;
}

LOWVAR_INLINE const Matrix& LegendreTable::of(Index input) {
  Matrix& columns = made_[input];
  if (columns.size() == 0) columns = legendre_columns(points_.col(input));
  return columns;
}

LOWVAR_INLINE Matrix Surrogate::columns(LegendreTable& table) const {
  Matrix all(table.rows(), length(terms));
  for (Index t = 0; t < all.cols(); ++t) all.col(t) = terms[t].at(table, table);
  return all;
}

LOWVAR_INLINE Surrogate SurrogateSearch::find() {
  constexpr int rounds = 4;
  const Index most = std::min({points_.rows() / 8, 96 + 2 * points_.cols(), Index{256}});
  for (int round = 0; round < rounds && !residual_.isZero(1e-12); ++round) {
    Ranking ranking;
    const Indices leaders = rank_single_inputs(ranking);
    if (round > 0) rank_pairs(leaders, ranking);
    for (auto best = ranking.begin(); best != ranking.end() && length(found_.terms) < most;
         ++best) {
      found_.terms.push_back(best->second);
    }
    if (!found_.terms.empty()) refit();
  }
  return found_;
}

LOWVAR_INLINE void SurrogateSearch::consider(const SurrogateTerm& term, double along,
                                             double squares, Ranking& ranking) const {
  constexpr double clear = 6;  // the square of a z-score under independent points
  if (along * along > clear * squares) ranking.emplace(along * along, term);
}

LOWVAR_INLINE Indices SurrogateSearch::rank_single_inputs(Ranking& ranking) const {
  constexpr Index most_leaders = 8;
  const double squares = residual_.squaredNorm();
  Matrix signals(points_.rows(), 3);
  signals << residual_, values_, residual_.array().square() - squares / real(points_.rows());
  normalize_columns(signals.rightCols(2));
  std::multimap<double, Index, std::greater<>> strengths;
  for (Index j = 0; j < points_.cols(); ++j) {
    poll_interrupt();
    const Matrix along = legendre_columns(points_.col(j)).transpose().lazyProduct(signals);
    for (Index k = 1; k <= surrogate_degree; ++k) {
      consider({j, k, j, 0}, along(k, 0), squares, ranking);
    }
    strengths.emplace(along.rightCols(2).squaredNorm(), j);
  }
  Indices leaders;
  for (const auto& [strength, j] : strengths) leaders.push_back(j);
  leaders.resize(std::min(length(leaders), most_leaders));
  return leaders;
}

LOWVAR_INLINE void SurrogateSearch::rank_pairs(const Indices& inputs, Ranking& ranking) {
  constexpr Index most_product = 16;  // of the two degrees
  const double squares = residual_.squaredNorm();
  for (Index a = 0; a < length(inputs); ++a) {
    poll_interrupt();
    const Matrix weighted = residual_.asDiagonal() * table_.of(inputs[a]);
    for (Index b = 0; b < a; ++b) {
      for (Index k = 1; k <= surrogate_degree; ++k) {
        for (Index l = 1; l <= std::min(surrogate_degree, most_product / k); ++l) {
          consider({inputs[a], k, inputs[b], l}, weighted.col(k).dot(table_.of(inputs[b]).col(l)),
                   squares, ranking);
        }
      }
    }
  }
}

LOWVAR_INLINE void SurrogateSearch::refit() {
  Matrix x = found_.columns(table_);
  x.rowwise() -= x.colwise().mean();
  const Matrix gram = product(x.transpose(), x);
  found_.coefficients =
      SymmetricSolver(gram, independent_variables(gram, 1e-3)).solve(x.transpose() * values_);
  residual_ = values_ - x * found_.coefficients;
}

}  // namespace lowvar::detail
