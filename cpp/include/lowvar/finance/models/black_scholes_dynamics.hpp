// Black-Scholes paths on given dates, and their adjoint.
#pragma once

#include "lowvar/finance/market/market.hpp"
#include "lowvar/finance/stepping/flat_interval.hpp"

namespace lowvar::detail {

/// The accumulator holds the adjoints of the mean log prices, of the log forwards, and of each
/// interval's covariance root.
class BlackScholesDynamics : public Dynamics {
 public:
  BlackScholesDynamics(Market market, std::vector<finance::Curve> volatility, const Vector& dates,
                       const Matrix& axes);

  void evolve(const ConstMatrixRef& brownian, MatrixRef y) const override;
  void reverse(const ConstMatrixRef& brownian, MatrixRef adjoints,
               VectorRef accumulator) const override;
  void reverse_forwards(const Vector& adjoints, VectorRef accumulator) const override;
  Index accumulator_size() const override { return root_place(length(intervals_)); }
  Vector gradient(const Vector& accumulator) const override;
  Eigen::RowVectorXd path_towards(const Vector& weights) const override;

 private:
  double start_of(Index step) const { return step > 0 ? grid_[step - 1] : 0; }
  Index root_place(Index interval) const { return 2 * prices + interval * assets_ * assets_; }

  ConstMatrixRef step_of(const ConstMatrixRef& brownian, Index k, Block& changes) const;

  /// Kernel: one pass for each date, where the general form takes three.
  void evolve_one(const ConstMatrixRef& w, MatrixRef& y) const;

  void reverse_one(const ConstMatrixRef& w, MatrixRef& adjoints, VectorRef& accumulator) const;

  /// Finds the correlations that cannot be bumped both ways because the matrix is singular.
  void find_boundary();

  Market market_;
  std::vector<finance::Curve> volatility_;
  std::vector<FlatInterval> intervals_;
  Vector grid_, drifts_;
  Index assets_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/black_scholes_dynamics.ipp"
#endif
