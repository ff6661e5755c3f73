#pragma once

#include "lowvar/core/special/to_normal.hpp"
#include "lowvar/engine/jump_search.hpp"
#include "lowvar/engine/learning.hpp"

namespace lowvar::detail {

inline constexpr Index edge_bins = 32;

/// A jump that the means of some bins suggest.
struct Edge {
  double strength = 0;  // its height over the least that would count
  Index bin = 0;
  Index coordinate = 0;
  Index output = 0;
};

/// The change across a bin, beyond what the slopes on its two sides explain (the minmod detector of
/// Archibald, Gelb and Yoon 2005).
inline Edge strongest_edge(const Vector& means) {
  constexpr double clear = 6;  // times the median second difference
  constexpr double rounding = 1e-9;
  const Vector slopes = means.tail(edge_bins - 1) - means.head(edge_bins - 1);
  Vector bends = (slopes.tail(edge_bins - 2) - slopes.head(edge_bins - 2)).cwiseAbs();
  if (!bends.allFinite()) return {};
  std::nth_element(bends.begin(), bends.begin() + bends.size() / 2, bends.end());
  const double noise = clear * bends[bends.size() / 2] + rounding * largest_magnitude(means);
  Edge best;
  for (Index b = 2; b + 2 < edge_bins; ++b) {
    const auto [low, high] = std::minmax(slopes[b - 2], slopes[b + 1]);
    const double change = means[b + 1] - means[b - 1];
    const double height = std::abs(change - std::clamp(change, 2 * low, 2 * high));
    const double least = noise + 2 * std::max(-low, high);
    if (height > least * best.strength) best = {height / least, b};
  }
  return best;
}

/// The edges of each output along each coordinate, the strongest first. `rows` are in the order of
/// the Layout.
inline std::vector<Edge> find_edges(const Matrix& cube, const Matrix& rows, const Layout& layout) {
  const Index width = rows.cols() / layout.groups;
  const Index outputs = width - layout.controls;
  std::vector<Edge> edges;
  for (Index j = 0; j < cube.cols(); ++j) {
    for (Index k = 0; k < layout.groups * outputs; ++k) {
      const double* values = rows.col(k / outputs * width + layout.controls + k % outputs).data();
      Vector sums = Vector::Zero(edge_bins);
      Vector counts = sums;
      for (Index i = 0; i < cube.rows(); ++i) {
        const auto bin = static_cast<Index>(cube(i, j) * edge_bins);
        sums[bin] += values[i];
        counts[bin] += 1;
      }
      const Edge edge = strongest_edge(sums.cwiseQuotient(counts));
      if (edge.strength > 1) edges.push_back({edge.strength, edge.bin, j, k});
    }
  }
  std::stable_sort(edges.begin(), edges.end(),
                   [](const Edge& a, const Edge& b) { return a.strength > b.strength; });
  return edges;
}

/// Narrows an edge down along one of the `lines`, which are points of the cube, for as long as one
/// part holds most of the change.
inline LocatedJump narrowed(const Edge& edge, const Matrix& lines, const Plan& plan) {
  constexpr Index parts = 16;
  const auto values_at = [&](Matrix points, const Vector& places) {
    points.col(edge.coordinate) = places;
    to_normal(points, points);
    return values_for_pilots(plan, points).values;
  };
  LocatedJump jump{real(edge.bin - 1) / edge_bins, real(edge.bin + 2) / edge_bins, {}};
  const auto changes_on_lines = [&]() -> Matrix {
    return values_at(lines, Vector::Constant(lines.rows(), jump.to)) -
           values_at(lines, Vector::Constant(lines.rows(), jump.from));
  };
  Index steepest = 0;
  Vector(changes_on_lines().col(edge.output).cwiseAbs()).maxCoeff(&steepest);
  const Matrix line = lines.row(steepest).replicate(parts + 1, 1);
  while (jump.to - jump.from > LocatedJump::resolution) {
    const Vector places = Vector::LinSpaced(parts + 1, jump.from, jump.to);
    const Vector values = values_at(line, places).col(edge.output);
    const Vector changes = (values.tail(parts) - values.head(parts)).cwiseAbs();
    Index part = 0;
    if (!(2 * changes.maxCoeff(&part) > changes.sum())) break;
    jump.from = places[part];
    jump.to = places[part + 1];
  }
  jump.heights = changes_on_lines().colwise().mean();
  return jump;
}

LOWVAR_INLINE std::vector<LocatedJump> locate_jumps(const Plan& plan, const RunState& state) {
  constexpr Index most_dims = 32;
  constexpr Index enough_points = 1024;
  constexpr Index fewest_points = 8 * edge_bins;
  constexpr Index lines = 16;
  constexpr Index most_jumps = 3;
  const Simulation& simulation = plan.simulation;
  const Index dim = simulation.problem.domain.dim;
  const std::vector<Accumulator>& parts = state.accumulators.parts;
  const Index each = parts[0].early_sums.rows();
  // Only a problem that can adapt has values at given points, and a learned map blurs its jumps.
  if (!plan.can_adapt || plan.pilots || state.learned.dim > 0 || dim > most_dims ||
      parts[0].early_sums.run != 1 || each * length(parts) < fewest_points) {
    return {};
  }

  const Index replicates = std::min(divide_up(enough_points, each), length(parts));
  const PointFiller filler = impl(simulation.sampler)->prepare({dim, state.size, true});
  Matrix cube(replicates * each, dim);
  Matrix rows(cube.rows(), parts[0].early_sums.cols);
  for (Index r = 0; r < replicates; ++r) {
    filler(replicate_key(simulation.seed, r), 0, cube.middleRows(r * each, each));
    rows.middleRows(r * each, each) = parts[r].early_sums.matrix();
  }

  std::vector<Edge> edges = find_edges(cube, rows, simulation.layout);
  edges.resize(std::min(length(edges), most_jumps));
  std::vector<LocatedJump> jumps;
  for (const Edge& edge : edges) {
    runs_without_error([&] { jumps.push_back(narrowed(edge, cube.topRows(lines), plan)); });
  }
  return jumps;
}

LOWVAR_INLINE Vector jump_shares(const std::vector<LocatedJump>& jumps, Count size,
                                 const VectorEstimate& result, const Layout& layout) {
  const Index outputs = result.size() / layout.groups;
  Vector shares = Vector::Zero(result.size());
  for (const LocatedJump& jump : jumps) {
    for (Index k = 0; k < result.size(); ++k) {
      const Vector of_controls =
          jump.heights.segment(result.size() + k / outputs * layout.controls, layout.controls);
      const double height = jump.heights[k] - result.coefficient.col(k).dot(of_controls);
      shares[k] = std::max(shares[k], std::abs(height) * jump.share(real(size), real(result.n)));
    }
  }
  return shares;
}

}  // namespace lowvar::detail
