// Mergeable means and centred cross products.
#pragma once

#include "lowvar/core/products.hpp"

namespace lowvar::detail {

/// The root of a'a: `pivots` rows of its triangular factor, then a row with the norm of what
/// remains of each other column. Modified Gram-Schmidt, so the condition number is not squared.
/// Overwrites `a`.
LOWVAR_OUT_OF_LINE inline Matrix triangular_root(Block a, Index pivots) {
  const Index rows = a.rows();
  Matrix root = zeros(pivots + 1, a.cols());
  std::vector<double> unit(a.cols(), 1.0);
  for (Index j = 0; j < a.cols(); ++j) {
    const double squares = dot(column(a, j), column(a, j), rows);
    if (squares > 1e-150 && squares < 1e150) continue;
    const double size = norm(column(a, j), rows);
    if (size == 0) continue;
    unit[j] = std::ldexp(1.0, std::clamp(std::ilogb(size), -1000, 1000));
    scale(column(a, j), 1 / unit[j], rows);
  }
  for (Index j = 0; j < a.cols(); ++j) {
    const double* pivot = column(a, j);
    const double size = std::sqrt(dot(pivot, pivot, rows));
    root(std::min(j, pivots), j) = size * unit[j];
    if (j >= pivots || size < 1e-140) continue;
    for (Index k = j + 1; k < a.cols(); ++k) {
      const double along = dot(pivot, column(a, k), rows) / size;
      root(j, k) = along * unit[k];
      add_scaled(column(a, k), -along / size, pivot, rows);
    }
  }
  return root;
}

/// The mean of each column is origin + offset, which keeps the digits of 1e9 + small.
/// root' root holds the centred sums of squares, and the products with the first `pivots` columns.
struct Moments {
  double count = 0;
  Vector origin;
  Vector offset;
  Matrix root;

  Index cols() const { return root.cols(); }
  Index pivots() const { return root.rows() - 1; }
  double mean(Index j) const { return origin[j] + offset[j]; }
  double mean_above(const Moments& other, Index j) const {
    return (origin[j] - other.origin[j]) + (offset[j] - other.offset[j]);
  }
  /// The root of the centred sum of squares.
  double spread(Index j) const { return norm(column(root, j), root.rows()); }

  /// Overwrites `rows`.
  static Moments of(Block rows, Index pivots) {
    const Index n = rows.rows();
    const double share = 1 / real(n);
    Moments result{real(n), Vector(rows.cols()), Vector(rows.cols()), {}};
    for (Index j = 0; j < rows.cols(); ++j) {
      double* x = column(rows, j);
      // Measuring from an element first makes a constant column exactly 0.
      const double first = x[0];
      const double origin = first + sum_packs(n, [=](Pack a) { return (a - first) * share; }, x);
      const double offset = sum_packs(n, [=](Pack a) { return a - origin; }, x) * share;
      map_packs(n, x, [=](Pack a) { return (a - origin) - offset; }, x);
      result.origin[j] = origin;
      result.offset[j] = offset;
    }
    result.root = triangular_root(rows, pivots);
    return result;
  }

  void merge(const Moments& other) {
    if (other.count == 0) return;
    if (count == 0) {
      *this = other;
      return;
    }
    const Index height = root.rows();
    const double share = other.count / (count + other.count);
    const double weight = std::sqrt(count * share);
    Matrix stack(8 * divide_up<Index>(2 * height + 1, 8), cols());
    entries(stack).fill(0);
    for (Index j = 0; j < cols(); ++j) {
      const double gap = other.mean_above(*this, j);
      std::copy_n(column(root, j), height, column(stack, j));
      std::copy_n(column(other.root, j), height, column(stack, j) + height);
      stack(2 * height, j) = weight * gap;
      offset[j] += share * gap;
    }
    root = triangular_root(whole(stack), height - 1);
    count += other.count;
  }

  template <class Archive>
  void fields(Archive& archive) {
    archive(count, origin, offset, root);
  }
};

/// All of `parts` merged in order, leaving out the one numbered `skipped`.
inline Moments pooled(const std::vector<Moments>& parts, Index skipped = -1) {
  Moments all;
  for (Index k = 0; k < length(parts); ++k) {
    if (k != skipped) all.merge(parts[k]);
  }
  return all;
}

}  // namespace lowvar::detail
