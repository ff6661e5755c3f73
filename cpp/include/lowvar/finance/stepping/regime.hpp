// Correlated Brownian motions over a stretch of time with one covariance, and the derivatives of
// its root.
#pragma once

#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/block_kernels.hpp"
#include "lowvar/finance/market/curve.hpp"

namespace lowvar::detail {

/// A correlation matrix K = B B' = U S U'.
class CorrelationRoot {
 public:
  /// The symmetric root varies smoothly with K. `axes` then puts the leading factors first.
  CorrelationRoot(Matrix correlation, const Matrix& axes);

  /// From the derivative by B, which is H B for a symmetric H, to H: the derivative by each pair's
  /// correlation. In the basis U each entry of H is seen twice, and this weighs the two by S.
  Matrix by_pairs(const Matrix& by_root) const;

  Matrix matrix, root, inverse;
  /// Where K is singular, the assets in a combination that cannot move.
  Eigen::Array<bool, Eigen::Dynamic, 1> outside_range;

 private:
  static Matrix times(const Matrix& a, const Matrix& b);

  Matrix vectors_, transposed_vectors_, turned_root_, weights_;
};

/// The steps from `first` to before `end`, in each of which the log prices move by R times the
/// Brownian motions' change. R = diag(volatilities) B.
struct Regime {
  /// The derivative by one node of an asset's volatility is `weights` . that by its row of R.
  struct Exposure {
    Index asset, node;
    Vector weights;
  };

  Index first, end;
  Vector volatilities;  // root mean squares
  Matrix overlaps;      // below 1 for two curves that vary differently within a step
  std::shared_ptr<const CorrelationRoot> correlation;
  Matrix transposed_root;
  std::vector<Exposure> exposures;
};

std::vector<Regime::Exposure> exposures_in(const Regime& regime, double from, double to,
                                           const std::vector<finance::Curve>& volatility,
                                           const Matrix& correlation);

/// Principal components. Smoothing works along the first, so if need be that is turned until every
/// asset rises with it.
Matrix leading_axes(const Matrix& correlation);

/// A regime lasts over as many steps as no curve changes in.
std::vector<Regime> regimes_on(const Vector& dates, const std::vector<finance::Curve>& volatility,
                               const Matrix& correlation, const Matrix& axes);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/stepping/impl/regime.ipp"
#endif
