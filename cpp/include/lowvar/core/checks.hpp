// Checks that many entry points make of their arrays.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

inline const char* nonfinite_name(double value) {
  return std::isnan(value) ? "NaN" : value > 0 ? "inf" : "-inf";
}

[[noreturn]] inline void refuse_nonfinite(const char* name, double value, Index row, Index col) {
  refuse(name, " must be finite, but row ", row, ", column ", col, " is ", nonfinite_name(value));
}

inline void require_finite(const ConstMatrixRef& a, const char* name, Index first_row = 0) {
  poll_before_pass(a.size());
  if (a.allFinite()) return;
  for (Index j = 0; j < a.cols(); ++j) {
    for (Index i = 0; i < a.rows(); ++i) {
      if (!std::isfinite(a(i, j))) refuse_nonfinite(name, a(i, j), first_row + i, j);
    }
  }
}

inline void require_columns(Index count, const char* what) {
  require(count <= max_columns, "there can be at most ", max_columns, " ", what, ", not ", count);
}

}  // namespace lowvar::detail
