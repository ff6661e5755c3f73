// Black-Scholes paths on given dates, and their reverse sweep.
#pragma once

#include "lowvar/finance/models/black_scholes.hpp"
#include "lowvar/finance/stepping/regime.hpp"

namespace lowvar::detail {

/// The tally holds the derivatives by the means of the log prices, by the log forwards, and by each
/// regime's root.
class BlackScholesDynamics : public Dynamics, public Lognormal {
 public:
  BlackScholesDynamics(finance::BlackScholes model, const Vector& dates, const Matrix& axes);

  void evolve(const ConstMatrixRef& brownian, MatrixRef y) const override;

  void reverse(const ConstMatrixRef& brownian, MatrixRef adjoints, VectorRef tally) const override;

  Index tally_size() const override { return root_place(length(regimes_)); }

  Vector gradient(const Vector& tally) const override;

  const Lognormal* lognormal() const override { return this; }

  Eigen::RowVectorXd path_towards(const Vector& weights) const override;

  void reverse_forwards(const Vector& adjoints, VectorRef tally) const override;

 private:
  double start_of(Index step) const { return step > 0 ? grid_[step - 1] : 0; }
  Index root_place(Index regime) const { return 2 * prices + regime * assets_ * assets_; }

  ConstMatrixRef step_of(const ConstMatrixRef& brownian, Index k, Block& changes) const;

  /// Kernel: one pass for each date, where the general form takes three.
  void evolve_one(const ConstMatrixRef& w, MatrixRef& y) const;

  void reverse_one(const ConstMatrixRef& w, MatrixRef& adjoints, VectorRef& tally) const;

  /// A singular correlation cannot move both ways in a pair of the assets that make it so.
  void find_edges();

  finance::BlackScholes model_;
  std::vector<Regime> regimes_;
  Vector grid_, drifts_;
  Index assets_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/black_scholes_dynamics.ipp"
#endif
