// Whether a domain's coordinates are independent.
#pragma once

#include "lowvar/domains/domain.hpp"

namespace lowvar::detail {

/// Whether the images of the coordinates in each set depend on those alone, and no others do.
bool separates(const CubeMap& domain, const std::vector<Indices>& sets);

/// The same for each coordinate. Any two differ in some bit of their numbers.
bool is_independent(const CubeMap& domain);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/impl/separable.ipp"
#endif
