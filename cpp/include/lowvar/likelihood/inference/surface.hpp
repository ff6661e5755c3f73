// Free-energy surfaces: minus the log density of one or two coordinates, in each bin of a grid.
#pragma once

#include "lowvar/likelihood/inference/binning.hpp"

namespace lowvar {

/// By default the surface is minus the log of a normalized density.
struct SurfaceOptions {
  Vector reference;          ///< A point. Values and errors are then of differences from its bin.
  bool from_lowest = false;  ///< Takes the lowest bin as the reference instead.
};

namespace detail {

VectorEstimate surface_of(const Fitted& fit, const ChunkedArray& coordinates, const Bins& bins,
                          const DensitySource& density, const SurfaceOptions& options);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/surface.ipp"
#endif
