// Subsets of the draws.
#pragma once

#include "lowvar/likelihood/passes/passes.hpp"

namespace lowvar::detail {

Matrix gather(const StridedArray& from, const Indices& rows);

/// A view of `rows`, in increasing order. Each pass reads them again, a part at a time.
ChunkedArray take_rows(const ChunkedArray& all, const Indices& rows);

/// A copy of every step-th row, as one chunk.
ChunkedArray every_row(const ChunkedArray& all, Index step);

struct CopyPass : PlainPass {
  static constexpr const char* name = "copy";

  Stacked operator()(const Measure& measure, const Tables&) const;
};

/// A local copy of log q at a few `rows`, in increasing order.
Matrix fetch_rows(const ChunkedArray& log_q, const Indices& rows);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/passes/impl/selection.ipp"
#endif
