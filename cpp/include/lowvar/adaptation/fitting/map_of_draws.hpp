// Fits a map to an unweighted sample.
#pragma once

#include "lowvar/adaptation/maps/learned.hpp"

namespace lowvar::detail {

/// Updates the marginal transforms `axis_steps` times, then fits a mixture.
LearnedMap map_of_draws(const Matrix& points, int axis_steps);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/fitting/impl/map_of_draws.ipp"
#endif
