#pragma once

#include "lowvar/core/loops.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"

namespace lowvar::detail {

LOWVAR_INLINE double log_sum_exp(double a, double b) {
  const double top = std::max(a, b);
  return top == -infinity ? top : top + std::log1p(std::exp(-std::abs(a - b)));
}

LOWVAR_INLINE double log_sum_exp(const ConstVectorRef& x) {
  poll_before_pass(x.size());
  const double top = x.maxCoeff();
  return top == -infinity ? top : top + std::log(exp_or_zero(x.array() - top).sum());
}

LOWVAR_INLINE Vector rowwise_log_sum_exp(const ConstMatrixRef& a) {
  Vector result(a.rows());
  for (Index row = 0; row < a.rows(); row += tile_rows) {
    poll_before_pass(a.size());
    const Index rows = std::min(tile_rows, a.rows() - row);
    TileColumn top = TileColumn::Constant(rows, -infinity);
    TileColumn total = TileColumn::Zero(rows);
    for (Index j = 0; j < a.cols(); ++j) top = top.max(a.col(j).segment(row, rows).array());
    const TileColumn origin = top.max(std::numeric_limits<double>::lowest());
    const auto add = [](auto sum, auto x, auto shift) {
      return sum + exp_in_range(max(x - shift, -700.0));
    };
    for (Index j = 0; j < a.cols(); ++j) {
      map_wide(rows, total.data(), add, total.data(), a.col(j).data() + row, origin.data());
    }
    result.segment(row, rows) = top + total.log();
  }
  return result;
}

}  // namespace lowvar::detail
