// The rotations of a map's components, from the gradients of what is left to integrate.
#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/pilots/contest.hpp"
#include "lowvar/adaptation/pilots/rounds.hpp"

namespace lowvar::detail {

/// Points of a round that one component could have drawn, in its normal variables. They are spread
/// in proportion to the values, for elsewhere a gradient may be 0.
inline Matrix gradient_centres(const LearnedMap& map, Index k, const Round& round,
                               const Vector& sizes, Index count) {
  const Vector weights = round.ratios.col(k).cwiseProduct(sizes);
  const double step = weights.sum() / real(count);
  Indices rows;
  double next = step / 2;
  for (Index i = 0; i < weights.size() && step > 0; ++i) {
    next -= weights[i];
    if (next >= 0) continue;
    rows.push_back(i);
    next = std::max(next + step, 0.0);
  }
  Matrix centres = round.scores(rows, Eigen::indexing::all);
  map.axes.backward(centres);
  return map.components[k].law.whiten(centres);
}

/// From the values at some centres and then at those moved along each axis in turn: a row of
/// differences for each centre and output.
inline Matrix difference_rows(const Matrix& values, Index dim) {
  constexpr Index most_outputs = 8;
  const Index count = values.rows() / (dim + 1);
  const Index outputs = std::min(values.cols(), most_outputs);
  Matrix rows(count * outputs, dim);
  for (Index j = 0; j < outputs; ++j) {
    const Matrix table = values.col(j * values.cols() / outputs).reshaped(count, dim + 1);
    rows.middleRows(j * count, count) = table.rightCols(dim).colwise() - table.col(0);
  }
  return rows.array().isFinite().select(rows, 0);
}

/// Rotates each sizeable component, for at most `budget` evaluations. `round` was drawn by the map.
inline LearnedMap rotated(const Learned& learned, const Round& round, const Contest& judge,
                          Rounds& rounds, Count budget) {
  constexpr double sizeable = 1.0 / 20;
  constexpr Index most_gradients = 64;
  constexpr double step = 1e-3;  // keeps four digits of values in single precision
  const Index dim = rounds.dim();
  const Objective& objective = judge.objective();
  const Matrix slopes = judge.slopes(learned, round);
  const Vector logs = objective.log_heights(round.values) + round.log_weights;
  LearnedMap map = learned.map;
  for (Index k = 0; k < map.size() && logs.maxCoeff() > -infinity; ++k) {
    const Index wanted =
        std::min(static_cast<Index>(real(budget) * map.share(k)) / (dim + 1), most_gradients);
    if (map.share(k) < sizeable || wanted == 0) continue;
    const Matrix centres = gradient_centres(map, k, round, normalized_weights(logs / 2), wanted);
    const Index count = centres.rows();
    if (count == 0) continue;
    Matrix normals = centres.replicate(dim + 1, 1);
    for (Index j = 0; j < dim; ++j) normals.col(j).segment((j + 1) * count, count).array() += step;
    const Round moved = rounds.evaluate(map.place(k, std::move(normals)));
    const Matrix values = objective.varying(moved, judge.residuals(learned, moved, slopes));
    map.components[k].rotation = gradient_rotation(difference_rows(values, dim));
  }
  return map;
}

}  // namespace lowvar::detail
