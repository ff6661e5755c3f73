#pragma once

#include "lowvar/adaptation/pilots/score_values.hpp"
#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/evaluate.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector enter_domain(const CubeMap& domain, Matrix& points, int threads) {
  constexpr double farthest = 40;  // beyond it the normal density, and so any weight, is 0
  if (domain.from_scores) points = points.cwiseMax(-farthest).cwiseMin(farthest);
  if (domain.serial) return domain.at_scores(points);
  Vector jacobians(points.rows());
  for_each_row_block(points.rows(), points.cols(), threads, [&](Index first, Index count) {
    jacobians.segment(first, count) = domain.at_scores(points.middleRows(first, count));
  });
  return jacobians;
}

LOWVAR_INLINE ScoreValues values_at_scores(const Function& f, const CubeMap& domain,
                                           const Matrix& scores, int threads) {
  Matrix points = scores;
  Vector jacobians = enter_domain(domain, points, threads);
  ScoreValues at{evaluate_rows(f, points, "the integrand", threads, Allowed::anything)};
  Indices failed;
  if (!domain.from_scores && !at.values.allFinite()) {
    for (Index i = 0; i < scores.rows(); ++i) {
      const bool near_face = largest_magnitude(scores.row(i)) > safe_score;
      if (near_face && !at.values.row(i).allFinite()) failed.push_back(i);
    }
  }
  if (!failed.empty()) {
    const Matrix inward = scores(failed, Eigen::indexing::all);
    Matrix safe = inward.cwiseMax(-safe_score).cwiseMin(safe_score);
    jacobians(failed) = enter_domain(domain, safe, threads);
    const Matrix values = evaluate_rows(f, safe, "the integrand", threads);
    require(values.cols() == at.values.cols(), "the number of values for each point changed from ",
            at.values.cols(), " to ", values.cols());
    at.values(failed, Eigen::indexing::all) = values;
    at.clamped = true;
  }
  check_values(at.values, points, "the integrand",
               domain.from_scores ? Allowed::logarithm : Allowed::finite);
  if (domain.weighted) apply_jacobians(jacobians, points, at.values);
  return at;
}

}  // namespace lowvar::detail
