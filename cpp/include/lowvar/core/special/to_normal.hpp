// The normal quantiles of a block. One formula serves most values; those in the tails need a
// logarithm and a square root, so they are gathered and computed separately.
// Kernel: Eigen has a
// quantile only among its unsupported modules, and takes every branch on every lane.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// Each u lies in (0, 1). The blocks may be the same.
void to_normal(const ConstMatrixRef& uniform, MatrixRef normal);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/special/impl/to_normal.ipp"
#endif
