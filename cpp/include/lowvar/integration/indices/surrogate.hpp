// A sparse expansion of a function on the cube in orthonormal polynomials of one or two inputs.
// Its indices are sums of squared coefficients, so it serves as a control.
#pragma once

#include <map>

#include "lowvar/core/symmetric_solver.hpp"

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

/// Those of some points' coordinates, each made when it is first asked for.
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

/// A term in one input names it twice, the second time with the degree 0.
struct SurrogateTerm {
  Index input, degree, other, other_degree;

  /// Its two inputs may come from different points.
  auto at(LegendreTable& first, LegendreTable& second) const {
    return first.of(input).col(degree).cwiseProduct(second.of(other).col(other_degree));
  }

  template <class Archive>
  void fields(Archive& archive) {
    archive(input, degree, other, other_degree);
  }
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

/// Adds the terms that stand out from the residual, refits, and looks again.
class SurrogateSearch {
 public:
  /// The values have the mean 0.
  SurrogateSearch(const Matrix& points, const Vector& values)
      : points_(points), values_(values), table_(points), residual_(values) {}

  Surrogate find() {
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

 private:
  using Ranking = std::multimap<double, SurrogateTerm, std::greater<>>;

  /// Terms already in have no part in the residual, so none comes twice.
  void consider(const SurrogateTerm& term, double along, double squares, Ranking& ranking) const {
    constexpr double clear = 6;  // the square of a z-score under independent points
    if (along * along > clear * squares) ranking.emplace(along * along, term);
  }

  /// Returns the inputs likeliest to interact: those that move the values, or the size of the
  /// residual.
  Indices rank_single_inputs(Ranking& ranking) const {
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

  void rank_pairs(const Indices& inputs, Ranking& ranking) {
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

  /// The columns are nearly orthogonal, so the normal equations will do.
  void refit() {
    Matrix x = found_.columns(table_);
    x.rowwise() -= x.colwise().mean();
    const Matrix gram = product(x.transpose(), x);
    found_.coefficients =
        SymmetricSolver(gram, independent_variables(gram, 1e-3)).solve(x.transpose() * values_);
    residual_ = values_ - x * found_.coefficients;
  }

  const Matrix& points_;
  const Vector& values_;
  LegendreTable table_;
  Vector residual_;
  Surrogate found_;
};

}  // namespace lowvar::detail
