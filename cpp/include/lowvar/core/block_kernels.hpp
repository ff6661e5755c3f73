// The products and the transpose that run on every block. benchmarks/kernels.cpp times each beside
// Eigen's own. Elsewhere, use Eigen.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// out = a b, where out shares no memory with a.
/// Kernel: Eigen orders its sums by the size of the cache, so workers would differ in their bits.
void multiply(const ConstMatrixRef& a, const ConstMatrixRef& b, MatrixRef out);

/// Adds the inner products among the sorted list of columns `used` to the lower triangle of
/// `gram`, but none among the first `skipped`. The number of rows is a multiple of the pack size.
/// Kernel: 1.4 times as fast as Eigen's rankUpdate, and it can skip columns.
void add_gram(const ConstMatrixRef& tile, const Indices& used, Matrix& gram, Index skipped = 0);

/// to = from'. Kernel: 1.5 times as fast as Eigen's assignment.
void transpose(const ConstMatrixRef& from, MatrixRef to);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/impl/block_kernels.ipp"
#endif
