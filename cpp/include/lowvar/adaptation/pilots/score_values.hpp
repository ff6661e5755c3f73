// Evaluates a function at points given by their normal scores.
#pragma once

#include "lowvar/domains/domain.hpp"

namespace lowvar::detail {

/// A learned map samples very near the faces of the cube, where 1 - cos(x) rounds to 0. A point
/// with a non-finite value there is clamped to this score, 1e-7 from the face, and evaluated again.
inline constexpr double safe_score = 5.2;

struct ScoreValues {
  Matrix values;         // of f, times the Jacobian of the domain
  bool clamped = false;  // whether any point was clamped to safe_score
};

/// Moves the points into the domain, and returns the Jacobians.
Vector enter_domain(const CubeMap& domain, Matrix& points, int threads);

ScoreValues values_at_scores(const Function& f, const CubeMap& domain, const Matrix& scores,
                             int threads);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/pilots/impl/score_values.ipp"
#endif
