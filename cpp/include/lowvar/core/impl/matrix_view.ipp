#pragma once

#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/matrix_view.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE double StridedArray::roundoff() const {
  return std::holds_alternative<const float*>(data) ? roundoff_of<float> : 0;
}

LOWVAR_INLINE double StridedArray::operator()(Index row, Index col) const {
  return std::visit([&](auto* first) -> double { return first[offset(row, col)]; }, data);
}

LOWVAR_INLINE void StridedArray::read(Index row, Index col, MatrixRef out) const {
  if (out.size() == 0) return;
  if (const auto* first = std::get_if<const double*>(&data);
      first && col_stride == 1 && row_stride > 1) {
    const Eigen::OuterStride<> stride(row_stride);
    transpose(ConstBlock(*first + offset(row, col), out.cols(), out.rows(), stride), out);
  } else {
    std::visit([&](auto* origin) { copy_from(origin + offset(row, col), out); }, data);
  }
}

LOWVAR_INLINE const double* StridedArray::contiguous(Index row, Index col) const {
  const auto* first = std::get_if<const double*>(&data);
  return first != nullptr && row_stride == 1 ? *first + offset(row, col) : nullptr;
}

LOWVAR_INLINE StridedArray StridedArray::every(Index first, Index step) const {
  const Index count = first < rows ? divide_up(rows - first, step) : 0;
  StridedArray some{data, count, cols, row_stride * step, col_stride, owner};
  if (count > 0) std::visit([&](auto*& origin) { origin += offset(first, 0); }, some.data);
  return some;
}

LOWVAR_INLINE Matrix StridedArray::copy() const {
  Matrix all = large_matrix(rows, cols);
  const Index step = 8 * (1 + (1 << 14) / (1 + cols));  // about a megabyte, for the cache
  for (Index row = 0; row < rows && cols > 0; row += step) {
    poll_before_pass(all.size());
    read(row, 0, all.middleRows(row, std::min(step, rows - row)));
  }
  return all;
}

LOWVAR_INLINE MatrixView transposed(const MatrixView& view) {
  const StridedArray& a = impl(view);
  return std::visit(
      [&](auto* data) {
        return MatrixView(data, a.cols, a.rows, a.col_stride, a.row_stride, a.owner);
      },
      a.data);
}

LOWVAR_INLINE double log_rounding(const MatrixView& log_q) {
  constexpr Index sampled = 64;
  const StridedArray& array = impl(log_q);
  if (array.roundoff() == 0 || array.rows == 0) return 0;
  const Eigen::ArrayXd tops =
      array.every(0, divide_up(array.rows, sampled)).copy().rowwise().maxCoeff();
  return array.roundoff() * (tops > log_zero).select(tops.abs(), 0).mean();
}

LOWVAR_INLINE Matrix finite_copy(const MatrixView& view, const char* name) {
  Matrix copy = impl(view).copy();
  require_finite(copy, name);
  return copy;
}

}  // namespace lowvar::detail
