// A caller's array, read in place whatever its layout.
#pragma once

#include <memory>
#include <type_traits>
#include <utility>
#include <variant>

#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/memory.hpp"

namespace lowvar {
namespace detail {

struct StridedArray {
  std::variant<const double*, const float*> data;
  Index rows = 0;
  Index cols = 0;
  Index row_stride = 0;
  Index col_stride = 0;
  std::shared_ptr<const void> owner;

  Index offset(Index row, Index col) const { return row * row_stride + col * col_stride; }

  double roundoff() const {
    return std::holds_alternative<const float*>(data) ? roundoff_of<float> : 0;
  }

  double operator()(Index row, Index col) const {
    return std::visit([&](auto* first) -> double { return first[offset(row, col)]; }, data);
  }

  /// Copies the rows from `row` and the columns from `col` that fill `out`.
  void read(Index row, Index col, MatrixRef out) const {
    if (out.size() == 0) return;
    if (const auto* first = std::get_if<const double*>(&data);
        first && col_stride == 1 && row_stride > 1) {
      const Eigen::OuterStride<> stride(row_stride);
      transpose(ConstBlock(*first + offset(row, col), out.cols(), out.rows(), stride), out);
    } else {
      std::visit([&](auto* origin) { copy_from(origin + offset(row, col), out); }, data);
    }
  }

  /// Where a column's doubles from `row` on lie, if they are next to each other; otherwise null.
  const double* contiguous(Index row, Index col) const {
    const auto* first = std::get_if<const double*>(&data);
    return first != nullptr && row_stride == 1 ? *first + offset(row, col) : nullptr;
  }

  /// The rows first, first + step, ...
  StridedArray every(Index first, Index step) const {
    const Index count = first < rows ? divide_up(rows - first, step) : 0;
    StridedArray some{data, count, cols, row_stride * step, col_stride, owner};
    if (count > 0) std::visit([&](auto*& origin) { origin += offset(first, 0); }, some.data);
    return some;
  }

  Matrix copy() const {
    Matrix all = large_matrix(rows, cols);
    const Index step = 8 * (1 + (1 << 14) / (1 + cols));  // about a megabyte, for the cache
    for (Index row = 0; row < rows && cols > 0; row += step) {
      poll_before_pass(all.size());
      read(row, 0, all.middleRows(row, std::min(step, rows - row)));
    }
    return all;
  }

 private:
  template <class Scalar>
  void copy_from(const Scalar* corner, MatrixRef out) const {
    using Column = const Eigen::Matrix<Scalar, Eigen::Dynamic, 1>;
    using Spaced = Eigen::Map<Column, Eigen::Unaligned, Eigen::InnerStride<>>;
    for (Index j = 0; j < out.cols(); ++j) {
      const Scalar* top = corner + j * col_stride;
      if (row_stride == 1) {
        out.col(j) = Eigen::Map<Column>(top, out.rows()).template cast<double>();
      } else {
        out.col(j) =
            Spaced(top, out.rows(), Eigen::InnerStride<>(row_stride)).template cast<double>();
      }
    }
  }
};

}  // namespace detail

/// Refers to a named array, which must outlive it, and owns a temporary one or an expression.
class MatrixView {
 public:
  MatrixView() = default;

  /// Of floats or doubles. Strides count elements. `owner` keeps the memory alive.
  template <class Scalar>
  MatrixView(const Scalar* data, Index rows, Index cols, Index row_stride, Index col_stride,
             std::shared_ptr<const void> owner = nullptr)
      : impl_{data, rows, cols, row_stride, col_stride, std::move(owner)} {}

  template <class Array, class Plain = std::decay_t<decltype(std::declval<Array&>().derived())>,
            class = std::enable_if_t<std::is_base_of_v<Eigen::DenseBase<Plain>, Plain>>>
  MatrixView(Array&& a) {
    if constexpr (std::is_lvalue_reference_v<Array> && (Plain::Flags & Eigen::DirectAccessBit)) {
      *this = MatrixView(a.data(), a.rows(), a.cols(), a.rowStride(), a.colStride());
    } else {
      auto kept = std::make_shared<const typename Plain::PlainObject>(std::forward<Array>(a));
      *this = MatrixView(kept->data(), kept->rows(), kept->cols(), kept->rowStride(),
                         kept->colStride(), kept);
    }
  }

  Index rows() const { return impl_.rows; }
  Index cols() const { return impl_.cols; }
  double operator()(Index row, Index col) const { return impl_(row, col); }

 private:
  friend detail::Access;
  detail::StridedArray impl_;
};

namespace detail {

inline MatrixView transposed(const MatrixView& view) {
  const StridedArray& a = impl(view);
  return std::visit(
      [&](auto* data) {
        return MatrixView(data, a.cols, a.rows, a.col_stride, a.row_stride, a.owner);
      },
      a.data);
}

/// How far low precision moves log densities, by the largest of each row in a sample of rows.
inline double log_rounding(const MatrixView& log_q) {
  constexpr Index sampled = 64;
  const StridedArray& array = impl(log_q);
  if (array.roundoff() == 0 || array.rows == 0) return 0;
  const Eigen::ArrayXd tops =
      array.every(0, divide_up(array.rows, sampled)).copy().rowwise().maxCoeff();
  return array.roundoff() * (tops > vanishing).select(tops.abs(), 0).mean();
}

/// A copy, after checking that every entry is finite.
inline Matrix finite_copy(const MatrixView& view, const char* name) {
  Matrix copy = impl(view).copy();
  require_finite(copy, name);
  return copy;
}

}  // namespace detail
}  // namespace lowvar
