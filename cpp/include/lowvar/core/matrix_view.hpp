// A caller's array, read in place whatever its layout.
#pragma once

#include <memory>
#include <type_traits>
#include <utility>

#include "lowvar/core/loops.hpp"

namespace lowvar {

/// Refers to a named array, which must outlive it, and owns a temporary one or an expression.
class MatrixView {
 public:
  MatrixView() = default;

  /// Strides count elements. `owner` keeps the memory alive.
  template <class Scalar>
  MatrixView(const Scalar* data, Index rows, Index cols, Index row_stride, Index col_stride,
             std::shared_ptr<const void> owner = nullptr)
      : data_(data),
        rows_(rows),
        cols_(cols),
        row_stride_(row_stride),
        col_stride_(col_stride),
        single_(std::is_same_v<Scalar, float>),
        owner_(std::move(owner)) {
    static_assert(std::is_same_v<Scalar, float> || std::is_same_v<Scalar, double>);
  }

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

  Index rows() const { return rows_; }
  Index cols() const { return cols_; }

  double operator()(Index row, Index col) const {
    const Index at = row * row_stride_ + col * col_stride_;
    return single_ ? static_cast<const float*>(data_)[at] : static_cast<const double*>(data_)[at];
  }

  // Not public from here on.

  /// Copies the rows from `row` and the columns from `col` that fill `out`.
  void read(Index row, Index col, Block out) const {
    if (out.size() == 0) return;
    const Index at = row * row_stride_ + col * col_stride_;
    if (single_) {
      gather(static_cast<const float*>(data_) + at, out);
    } else if (col_stride_ == 1 && row_stride_ != 1) {
      detail::transpose(static_cast<const double*>(data_) + at, row_stride_, out.rows(), out.cols(),
                        out.data(), out.outerStride());
    } else {
      gather(static_cast<const double*>(data_) + at, out);
    }
  }

  /// Where a column's doubles from `row` on lie, if they are next to each other; otherwise null.
  const double* contiguous(Index row, Index col) const {
    if (single_ || row_stride_ != 1) return nullptr;
    return static_cast<const double*>(data_) + row + col * col_stride_;
  }

  MatrixView transposed() const {
    MatrixView other = *this;
    std::swap(other.rows_, other.cols_);
    std::swap(other.row_stride_, other.col_stride_);
    return other;
  }

  /// The rows first, first + step, ...
  MatrixView every(Index first, Index step) const {
    MatrixView some = *this;
    some.rows_ = first < rows_ ? detail::divide_up(rows_ - first, step) : 0;
    some.row_stride_ *= step;
    const Index bytes = (first < rows_ ? first * row_stride_ : 0) * (single_ ? 4 : 8);
    some.data_ = static_cast<const char*>(data_) + bytes;
    return some;
  }

  Matrix copy() const {
    Matrix all = detail::fresh(rows_, cols_);
    const Index step = 8 * (1 + (1 << 14) / (1 + cols_));
    for (Index row = 0; row < rows_ && cols_ > 0; row += step) {
      detail::poll_before_pass(all.size());
      read(row, 0, detail::row_range(detail::whole(all), row, std::min(step, rows_ - row)));
    }
    return all;
  }

 private:
  template <class Scalar>
  void gather(const Scalar* from, Block out) const {
    for (Index j = 0; j < out.cols(); ++j) {
      const Scalar* source = from + j * col_stride_;
      double* to = detail::column(out, j);
      if (row_stride_ == 1) {
        std::copy_n(source, out.rows(), to);
      } else {
        for (Index i = 0; i < out.rows(); ++i) to[i] = source[i * row_stride_];
      }
    }
  }

  const void* data_ = nullptr;
  Index rows_ = 0;
  Index cols_ = 0;
  Index row_stride_ = 0;
  Index col_stride_ = 0;
  bool single_ = false;
  std::shared_ptr<const void> owner_;
};

}  // namespace lowvar
