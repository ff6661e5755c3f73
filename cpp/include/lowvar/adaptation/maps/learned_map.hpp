// A map from the cube to normal scores: a mixture of normal distributions, bent along each axis,
// beside a share of the plain map. The first coordinate picks the component, by whole cells of
// 1 / 256, and is then stretched to serve it. So the points of a net give each component a net.
#pragma once

#include "lowvar/adaptation/maps/axis_maps.hpp"
#include "lowvar/adaptation/maps/rotation.hpp"

namespace lowvar::detail {

struct Component {
  Gaussian law;
  Index cells = 0;  // with none it draws nothing, but its density is still a control
  double mass = 0;  // that was fitted to it; 0 for one that only helps
  Rotation rotation = {};

  template <class Archive>
  void fields(Archive& archive) {
    archive(law, cells, mass, rotation);
  }
};

struct MappedPoints {
  Matrix scores;
  Vector log_weights;  // log(phi / q): the standard normal density over that of the map
  Matrix ratios;       // q_k / q for each component, then phi / q. Each has the mean 1
};

struct LearnedMap {
  static constexpr Index all_cells = 256;
  std::vector<Component> components;  // with none, this is the plain map
  AxisMaps axes;

  Index size() const { return length(components); }
  bool plain() const { return components.empty(); }

  /// Of a component, or of the plain map if k is size(), which has the cells that are left.
  Index cells(Index k) const;
  double share(Index k) const { return real(cells(k)) / all_cells; }

  MappedPoints draw(Matrix cube) const;

  /// The points that one component makes of standard normal rows, before any rotation.
  MappedPoints place(Index k, Matrix normals) const;

  /// The densities at points that were drawn otherwise.
  MappedPoints at(Matrix scores) const;

  /// The log density of the scores that it draws.
  Vector log_density(const Matrix& scores) const;

  template <class Archive>
  void fields(Archive& archive) {
    archive(components, axes);
  }

 private:
  /// The rows that each component, and then the plain map, gets. Stretches `first` to serve them.
  std::vector<Indices> assign(VectorRef first) const;

  /// From standard normal rows to those of a component, or of the plain map, before the axes bend.
  void shape(Index k, Matrix& normals) const;

  MappedPoints weigh(Matrix scores, const Matrix& unbent, const Vector& log_jacobian) const;
};

/// A component, and its part of the points.
struct Share {
  Gaussian law;
  double part;
  double mass = 0;
};

/// Rounds the parts, and that of the plain map, to whole cells. Any positive part gets one.
LearnedMap shared_map(const std::vector<Share>& shares, double plain_part, const AxisMaps& axes);

/// The map that draws from the fitted components alone; plain if there are none.
LearnedMap fitted_part(const LearnedMap& map);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/learned_map.ipp"
#endif
