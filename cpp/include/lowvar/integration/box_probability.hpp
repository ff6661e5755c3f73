// The probability that a normal or t vector lies in a box.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/box.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/integration/tail_risk.hpp"

namespace lowvar {
namespace detail {

Plan plan_box(const Elliptical& law, const Vector& lower, const Vector& upper,
              const RunOptions& options);

Plan plan_box(const Normal& normal, const Vector& lower, const Vector& upper,
              const RunOptions& options);

/// A mixture of independent t variables does not separate, so it climbs by its distance from the
/// box.
Plan plan_box(const StudentT& t, const Vector& lower, const Vector& upper,
              const RunOptions& options);

}  // namespace detail

/// P(lower <= X <= upper). Bounds may be infinite, and the covariance singular.
Estimate probability(const Normal& normal, const Vector& lower, const Vector& upper,
                     const RunOptions& options = {});

/// The same for a t vector.
Estimate probability(const StudentT& t, const Vector& lower, const Vector& upper,
                     const RunOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/box_probability.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
