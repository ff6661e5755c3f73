// Gradient PCA for each component of a map, from finite differences of the residual integrand.
#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/pilots/model_selection.hpp"
#include "lowvar/adaptation/pilots/rounds.hpp"

namespace lowvar::detail {

/// Points of a round, resampled systematically for component k and whitened by it. They are
/// weighted by `sizes`, because the gradient may vanish where the integrand does.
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

/// One row of forward differences for each centre and output. `values` holds the centres, then the
/// centres shifted along each axis in turn.
inline Matrix difference_rows(const Matrix& values, Index dim) {
  constexpr Index max_outputs = 8;
  const Index count = values.rows() / (dim + 1);
  const Index outputs = std::min(values.cols(), max_outputs);
  Matrix rows(count * outputs, dim);
  for (Index j = 0; j < outputs; ++j) {
    const Matrix table = values.col(j * values.cols() / outputs).reshaped(count, dim + 1);
    rows.middleRows(j * count, count) = table.rightCols(dim).colwise() - table.col(0);
  }
  return rows.array().isFinite().select(rows, 0);
}

/// Gradient PCA (Xiao and Wang 2019), from one gradient per row. Long gradients are clipped,
/// because a finite difference may have crossed a discontinuity.
inline Rotation gradient_rotation(const Matrix& gradients) {
  constexpr Index max_directions = 24;  // later coordinates are hardly better distributed
  constexpr double negligible = 1e-10;
  Matrix columns = gradients.transpose();
  const Vector lengths = normalize_columns(columns);
  Vector sorted = lengths(rows_where(lengths.array() > 0));
  if (sorted.size() == 0) return {};
  std::sort(sorted.begin(), sorted.end());
  const double upper_quartile = sorted[3 * sorted.size() / 4];
  columns *= (lengths / upper_quartile).cwiseMin(2).asDiagonal();
  const Spectrum s = spectrum(product(columns.transpose(), columns));
  const Index count = std::min(
      {(s.values.array() > negligible * s.values[0]).count(), max_directions, columns.rows() - 1});
  if (count == 0) return {};
  return Rotation(thin_qr(product(columns, s.vectors.leftCols(count))).q);
}

/// Rotates each large component, within `budget` evaluations. `round` was drawn from the map.
inline LearnedMap rotated(const Learned& learned, const Round& round,
                          const ModelSelection& selection, Rounds& rounds, Count budget) {
  constexpr double min_share = 1.0 / 20;
  constexpr Index max_gradients = 64;
  constexpr double step = 1e-3;  // keeps four digits of values in single precision
  const Index dim = rounds.dim();
  const Objective& objective = selection.objective();
  const Matrix slopes = selection.slopes(learned, round);
  const Vector logs = objective.log_importance(round.values) + round.log_weights;
  LearnedMap map = learned.map;
  for (Index k = 0; k < map.size() && logs.maxCoeff() > -infinity; ++k) {
    const Index wanted =
        std::min(static_cast<Index>(real(budget) * map.share(k)) / (dim + 1), max_gradients);
    if (map.share(k) < min_share || wanted == 0) continue;
    const Matrix centres = gradient_centres(map, k, round, normalized_weights(logs / 2), wanted);
    const Index count = centres.rows();
    if (count == 0) continue;
    Matrix normals = centres.replicate(dim + 1, 1);
    for (Index j = 0; j < dim; ++j) normals.col(j).segment((j + 1) * count, count).array() += step;
    const Round moved = rounds.evaluate(map.place(k, std::move(normals)));
    const Matrix values =
        objective.gradient_source(moved, selection.residuals(learned, moved, slopes));
    map.components[k].rotation = gradient_rotation(difference_rows(values, dim));
  }
  return map;
}

}  // namespace lowvar::detail
