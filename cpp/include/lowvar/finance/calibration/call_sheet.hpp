// Dupire's forward equation for the calls at all strikes, solved for several variants of a model at
// once. With x the log of the strike over the forward and a call worth e^(x/2) u forwards, it is
// du/dt = a (u'' - u / 4), where a is half the local variance.
#pragma once

#include "lowvar/core/types.hpp"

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
  CallSheet(const Mesh& mesh, Index variants) : u(variants, mesh.size), mesh_(mesh) {
    for (Index j = 0; j < mesh.size; ++j) u.col(j) = intrinsic(mesh.at(j));
    u.col(mesh.below) += mesh.step / 12;
  }

  CallSheet on(const Mesh& mesh) const {
    CallSheet moved(mesh, u.rows());
    for (Index j = 0; j < mesh.size; ++j) {
      const double x = mesh.at(j);
      if (!covers(x)) continue;
      const Stencil s = stencil(x);
      moved.u.col(j) = u.middleCols<points>(s.first).matrix() * s.weights;
    }
    return moved;
  }

  double call(Index variant, double x) const {
    if (!covers(x)) return std::exp(x / 2) * intrinsic(x);
    const Stencil s = stencil(x);
    return std::exp(x / 2) * u.row(variant).segment<points>(s.first).matrix().dot(s.weights);
  }

  /// One step of Crank and Nicolson's scheme, with Numerov's differences of fourth order. With B
  /// their mass matrix and A = d2 - B / 4, it solves (B - dt A a / 2) g = A u, and adds dt a g.
  void diffuse(const Rows& a, double dt) {
    const double h2 = mesh_.step * mesh_.step;
    const double beside = 1 / h2 - 1.0 / 48;
    const double centre = -2 / h2 - 10.0 / 48;
    const auto neighbour = [&](Index j) { return 1.0 / 12 - dt / 2 * beside * a.col(j); };
    const Index last = mesh_.size - 1;
    g_.setZero(u.rows(), u.cols());
    upper_.setZero(u.rows(), u.cols());
    Eigen::ArrayXd inverse(u.rows());
    for (Index j = 1; j < last; ++j) {
      inverse =
          (10.0 / 12 - dt / 2 * centre * a.col(j) - neighbour(j - 1) * upper_.col(j - 1)).inverse();
      upper_.col(j) = neighbour(j + 1) * inverse;
      g_.col(j) = inverse * (beside * (u.col(j - 1) + u.col(j + 1)) + centre * u.col(j) -
                             neighbour(j - 1) * g_.col(j - 1));
    }
    for (Index j = last - 1; j > 0; --j) g_.col(j) -= upper_.col(j) * g_.col(j + 1);
    u += dt * a * g_;
  }

  /// The price over its forward goes from X to X (1 + d) - d, for each variant's share d.
  void drop(const Eigen::ArrayXd& shares) {
    Rows after(u.rows(), u.cols());
    for (Index j = 0; j < u.cols(); ++j) {
      const double root = std::exp(mesh_.at(j) / 2);
      for (Index v = 0; v < u.rows(); ++v) {
        const double d = shares[v];
        after(v, j) = (1 + d) / root * call(v, std::log((root * root + d) / (1 + d)));
      }
    }
    u = after;
  }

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
  Stencil stencil(double x) const {
    const double place = (x - mesh_.at(0)) / mesh_.step;
    Stencil s{std::clamp<Index>(static_cast<Index>(place) - 2, 0, mesh_.size - points), {}};
    for (Index k = 0; k < points; ++k) {
      double above = 1;
      double below = 1;
      for (Index m = 0; m < points; ++m) {
        above *= m == k ? 1 : place - real(s.first + m);
        below *= m == k ? 1 : real(k - m);
      }
      s.weights[k] = above / below;
    }
    return s;
  }

  Mesh mesh_;
  Rows g_, upper_;
};

}  // namespace lowvar::detail
