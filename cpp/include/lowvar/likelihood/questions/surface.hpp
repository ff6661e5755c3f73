// Free-energy surfaces: minus the log density of one or two coordinates, in each bin of a grid.
#pragma once

#include "lowvar/likelihood/questions/binning.hpp"

namespace lowvar {

/// By default a surface is of a density that integrates to 1.
struct SurfaceOptions {
  Vector reference;          ///< A point. Values and errors are then of differences from its bin.
  bool from_lowest = false;  ///< Or from the lowest bin.
};

namespace detail {

VectorEstimate surface_of(const Fitted& fit, const ChunkedArray& coordinates, const Bins& bins,
                          const DensitySource& density, const SurfaceOptions& options);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/surface.ipp"
#endif
