// Intervals on which the covariance of the log prices is constant, and the adjoint of its root.
#pragma once

#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/block_kernels.hpp"
#include "lowvar/finance/market/curve.hpp"

namespace lowvar::detail {

/// A correlation matrix K = B B' = U S U'.
class CorrelationRoot {
 public:
  /// B is the symmetric root, which is smooth in K, rotated by `axes` to put leading factors first.
  CorrelationRoot(Matrix correlation, const Matrix& axes);

  /// The adjoint of each pair's correlation: the symmetric H for which B's adjoint is H B. In the
  /// basis U there are two equations for each entry of H, and this weights them by S.
  Matrix pairs_adjoint(const Matrix& root_bar) const;

  Matrix matrix, root, inverse;
  /// If K is singular, marks the assets that appear in its null space.
  Eigen::Array<bool, Eigen::Dynamic, 1> outside_range;

 private:
  Matrix vectors_, transposed_vectors_, rotated_root_, weights_;
};

/// The steps in [first, end). In each, the log prices move by R dW, with R = diag(volatilities) B.
struct FlatInterval {
  /// The adjoint of one node of an asset's volatility is `weights` . (the adjoint of its row of R).
  struct Exposure {
    Index asset, node;
    Vector weights;
  };

  Index first, end;
  Vector volatilities;  // root mean squares
  Matrix overlaps;      // below 1 if two curves vary differently within a step
  std::shared_ptr<const CorrelationRoot> correlation;
  Matrix transposed_root;
  std::vector<Exposure> exposures;
};

/// Principal axes. Preintegration runs along the first, which is rotated if necessary until every
/// asset increases with it.
Matrix leading_axes(const Matrix& correlation);

/// Each interval covers as many steps as it can with every volatility constant.
std::vector<FlatInterval> flat_intervals(const Vector& dates,
                                         const std::vector<finance::Curve>& volatility,
                                         const Matrix& correlation, const Matrix& axes);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/stepping/impl/flat_interval.ipp"
#endif
