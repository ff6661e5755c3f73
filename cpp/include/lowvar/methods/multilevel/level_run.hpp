// Giles and Waterhouse's (2009) rule: add a level while the bias is in the way, and otherwise
// double the one that has the most variance for its cost.
#pragma once

#include "lowvar/methods/multilevel/hierarchy.hpp"

namespace lowvar::detail {

std::vector<VectorEstimate> run(const Hierarchy& hierarchy);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/multilevel/impl/level_run.ipp"
#endif
