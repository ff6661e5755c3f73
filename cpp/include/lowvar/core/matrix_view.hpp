// A caller's array, read in place whatever its layout.
#pragma once

#include <variant>

#include "lowvar/platform/interrupt.hpp"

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

  double roundoff() const;

  double operator()(Index row, Index col) const;

  /// Copies the rows from `row` and the columns from `col` that fill `out`.
  void read(Index row, Index col, MatrixRef out) const;

  /// A pointer to a column from `row` on, if it holds contiguous doubles; otherwise null.
  const double* contiguous(Index row, Index col) const;

  /// The rows first, first + step, ...
  StridedArray every(Index first, Index step) const;

  Matrix copy() const;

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

MatrixView transposed(const MatrixView& view);

/// The rounding error of low-precision log densities, from the row maxima of a sample of rows.
double log_rounding(const MatrixView& log_q);

/// A copy, after checking that every entry is finite.
Matrix finite_copy(const MatrixView& view, const char* name);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/core/impl/matrix_view.ipp"
#endif
