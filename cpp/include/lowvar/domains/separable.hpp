// Whether a domain's coordinates are independent.
#pragma once

#include "lowvar/domains/domain.hpp"

namespace lowvar::detail {

/// Whether each set of outputs depends only on the same set of inputs, which affect no others.
bool separates(const CubeMap& domain, const std::vector<Indices>& sets);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/impl/separable.ipp"
#endif
