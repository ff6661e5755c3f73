// The importance sampling map from the cube to normal scores: a Gaussian mixture followed by
// marginal transforms, mixed with the plain map (the normal quantile). The first coordinate selects
// the component, in cells of width 1 / 256, and is then rescaled to (0, 1) for reuse, so that each
// component receives a net when the input is one.
#pragma once

#include "lowvar/adaptation/maps/axis_maps.hpp"
#include "lowvar/adaptation/maps/gaussian.hpp"
#include "lowvar/core/archive.hpp"

namespace lowvar::detail {

struct Component {
  Gaussian law;
  Index cells = 0;  // with 0 it is never sampled, but its density is still a control variate
  double mass = 0;  // fitted mixture weight; 0 for a widened or defensive component
  Rotation rotation = {};

  auto fields() { return std::tie(law, cells, mass, rotation); }
};

struct MappedPoints {
  Matrix scores;
  Vector log_weights;  // log(phi / q): the standard normal density over that of the map
  Matrix ratios;       // q_k / q for each component, then phi / q; each has mean 1
};

struct LearnedMap {
  static constexpr Index all_cells = 256;
  std::vector<Component> components;  // with none, this is the plain map
  AxisMaps axes;

  Index size() const { return length(components); }
  bool plain() const { return components.empty(); }

  /// k = size() means the plain map, which takes the remaining cells.
  Index cells(Index k) const;
  double share(Index k) const { return real(cells(k)) / all_cells; }

  MappedPoints draw(Matrix cube) const;

  /// Maps standard normal rows through component k, without its rotation.
  MappedPoints place(Index k, Matrix normals) const;

  /// The densities at given points.
  MappedPoints at(Matrix scores) const;

  Vector log_density(const Matrix& scores) const;

  auto fields() { return std::tie(components, axes); }

 private:
  /// The rows of each component, then of the plain map. Rescales `first` to (0, 1) within each.
  std::vector<Indices> assign(VectorRef first) const;

  MappedPoints with_weights(Matrix scores, const Matrix& latent, const Vector& log_jacobian) const;
};

/// A component whose sampling weight is not yet rounded to cells.
struct MixtureTerm {
  Gaussian law;
  double weight;
  double mass = 0;
};

/// Rounds the weights to whole cells. Any positive weight gets at least one.
LearnedMap mixture_map(const std::vector<MixtureTerm>& terms, double plain_weight,
                       const AxisMaps& axes);

/// The map of the fitted components alone; plain if there are none.
LearnedMap fitted_part(const LearnedMap& map);

/// The result of the pilot rounds: a map, and the coefficients of its control variates.
struct Learned {
  LearnedMap map;
  Matrix coefficients = {};  // density ratios by values; empty for no control variates
  Vector unresolved = {};    // per output, the integral too near a face for doubles to resolve
  Indices missed = {};       // outputs with much mass where the map seldom samples
  double spread = 0;         // coefficient of variation of the weighted values
  double gain = 1;
  Count evaluations = 0;
  Index dim = 0;                  // 0 if there was no pilot
  bool target_not_found = false;  // the pilot found no mass, or did not reach the event

  /// Subtracts sum_k beta_k (q_k / q - 1) from the weighted values f phi / q.
  void apply_controls(const Matrix& ratios, MatrixRef weighted) const;

  template <class Archive>
  void fields(Archive& archive) {
    Index version = 1;
    archive(version);
    require(version == 1, "this map has version ", version, ", which this release cannot read");
    archive(map, coefficients, unresolved, missed, spread, gain, evaluations, dim,
            target_not_found);
    require_intact(is_consistent());
  }

 private:
  bool is_consistent() const;
};

/// Applies `part` to blocks of rows in parallel.
MappedPoints map_in_blocks(const ConstMatrixRef& rows, const LearnedMap& map,
                           MappedPoints (LearnedMap::*part)(Matrix) const, int threads);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/learned.ipp"
#endif
