// How far a point set is from uniform.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/matrix_view.hpp"

namespace lowvar {

/// The kinds that `discrepancy` measures.
enum class Discrepancy : std::uint8_t { l2_star, centred, wrap_around, star };

namespace detail {

Matrix points_in_cube(const MatrixView& view);

}  // namespace detail

/// The discrepancy itself, not its square.
double discrepancy(const MatrixView& points, Discrepancy kind = Discrepancy::l2_star,
                   int threads = 0);

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/discrepancy.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
