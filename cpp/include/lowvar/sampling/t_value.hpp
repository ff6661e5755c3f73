// The quality parameter of a net.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/sampling/discrepancy.hpp"

namespace lowvar {

/// The least t for which base^m points are a (t, m, dim)-net.
Index t_value(const MatrixView& points, Count base = 2);

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/t_value.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
