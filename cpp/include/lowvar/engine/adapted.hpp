// A problem seen through a learned map: each value is weighted, and the densities of the map's
// components are its controls (Tan 2004, section 3), with coefficients that a pilot fixed.
#pragma once

#include "lowvar/adaptation/maps/learned.hpp"
#include "lowvar/adaptation/pilots/score_values.hpp"
#include "lowvar/engine/problem.hpp"

namespace lowvar::detail {

/// The same integrals, as a problem on the unit cube.
inline Problem adapted(Problem problem, const Learned& learned, int threads) {
  if (learned.map.plain()) return problem;
  const bool serial = is_serial(problem.f) || problem.domain.serial;
  const auto kernel = [learned, f = problem.at_scores(), domain = problem.domain,
                       team = serial ? threads : 1](const ConstBlock& cube, Matrix& values) {
    MappedPoints points = map_in_blocks(cube, learned.map, &LearnedMap::draw, team);
    values = values_at_scores(f, domain, points.scores, team).values;
    values.array().colwise() *= points.ratios.col(learned.map.size()).array();
    learned.apply_controls(points.ratios, values);
  };
  if (problem.block_sums) {
    problem.block_sums = [map = learned.map, add_up = problem.block_sums, f = problem.f,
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
