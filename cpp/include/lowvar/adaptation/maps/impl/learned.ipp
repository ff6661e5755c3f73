#pragma once

#include "lowvar/adaptation/maps/learned.hpp"
#include "lowvar/core/evaluate.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void Learned::apply_controls(const Matrix& ratios, MatrixRef weighted) const {
  if (coefficients.size() == 0) return;
  require(weighted.cols() == coefficients.cols(),
          "the number of values for each point changed from ", coefficients.cols(), " to ",
          weighted.cols());
  Matrix corrections(weighted.rows(), weighted.cols());
  multiply(Matrix(ratios.array() - 1), coefficients, corrections);
  weighted -= corrections;
}

LOWVAR_INLINE MappedPoints map_stretches(const ConstMatrixRef& rows, const LearnedMap& map,
                                         MappedPoints (LearnedMap::*part)(Matrix) const,
                                         int threads) {
  MappedPoints all{Matrix(rows.rows(), rows.cols()), Vector(rows.rows()),
                   Matrix(rows.rows(), map.size() + 1)};
  for_each_stretch(rows.rows(), rows.cols(), threads, [&](Index first, Index count) {
    const MappedPoints some = (map.*part)(rows.middleRows(first, count));
    all.scores.middleRows(first, count) = some.scores;
    all.log_weights.segment(first, count) = some.log_weights;
    all.ratios.middleRows(first, count) = some.ratios;
  });
  return all;
}

}  // namespace lowvar::detail
