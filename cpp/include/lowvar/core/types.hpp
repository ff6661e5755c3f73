// The array types of the interface. Rows are draws.
#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "lowvar/core/interrupt.hpp"

namespace lowvar {

using Index = Eigen::Index;
using Count = std::uint64_t;
using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// Some rows of a column-major array, so that a loop over draws is a vector loop.
using Block = Eigen::Map<Matrix, Eigen::Unaligned, Eigen::OuterStride<>>;
using ConstBlock = Eigen::Map<const Matrix, Eigen::Unaligned, Eigen::OuterStride<>>;

namespace detail {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
inline constexpr double epsilon = std::numeric_limits<double>::epsilon();
inline constexpr double pi = 3.141592653589793238;

/// The most outputs, controls or densities, and the largest dense covariance.
inline constexpr Index max_columns = 4096;

/// A log density below this counts as -infinity.
inline constexpr double vanishing = -1e18;

/// The most rows that a kernel handles at once.
inline constexpr Index tile_rows = 256;
/// The block loop takes more, to share the cost of setting up each column.
inline constexpr int long_block_bits = 10;
inline constexpr Index long_block_rows = Index{1} << long_block_bits;

template <class Container>
Index length(const Container& items) {
  return static_cast<Index>(items.size());
}

template <class Integer>
double real(Integer value) {
  return static_cast<double>(value);
}

template <class Integer>
Integer divide_up(Integer a, Integer b) {
  return a / b + (a % b != 0 ? 1 : 0);
}

template <class Array>
auto column(Array&& a, Index j) {
  return a.data() + j * a.outerStride();
}

/// A block is a view: a const one still writes.
inline double* column(const Block& a, Index j) { return Block(a).data() + j * a.outerStride(); }

inline Block part(Block a, Index row, Index rows, Index col, Index cols) {
  return {column(a, col) + row, rows, cols, Eigen::OuterStride<>(a.outerStride())};
}
inline Block row_range(const Block& a, Index row, Index rows) {
  return part(a, row, rows, 0, a.cols());
}
inline Block column_range(const Block& a, Index col, Index cols) {
  return part(a, 0, a.rows(), col, cols);
}
inline Block whole(Matrix& a) {
  return {a.data(), a.rows(), a.cols(), Eigen::OuterStride<>(a.rows())};
}
template <class Array>
ConstBlock reading(const Array& a) {
  return {a.data(), a.rows(), a.cols(), Eigen::OuterStride<>(a.outerStride())};
}

inline const char* flaw_name(double value) {
  return std::isnan(value) ? "NaN" : value > 0 ? "inf" : "-inf";
}

[[noreturn]] inline void refuse_infinite(const char* name, double value, Index row, Index col) {
  refuse(name, " must be finite, but row ", row, ", column ", col, " is ", flaw_name(value));
}

LOWVAR_OUT_OF_LINE inline void require_finite(const Matrix& a, const char* name) {
  poll_before_pass(a.size());
  for (Index i = 0; i < a.size(); ++i) {
    if (!std::isfinite(a.data()[i])) refuse_infinite(name, a.data()[i], i % a.rows(), i / a.rows());
  }
}

inline void require_columns(Index count, const char* what) {
  require(count <= max_columns, "there can be at most ", max_columns, " ", what, ", not ", count);
}

/// Reusable memory for one block. Columns start on cache lines and fall in different cache sets.
class Scratch {
 public:
  Block block(Index rows, Index cols) {
    const Index stride = 8 * (divide_up<Index>(rows, 8) | 1);
    if (storage_.size() < stride * cols + 8) storage_.resize(stride * cols + 8);
    const auto misalignment = reinterpret_cast<std::uintptr_t>(storage_.data()) % 64;
    return {storage_.data() + (64 - misalignment) / 8, rows, cols, Eigen::OuterStride<>(stride)};
  }

 private:
  Vector storage_;
};

}  // namespace detail
}  // namespace lowvar
