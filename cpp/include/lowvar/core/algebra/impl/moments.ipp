#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/moments.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Matrix triangular_root(MatrixRef a, Index pivots) {
  constexpr double safe = 1e150;  // products of sums of squares within this range stay in range
  Vector unit = Vector::Ones(a.cols());
  for (Index j = 0; j < a.cols(); ++j) {
    const double squares = a.col(j).squaredNorm();
    if (squares > 1 / safe && squares < safe) continue;
    const double size = a.col(j).cwiseAbs().maxCoeff();
    if (size == 0) continue;
    unit[j] = std::ldexp(1.0, std::clamp(std::ilogb(size), -1000, 1000));
    a.col(j) /= unit[j];
  }
  // Modified Gram-Schmidt, so the condition number is not squared.
  constexpr double least_pivot = 1e-140;  // its square does not underflow
  Matrix root = Matrix::Zero(pivots + 1, a.cols());
  for (Index j = 0; j < a.cols(); ++j) {
    const double size = a.col(j).norm();
    root(std::min(j, pivots), j) = size * unit[j];
    if (j >= pivots || size < least_pivot) continue;
    for (Index k = j + 1; k < a.cols(); ++k) {
      const double along = a.col(j).dot(a.col(k)) / size;
      root(j, k) = along * unit[k];
      a.col(k) -= along / size * a.col(j);
    }
  }
  return root;
}

LOWVAR_INLINE void centre_columns(MatrixRef a) {
  for (Index j = 0; j < a.cols(); ++j) a.col(j).array() -= a.col(j).mean();
}

LOWVAR_INLINE Vector Moments::means() const { return origin + offset; }

LOWVAR_INLINE Vector Moments::means_minus(const Moments& other) const {
  return (origin - other.origin) + (offset - other.offset);
}

LOWVAR_INLINE double Moments::centred_norm(Index j) const { return stable_norm(root.col(j)); }

LOWVAR_INLINE Moments Moments::of(MatrixRef rows, Index pivots) {
  const double share = 1 / real(rows.rows());
  Moments result{real(rows.rows()), Vector(rows.cols()), Vector(rows.cols()), {}};
  for (Index j = 0; j < rows.cols(); ++j) {
    auto x = rows.col(j).array();
    // Subtracting an element first makes a constant column exactly 0.
    const double origin = result.origin[j] = x[0] + ((x - x[0]) * share).sum();
    const double offset = result.offset[j] = (x - origin).sum() * share;
    x = (x - origin) - offset;
  }
  result.root = triangular_root(rows, pivots);
  return result;
}

LOWVAR_INLINE Moments Moments::of_sums(const Vector& sums, double count) {
  return {count, sums / count, Vector::Zero(sums.size()), Matrix(0, sums.size())};
}

LOWVAR_INLINE void Moments::merge(const Moments& other) {
  if (other.count == 0) return;
  if (count == 0) {
    *this = other;
    return;
  }
  const double share = other.count / (count + other.count);
  const Vector gap = other.means_minus(*this);
  if (root.rows() > 0) {
    Matrix stack(2 * root.rows() + 1, cols());
    stack << root, other.root, std::sqrt(count * share) * gap.transpose();
    root = triangular_root(stack, root.rows() - 1);
  }
  offset += share * gap;
  count += other.count;
}

LOWVAR_INLINE Moments pooled(const std::vector<Moments>& parts, Index skipped) {
  Moments all;
  for (Index k = 0; k < length(parts); ++k) {
    if (k != skipped) all.merge(parts[k]);
  }
  return all;
}

}  // namespace lowvar::detail
