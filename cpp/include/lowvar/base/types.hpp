// The array types of the interface. Rows are draws.
#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <tuple>
#include <type_traits>
#include <vector>

#include "lowvar/base/access.hpp"
#include "lowvar/base/errors.hpp"

namespace lowvar {

/// A size or a position.
using Index = Eigen::Index;
/// A number of points or evaluations.
using Count = std::uint64_t;
using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// Some rows of a column-major array, so that a loop over draws is a vector loop.
using Block = Eigen::Map<Matrix, Eigen::Unaligned, Eigen::OuterStride<>>;
/// The same, read-only.
using ConstBlock = Eigen::Map<const Matrix, Eigen::Unaligned, Eigen::OuterStride<>>;

namespace detail {

using MatrixRef = Eigen::Ref<Matrix>;
using VectorRef = Eigen::Ref<Vector>;
using ConstMatrixRef = Eigen::Ref<const Matrix>;
using ConstVectorRef = Eigen::Ref<const Vector>;
using Indices = std::vector<Index>;
using Names = std::vector<std::string>;

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
inline constexpr double epsilon = std::numeric_limits<double>::epsilon();
/// The relative rounding error of a type with fewer digits than a double; 0 for any other.
template <class Scalar>
inline constexpr double roundoff_of = std::is_same_v<Scalar, float> ? 0x1p-24 : 0;
inline constexpr double pi = 3.141592653589793238;

/// The most outputs, controls or densities, and the largest dense covariance.
inline constexpr Index max_columns = 4096;

/// A log density below this counts as -infinity: simulation codes write such numbers for it.
inline constexpr double log_zero = -1e18;

/// The most rows that a kernel handles at once, so that its arrays stay in the L1 cache.
inline constexpr Index tile_rows = 256;
using TileColumn = Eigen::Array<double, Eigen::Dynamic, 1, Eigen::ColMajor, tile_rows>;
/// The integration loop uses longer blocks, to amortize the set-up of each column.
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

/// The form in which a user's function is given an array.
inline ConstBlock as_block(const ConstMatrixRef& a) {
  return {a.data(), a.rows(), a.cols(), Eigen::OuterStride<>(a.outerStride())};
}

}  // namespace detail
}  // namespace lowvar
