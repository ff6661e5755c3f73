// The pilots that learn a map.
#include "lowvar/adaptation/fitting/impl/map_of_draws.ipp"
#include "lowvar/adaptation/fitting/impl/weighted_points.ipp"
#include "lowvar/adaptation/pilots/impl/objective.ipp"
#include "lowvar/engine/impl/learning.ipp"
