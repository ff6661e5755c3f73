// Lebesgue measure on a box, whose sides may be infinite.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/domain.hpp"

namespace lowvar {
namespace detail {

void require_pairs(const Vector& lower, const Vector& upper);

CubeMap box_map(const Vector& lower, const Vector& upper);

}  // namespace detail

/// Integrals over a Box are not divided by its volume, nor are the means of its controls. A side
/// whose bounds are reversed changes the sign.
class Box : public Domain {
 public:
  Box(const Vector& lower, const Vector& upper) : Domain(detail::box_map(lower, upper)) {}
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/impl/box.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
