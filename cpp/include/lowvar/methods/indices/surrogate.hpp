// A sparse expansion of a function on the cube in orthonormal polynomials of one or two inputs.
// Its indices are sums of squared coefficients, so it serves as a control.
#pragma once

#include <map>

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// Those of some points' coordinates, each made when it is first asked for.
class LegendreTable {
 public:
  explicit LegendreTable(const Matrix& points) : points_(points) {}

  Index rows() const { return points_.rows(); }
  const Matrix& of(Index input);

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

  Matrix columns(LegendreTable& table) const;
};

/// Adds the terms that stand out from the residual, refits, and looks again.
class SurrogateSearch {
 public:
  /// The values have the mean 0.
  SurrogateSearch(const Matrix& points, const Vector& values)
      : points_(points), values_(values), table_(points), residual_(values) {}

  Surrogate find();

 private:
  using Ranking = std::multimap<double, SurrogateTerm, std::greater<>>;

  /// Terms already in have no part in the residual, so none comes twice.
  void consider(const SurrogateTerm& term, double along, double squares, Ranking& ranking) const;

  /// Returns the inputs likeliest to interact: those that move the values, or the size of the
  /// residual.
  Indices rank_single_inputs(Ranking& ranking) const;

  void rank_pairs(const Indices& inputs, Ranking& ranking);

  /// The columns are nearly orthogonal, so the normal equations will do.
  void refit();

  const Matrix& points_;
  const Vector& values_;
  LegendreTable table_;
  Vector residual_;
  Surrogate found_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/indices/impl/surrogate.ipp"
#endif
