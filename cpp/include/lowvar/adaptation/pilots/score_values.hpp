// A function's values at points that are given by their normal scores.
#pragma once

#include "lowvar/domains/domain.hpp"

namespace lowvar::detail {

/// A learned map goes far nearer to a face than plain points do, where 1 - cos(x) rounds to 0. A
/// point at which the function fails for such a reason retreats to this score, 1e-7 from the face.
inline constexpr double safe_score = 5.2;

struct ScoreValues {
  Matrix values;           // of f, times the Jacobian of the domain
  bool retreated = false;  // whether any point did
};

/// Moves the points into the domain, and returns the Jacobians.
Vector enter_domain(const CubeMap& domain, Matrix& points, int threads);

ScoreValues values_at_scores(const Function& f, const CubeMap& domain, const Matrix& scores,
                             int threads);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/pilots/impl/score_values.ipp"
#endif
