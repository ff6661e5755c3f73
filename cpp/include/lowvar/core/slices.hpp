// Rows, columns and blocks of an array, all as one type. Each different expression of Eigen's own
// is a new type, and a few hundred of those would double the time that users spend compiling.
#pragma once

#include "lowvar/core/memory.hpp"

namespace lowvar::detail {

/// A view, which does not keep track of const. A row and a column of one length match.
class Slice {
 public:
  Slice(const Matrix& a) : Slice(a.data(), a.rows(), a.cols(), a.rows()) {}
  Slice(const Vector& a) : Slice(a.data(), a.rows(), 1, a.rows()) {}
  Slice(const Block& a) : Slice(a.data(), a.rows(), a.cols(), a.outerStride()) {}
  Slice(const ConstBlock& a) : Slice(a.data(), a.rows(), a.cols(), a.outerStride()) {}
  Slice(const double* data, Index rows, Index cols, Index stride)
      : data_(const_cast<double*>(data)), rows_(rows), cols_(cols), stride_(stride) {}
  Slice(const Slice&) = default;

  Index rows() const { return rows_; }
  Index cols() const { return cols_; }
  Slice part(Index row, Index rows, Index col, Index cols) const {
    eigen_assert(row >= 0 && col >= 0 && row + rows <= rows_ && col + cols <= cols_);
    return {rows > 0 && cols > 0 ? data_ + row + col * stride_ : data_, rows, cols, stride_};
  }

  LOWVAR_OUT_OF_LINE Matrix matrix() const {
    Matrix copy = fresh(rows_, cols_);
    Slice{copy} = *this;
    return copy;
  }
  LOWVAR_OUT_OF_LINE Vector vector() const {
    Vector copy = fresh(rows_ * cols_);
    Slice{copy} = *this;
    return copy;
  }

  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): it copies elements, which is harmless
  LOWVAR_OUT_OF_LINE Slice& operator=(const Slice& from) {
    return update(from, [](double, double x) { return x; });
  }
  /// Adds factor * from.
  LOWVAR_OUT_OF_LINE Slice& add(const Slice& from, double factor = 1) {
    return update(from, [=](double y, double x) { return y + factor * x; });
  }
  LOWVAR_OUT_OF_LINE Slice& fill(double value) {
    return update(*this, [=](double, double) { return value; });
  }
  LOWVAR_OUT_OF_LINE Slice& operator+=(double value) {
    return update(*this, [=](double y, double) { return y + value; });
  }
  LOWVAR_OUT_OF_LINE Slice& operator*=(double value) {
    return update(*this, [=](double y, double) { return y * value; });
  }
  LOWVAR_OUT_OF_LINE Slice& operator/=(double value) {
    return update(*this, [=](double y, double) { return y / value; });
  }
  Slice& operator-=(double value) { return *this += -value; }

 private:
  template <class Operation>
  Slice& update(const Slice& from, Operation operation) {
    eigen_assert(rows_ * cols_ == from.rows_ * from.cols_);
    poll_before_pass(rows_ * cols_);
    if (rows_ != from.rows_ || rows_ == 1) {
      const Index step = rows_ == 1 ? stride_ : 1;
      const Index from_step = from.rows_ == 1 ? from.stride_ : 1;
      for (Index i = 0; i < rows_ * cols_; ++i) {
        data_[i * step] = operation(data_[i * step], from.data_[i * from_step]);
      }
      return *this;
    }
    for (Index j = 0; j < cols_; ++j) {
      for (Index i = 0; i < rows_; ++i) {
        data_[i + j * stride_] =
            operation(data_[i + j * stride_], from.data_[i + j * from.stride_]);
      }
    }
    return *this;
  }

  double* data_;
  Index rows_, cols_, stride_;
};

inline Slice entries(const Slice& a) { return a; }
inline Slice rows_of(const Slice& a, Index first, Index count) {
  return a.part(first, count, 0, a.cols());
}
inline Slice cols_of(const Slice& a, Index first, Index count) {
  return a.part(0, a.rows(), first, count);
}
inline Slice row_of(const Slice& a, Index i) { return rows_of(a, i, 1); }
inline Slice col_of(const Slice& a, Index j) { return cols_of(a, j, 1); }
inline Slice last_rows(const Slice& a, Index count) { return rows_of(a, a.rows() - count, count); }
inline Slice last_cols(const Slice& a, Index count) { return cols_of(a, a.cols() - count, count); }

LOWVAR_OUT_OF_LINE inline Matrix filled(Index rows, Index cols, double value) {
  Matrix a = fresh(rows, cols);
  entries(a).fill(value);
  return a;
}
LOWVAR_OUT_OF_LINE inline Vector filled(Index size, double value) {
  Vector a = fresh(size);
  entries(a).fill(value);
  return a;
}
inline Matrix zeros(Index rows, Index cols) { return filled(rows, cols, 0); }
inline Vector zeros(Index size) { return filled(size, 0); }

inline Matrix identity_matrix(Index rows, Index cols) {
  Matrix a = zeros(rows, cols);
  for (Index j = 0; j < std::min(rows, cols); ++j) a(j, j) = 1;
  return a;
}
inline Vector unit_vector(Index size, Index j) {
  Vector v = zeros(size);
  v[j] = 1;
  return v;
}

/// a + factor b
template <class Array>
Array plus(Array a, const Slice& b, double factor = 1) {
  entries(a).add(b, factor);
  return a;
}
template <class Array>
Array minus(Array a, const Slice& b) {
  return plus(std::move(a), b, -1);
}
template <class Array>
Array scaled(Array a, double factor) {
  entries(a) *= factor;
  return a;
}

template <class Array>
Array divided(Array a, double divisor) {
  entries(a) /= divisor;
  return a;
}

/// The columns, one after another.
inline Vector flattened(const Matrix& a) { return Slice(a.data(), a.size(), 1, 0).vector(); }

inline Vector to_vector(const std::vector<double>& items) {
  return Slice(items.data(), length(items), 1, 0).vector();
}

/// Keeps the columns that there is still room for.
inline void resize_columns(Matrix& a, Index cols) {
  Matrix resized = fresh(a.rows(), cols);
  cols_of(resized, 0, std::min(cols, a.cols())) = cols_of(a, 0, std::min(cols, a.cols()));
  a = std::move(resized);
}

inline void append_columns(Matrix& a, const Slice& more) {
  resize_columns(a, a.cols() + more.cols());
  last_cols(a, more.cols()) = more;
}

}  // namespace lowvar::detail
