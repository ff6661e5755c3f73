// Mergeable means and centred cross products.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// The root of a'a: `pivots` rows of its triangular factor, then a row with the norm of what
/// remains of each other column. Overwrites `a`.
/// Kernel: Eigen's QR cannot stop early, and takes 4.7 times as long for 1 pivot in 16 columns.
Matrix triangular_root(MatrixRef a, Index pivots);

void centre_columns(MatrixRef a);

/// The mean of each column is origin + offset, which keeps the digits of 1e9 + small.
/// root' root holds the centred sums of squares, and the products with the first `pivots` columns.
struct Moments {
  double count = 0;
  Vector origin;
  Vector offset;
  Matrix root;

  Index cols() const { return root.cols(); }
  Vector means() const;
  Vector means_above(const Moments& other) const;
  /// The root of the centred sum of squares.
  double spread(Index j) const;

  /// Overwrites `rows`.
  static Moments of(MatrixRef rows, Index pivots);

  /// Keeps no sums of squares.
  static Moments of_sums(const Vector& sums, double count);

  /// The sums of squares add, with n m / (n + m) times the square of the gap between the means.
  void merge(const Moments& other);

  template <class Archive>
  void fields(Archive& archive) {
    archive(count, origin, offset, root);
  }
};

/// All of `parts` merged in order, leaving out the one numbered `skipped`.
Moments pooled(const std::vector<Moments>& parts, Index skipped = -1);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/algebra/impl/moments.ipp"
#endif
