// Dupire's forward equation for call prices, for several scenarios at once: du/dt = a (u'' - u/4),
// where x = log(strike / forward), call = forward e^(x/2) u, and a is half the local variance.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// Equally spaced values of x, including 0.
struct Mesh {
  double step = 1;
  Index below = 0, size = 0;

  double at(Index j) const { return real(j - below) * step; }
};

class DupireSolver {
 public:
  using Rows = Eigen::ArrayXXd;  // scenarios by mesh points

  /// The payoff at time 0. Adding step / 12 at the kink preserves the order of the scheme.
  DupireSolver(const Mesh& mesh, Index scenarios);

  DupireSolver on(const Mesh& mesh) const;
  double call(Index scenario, double x) const;

  /// One Crank-Nicolson step with Numerov's fourth-order differences. With B their mass matrix and
  /// A = d2 - B / 4, it solves (B - dt A a / 2) g = A u, and adds dt a g.
  void diffuse(const Rows& a, double dt);

  /// The jump condition X -> X (1 + d) - d for X = price / forward and the relative dividend d.
  void apply_dividend(const Eigen::ArrayXd& shares);

  Rows u;

 private:
  static constexpr int points = 6;

  struct Stencil {
    Index first;
    Eigen::Matrix<double, points, 1> weights;
  };

  static double intrinsic(double x) { return std::max(-2 * std::sinh(x / 2), 0.0); }

  bool covers(double x) const { return mesh_.at(0) <= x && x <= mesh_.at(mesh_.size - 1); }

  /// Lagrange interpolation weights on the nearest points.
  Stencil stencil(double x) const;

  Mesh mesh_;
  Rows g_, upper_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/calibration/impl/dupire_solver.ipp"
#endif
