// What pilot rounds leave to a run: a map, and the coefficients of its controls.
#pragma once

#include "lowvar/adaptation/maps/learned_map.hpp"

namespace lowvar::detail {

/// All that a pilot leaves to a run.
struct Learned {
  LearnedMap map;
  Matrix coefficients =
      {};                  // a row for each of the map's ratios, a column for each value; or empty
  Vector unresolved = {};  // for each output, what lies nearer to a face than doubles can go
  Indices missed = {};     // the outputs with much mass where the map seldom draws
  double spread = 0;       // of the weighted values, relative to their mean size
  double gain = 1;
  Count evaluations = 0;
  Index dim = 0;       // 0 if there was no pilot
  bool blind = false;  // the pilot found nothing to aim at

  /// value = f phi / q - sum of beta_k (q_k / q - 1), from the first term.
  void apply_controls(const Matrix& ratios, MatrixRef weighted) const;

  template <class Archive>
  void fields(Archive& archive) {
    Index version = 1;
    archive(version);
    require(version == 1, "this map has version ", version, ", which this release cannot read");
    archive(map, coefficients, unresolved, missed, spread, gain, evaluations, dim, blind);
  }
};

/// Joins what `part` makes of each stretch of `rows`.
MappedPoints map_stretches(const ConstMatrixRef& rows, const LearnedMap& map,
                           MappedPoints (LearnedMap::*part)(Matrix) const, int threads);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/learned.ipp"
#endif
