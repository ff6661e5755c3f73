// The option `adapt`.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar {

/// Whether pilot rounds first learn where the integrand matters: assign true, or an earlier result
/// of such a run to start from what that learned.
class Adapt {
 public:
  Adapt() = default;
  Adapt(bool on);
  Adapt(const Provenance& earlier);

 private:
  friend detail::Access;
  std::function<detail::Plan(detail::Plan)> impl_;  // adds the pilots to a plan; empty if off
};

namespace detail {

/// Has a plan learn its map first, if `adapt` asks for that.
Plan adapting(Plan plan, const Adapt& adapt);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/adapt.ipp"
#endif
