// Mergeable means and centred cross products.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// A square root of a'a: `pivots` rows of its triangular factor, then a row with the residual norm
/// of each other column. Overwrites `a`.
/// Kernel: Eigen's QR cannot stop early, and takes 4.7 times
/// as long for 1 pivot in 16 columns.
Matrix triangular_root(MatrixRef a, Index pivots);

void centre_columns(MatrixRef a);

/// The mean of each column is origin + offset, which stays accurate for data such as 1e9 + noise.
/// root' root holds the centred sums of squares, and the products with the first `pivots` columns.
struct Moments {
  double count = 0;
  Vector origin;
  Vector offset;
  Matrix root;

  Index cols() const { return root.cols(); }
  Vector means() const;
  Vector means_minus(const Moments& other) const;
  /// The root of the centred sum of squares.
  double centred_norm(Index j) const;

  /// Overwrites `rows`.
  static Moments of(MatrixRef rows, Index pivots);

  /// Keeps no sums of squares.
  static Moments of_sums(const Vector& sums, double count);

  /// The sums of squares add, plus n m / (n + m) times the squared difference of the means.
  void merge(const Moments& other);

  auto fields() { return std::tie(count, origin, offset, root); }
};

/// All of `parts` merged in order, leaving out the one numbered `skipped`.
Moments pooled(const std::vector<Moments>& parts, Index skipped = -1);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/algebra/impl/moments.ipp"
#endif
