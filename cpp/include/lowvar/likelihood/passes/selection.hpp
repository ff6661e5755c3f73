// Some of the draws, as an array of their own.
#pragma once

#include "lowvar/likelihood/passes/passes.hpp"

namespace lowvar::detail {

Matrix gather(const StridedArray& from, const Indices& rows);

/// The rising `rows`. They are read again on each pass, a part at a time.
ChunkedArray take_rows(const ChunkedArray& all, const Indices& rows);

/// A copy of every step-th row, as one chunk.
ChunkedArray every_row(const ChunkedArray& all, Index step);

struct Copying : PlainPass {
  static constexpr const char* name = "copy";

  Stacked operator()(const Measure& measure, const Tables&) const;
};

/// log q at a few rising `rows`, on this machine.
Matrix fetch_rows(const ChunkedArray& log_q, const Indices& rows);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/passes/impl/selection.ipp"
#endif
