// Fast component-by-component construction of rank-1 lattices (Nuyens and Cools 2006), for the
// criterion e^2 = -1 + mean over points of the product over j of (1 + weight_j B2(x_j)).
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

std::vector<Count> construct_vector(Count size, const Vector& weights, Count smallest);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/lattices/impl/lattice_construction.ipp"
#endif
