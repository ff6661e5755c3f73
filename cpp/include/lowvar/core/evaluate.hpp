// A function's checked values at all the rows of a matrix.
#pragma once

#include "lowvar/core/function.hpp"

namespace lowvar::detail {

/// Rows in a block: few enough for the cache, or enough to hide the cost of a serial call.
Index block_rows(Index dim, bool serial, Index most = tile_rows);

/// Runs task(first, count) on blocks of rows that do not depend on the number of threads.
void for_each_row_block(Index rows, Index dim, int threads,
                        const std::function<void(Index, Index)>& task);

/// `name` is what error messages call `f`.
Matrix evaluate_rows(const Function& f, const Matrix& points, const char* name, int threads,
                     Allowed allowed = Allowed::finite);

/// The same for one log density.
Vector evaluate_log_density(const Function& f, const Matrix& points, const char* name, int threads);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/impl/evaluate.ipp"
#endif
