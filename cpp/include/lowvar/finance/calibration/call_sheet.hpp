// Dupire's forward equation for the calls at all strikes, solved for several variants of a model at
// once. With x the log of the strike over the forward and a call worth e^(x/2) u forwards, it is
// du/dt = a (u'' - u / 4), where a is half the local variance.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// Equally spaced values of x, among them 0.
struct Mesh {
  double step = 1;
  Index below = 0, size = 0;

  double at(Index j) const { return real(j - below) * step; }
};

class CallSheet {
 public:
  using Rows = Eigen::ArrayXXd;  // a row for each variant, a column for each point of the mesh

  /// At time 0. The extra twelfth of a step keeps the kink from spoiling the order of the scheme.
  CallSheet(const Mesh& mesh, Index variants);

  CallSheet on(const Mesh& mesh) const;

  double call(Index variant, double x) const;

  /// One step of Crank and Nicolson's scheme, with Numerov's differences of fourth order. With B
  /// their mass matrix and A = d2 - B / 4, it solves (B - dt A a / 2) g = A u, and adds dt a g.
  void diffuse(const Rows& a, double dt);

  /// The price over its forward goes from X to X (1 + d) - d, for each variant's share d.
  void drop(const Eigen::ArrayXd& shares);

  Rows u;

 private:
  static constexpr int points = 6;

  struct Stencil {
    Index first;
    Eigen::Matrix<double, points, 1> weights;
  };

  static double intrinsic(double x) { return std::max(-2 * std::sinh(x / 2), 0.0); }

  bool covers(double x) const { return mesh_.at(0) <= x && x <= mesh_.at(mesh_.size - 1); }

  /// Lagrange's weights on the nearest points.
  Stencil stencil(double x) const;

  Mesh mesh_;
  Rows g_, upper_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/calibration/impl/call_sheet.ipp"
#endif
