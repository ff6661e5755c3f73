// The map that draws from near a sample.
#pragma once

#include "lowvar/adaptation/maps/learned_map.hpp"

namespace lowvar::detail {

/// `bends` steps for the maps of the axes, and then a mixture.
LearnedMap map_of_draws(const Matrix& points, int bends);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/fitting/impl/map_of_draws.ipp"
#endif
