#pragma once

#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/domains/copula.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/domains/separable.hpp"

namespace lowvar {
namespace detail {

inline CubeMap normal_copula(const CubeMap& margins, const Affine& mixing) {
  CubeMap map = map_of_scores(margins.dim, [=](const MatrixRef& scores, const MatrixRef& work) {
    mixing.apply(scores, work);
    margins.at_scores(scores);
  });
  map.serial = margins.serial;
  return map;
}

inline CubeMap student_copula(const CubeMap& margins, const Affine& mixing, double degrees) {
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

inline CubeMap copula_map(const CubeMap& margins, const Matrix& correlation, double degrees) {
  require(!margins.weighted, "the margins must be distributions, and a Box is none");
  require(is_independent(margins),
          "the margins must be independent, each a function of its own coordinate");
  correlation_components(correlation, margins.dim);  // refuses any other matrix
  const Affine mixing(Vector::Zero(margins.dim), correlation, "correlation");
  return degrees == infinity ? normal_copula(margins, mixing)
                             : student_copula(margins, mixing, degrees);
}

}  // namespace detail

LOWVAR_INLINE Copula::Copula(const Domain& margins, const Matrix& correlation,
                             double degrees_of_freedom)
    : Domain(detail::copula_map(detail::impl(margins), correlation, degrees_of_freedom)) {}

}  // namespace lowvar
