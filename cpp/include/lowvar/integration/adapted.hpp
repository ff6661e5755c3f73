// A problem seen through a learned map: each value is weighted, and the densities of the map's
// components are its controls (Tan 2004, section 3), with coefficients that a pilot fixed.
#pragma once

#include "lowvar/adaptation/learned_map.hpp"
#include "lowvar/integration/problem.hpp"
#include "lowvar/integration/score_values.hpp"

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
  void apply_controls(const Matrix& ratios, MatrixRef weighted) const {
    if (coefficients.size() == 0) return;
    require(weighted.cols() == coefficients.cols(),
            "the number of values for each point changed from ", coefficients.cols(), " to ",
            weighted.cols());
    Matrix corrections(weighted.rows(), weighted.cols());
    multiply(Matrix(ratios.array() - 1), coefficients, corrections);
    weighted -= corrections;
  }

  template <class Archive>
  void fields(Archive& archive) {
    Index version = 1;
    archive(version);
    require(version == 1, "this map has version ", version, ", which this release cannot read");
    archive(map, coefficients, unresolved, missed, spread, gain, evaluations, dim, blind);
  }
};

/// Joins what `part` makes of each stretch of `rows`.
inline MappedPoints map_stretches(const ConstMatrixRef& rows, const LearnedMap& map,
                                  MappedPoints (LearnedMap::*part)(Matrix) const, int threads) {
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

/// The same integrals, as a problem on the unit cube.
inline Problem adapted(Problem problem, const Learned& learned, int threads) {
  if (learned.map.plain()) return problem;
  const bool serial = is_serial(problem.f) || problem.domain.serial;
  const auto kernel = [learned, f = problem.at_scores(), domain = problem.domain,
                       team = serial ? threads : 1](const ConstBlock& cube, Matrix& values) {
    MappedPoints points = map_stretches(cube, learned.map, &LearnedMap::draw, team);
    values = values_at_scores(f, domain, points.scores, team).values;
    values.array().colwise() *= points.ratios.col(learned.map.size()).array();
    learned.apply_controls(points.ratios, values);
  };
  if (problem.sums) {
    problem.sums->add_up = [map = learned.map, add_up = problem.sums->add_up, f = problem.f,
                            domain = problem.domain](const ConstBlock& cube, const Vector&,
                                                     const Matrix&) {
      MappedPoints points = map.draw(cube);
      const Vector jacobians = enter_domain(domain, points.scores, 1);
      const Vector weights = jacobians.cwiseProduct(points.ratios.col(map.size()));
      Matrix values;  // without the map's controls
      evaluate(f, points.scores, values);
      return add_up(as_block(points.scores), weights, weights.asDiagonal() * values);
    };
  }
  problem.sources.push_back(problem.f);
  problem.f = Function::from_kernel(kernel, serial);
  problem.unchecked = {};
  problem.domain = impl(UnitCube(problem.domain.dim));
  return problem;
}

}  // namespace lowvar::detail
