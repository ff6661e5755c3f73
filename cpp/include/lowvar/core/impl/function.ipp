#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/core/function.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE void evaluate(const Function& f, const ConstMatrixRef& points, Matrix& values) {
  impl(f).kernel(as_block(points), values);
  require(values.rows() == points.rows() && values.cols() > 0, "a function given ", points.rows(),
          " points returned shape (", values.rows(), ", ", values.cols(),
          "); return one row of values for each point");
}

LOWVAR_INLINE void check_values(const Matrix& values, const ConstMatrixRef& points,
                                const char* name, Allowed allowed) {
  if (allowed == Allowed::anything || values.allFinite()) return;
  for (Index i = 0; i < values.rows(); ++i) {
    for (Index j = 0; j < values.cols(); ++j) {
      const double value = values(i, j);
      if (std::isfinite(value) || (allowed == Allowed::logarithm && value < 0)) continue;
      refuse(name, " returned ", nonfinite_name(value),
             values.cols() > 1 ? text(" in column ", j) : "", " at the point ",
             listed(points.row(i)), "; it must be finite there",
             allowed == Allowed::logarithm
                 ? " or -inf outside its support (or give bounds if the call takes them)"
                 : "");
    }
  }
}

}  // namespace detail

LOWVAR_INLINE Function Function::from_kernel(Kernel kernel, bool serial) {
  return Function(detail::BlockFunction{std::move(kernel), serial});
}

}  // namespace lowvar
