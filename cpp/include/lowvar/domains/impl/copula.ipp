#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/domains/copula.hpp"
#include "lowvar/domains/separable.hpp"

namespace lowvar {
namespace detail {

/// Tests log2(dim) sets, since any two coordinates differ in some bit of their indices.
inline bool is_independent(const CubeMap& domain) {
  std::vector<Indices> by_bit(bit_length(domain.dim - 1));
  for (Index bit = 0; bit < length(by_bit); ++bit) {
    for (Index j = 0; j < domain.dim; ++j) {
      if (((j >> bit) & 1) != 0) by_bit[bit].push_back(j);
    }
  }
  return separates(domain, by_bit);
}

inline CubeMap copula_map(const CubeMap& margins, const Matrix& correlation, double degrees) {
  require(!margins.weighted, "the margins must be probability distributions, not a Box");
  require(is_independent(margins),
          "the margins must be independent, each a function of its own coordinate");
  correlation_components(correlation, margins.dim);  // validates the matrix
  const Affine mixing(Vector::Zero(margins.dim), correlation, "correlation");
  if (degrees == infinity) {
    CubeMap map = map_of_scores(margins.dim, [=](const MatrixRef& scores, const MatrixRef& work) {
      mixing.apply(scores, work);
      margins.at_scores(scores);
    });
    map.serial = margins.serial;
    return map;
  }
  const auto apply = [=, t = Student(degrees),
                      vector = CubeMap(impl<Domain>(student_distribution(mixing, degrees, false)))](
                         MatrixRef points, const MatrixRef& work, const VectorRef& weights) {
    vector.apply(points, work, weights);
    points = points.unaryExpr([&](double x) {
      const double tail = std::exp(t.log_survival(std::abs(x)));
      return x < 0 ? std::max(epsilon / 2, tail) : 1 - std::max(epsilon / 2, tail);
    });
    margins.apply(points, work, weights);
  };
  return {margins.dim, apply, false, margins.serial};
}

}  // namespace detail

LOWVAR_INLINE Copula::Copula(const Domain& margins, const Matrix& correlation,
                             double degrees_of_freedom)
    : Domain(detail::copula_map(detail::impl(margins), correlation, degrees_of_freedom)) {}

}  // namespace lowvar
