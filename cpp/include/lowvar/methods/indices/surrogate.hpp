// A sparse polynomial chaos expansion on the cube, with terms in one or two inputs. Its Sobol'
// indices are sums of squared coefficients, so it serves as a control variate.
#pragma once

#include <map>

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

inline constexpr Index surrogate_degree = 8;

/// The orthonormal Legendre polynomials on (0, 1), from degree 0.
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

/// Legendre polynomials of each coordinate of some points, computed on first use.
class LegendreTable {
 public:
  explicit LegendreTable(const Matrix& points) : points_(points) {}

  Index rows() const { return points_.rows(); }
  const Matrix& of(Index input) {
    Matrix& columns = made_[input];
    if (columns.size() == 0) columns = legendre_columns(points_.col(input));
    return columns;
  }

 private:
  const Matrix& points_;
  std::map<Index, Matrix> made_;
};

/// A term in one input has other = input and other_degree = 0.
struct SurrogateTerm {
  Index input, degree, other, other_degree;

  /// Its two inputs may come from different points.
  auto at(LegendreTable& first, LegendreTable& second) const {
    return first.of(input).col(degree).cwiseProduct(second.of(other).col(other_degree));
  }

  auto fields() { return std::tie(input, degree, other, other_degree); }
};

struct Surrogate {
  std::vector<SurrogateTerm> terms;
  Vector coefficients;

  Matrix columns(LegendreTable& table) const {
    Matrix all(table.rows(), length(terms));
    for (Index t = 0; t < all.cols(); ++t) all.col(t) = terms[t].at(table, table);
    return all;
  }
};

/// The terms that are significantly correlated with the residual, the strongest first. The residual
/// is orthogonal to the selected terms, so none is selected twice.
struct TermRanking {
  double squares;  // of the residual
  std::multimap<double, SurrogateTerm, std::greater<>> terms = {};

  void consider(const SurrogateTerm& term, double along) {
    constexpr double threshold = 6;  // the square of a z-score under independent points
    if (along * along > threshold * squares) terms.emplace(along * along, term);
  }
};

/// Returns the inputs likeliest to interact: those that affect the values or squared residuals.
inline Indices rank_single_inputs(const Matrix& points, const Vector& values,
                                  const Vector& residual, TermRanking& ranking) {
  constexpr Index max_candidates = 8;
  Matrix signals(points.rows(), 3);
  signals << residual, values, residual.array().square() - ranking.squares / real(points.rows());
  normalize_columns(signals.rightCols(2));
  std::multimap<double, Index, std::greater<>> strengths;
  for (Index j = 0; j < points.cols(); ++j) {
    poll_interrupt();
    const Matrix along = legendre_columns(points.col(j)).transpose().lazyProduct(signals);
    for (Index k = 1; k <= surrogate_degree; ++k) {
      ranking.consider({j, k, j, 0}, along(k, 0));
    }
    strengths.emplace(along.rightCols(2).squaredNorm(), j);
  }
  Indices candidates;
  for (const auto& [strength, j] : strengths) candidates.push_back(j);
  candidates.resize(std::min(length(candidates), max_candidates));
  return candidates;
}

inline void rank_pairs(LegendreTable& table, const Indices& inputs, const Vector& residual,
                       TermRanking& ranking) {
  constexpr Index max_product = 16;  // of the two degrees
  for (Index a = 0; a < length(inputs); ++a) {
    poll_interrupt();
    const Matrix weighted = residual.asDiagonal() * table.of(inputs[a]);
    for (Index b = 0; b < a; ++b) {
      for (Index k = 1; k <= surrogate_degree; ++k) {
        for (Index l = 1; l <= std::min(surrogate_degree, max_product / k); ++l) {
          ranking.consider({inputs[a], k, inputs[b], l},
                           weighted.col(k).dot(table.of(inputs[b]).col(l)));
        }
      }
    }
  }
}

/// Stagewise forward selection: adds the terms correlated with the residual, refits, and repeats.
/// The values must have mean 0.
inline Surrogate fit_surrogate(const Matrix& points, const Vector& values) {
  constexpr int rounds = 4;
  const Index most = std::min({points.rows() / 8, 96 + 2 * points.cols(), Index{256}});
  LegendreTable table(points);
  Vector residual = values;
  Surrogate found;
  for (int round = 0; round < rounds && !residual.isZero(1e-12); ++round) {
    TermRanking ranking{residual.squaredNorm()};
    const Indices candidates = rank_single_inputs(points, values, residual, ranking);
    if (round > 0) rank_pairs(table, candidates, residual, ranking);
    for (const auto& [strength, term] : ranking.terms) {
      if (length(found.terms) < most) found.terms.push_back(term);
    }
    if (found.terms.empty()) continue;
    // The columns are nearly orthogonal, so the normal equations will do.
    Matrix x = found.columns(table);
    x.rowwise() -= x.colwise().mean();
    const Matrix gram = product(x.transpose(), x);
    found.coefficients =
        SymmetricSolver(gram, independent_variables(gram, 1e-3)).solve(x.transpose() * values);
    residual = values - x * found.coefficients;
  }
  return found;
}

}  // namespace lowvar::detail
