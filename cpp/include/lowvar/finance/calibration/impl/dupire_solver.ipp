#pragma once

#include "lowvar/finance/calibration/dupire_solver.hpp"

namespace lowvar::detail {

LOWVAR_INLINE DupireSolver::DupireSolver(const Mesh& mesh, Index scenarios)
    : u(scenarios, mesh.size), mesh_(mesh) {
  for (Index j = 0; j < mesh.size; ++j) u.col(j) = intrinsic(mesh.at(j));
  u.col(mesh.below) += mesh.step / 12;
}

LOWVAR_INLINE DupireSolver DupireSolver::on(const Mesh& mesh) const {
  DupireSolver moved(mesh, u.rows());
  for (Index j = 0; j < mesh.size; ++j) {
    const double x = mesh.at(j);
    if (!covers(x)) continue;
    const Stencil s = stencil(x);
    moved.u.col(j) = u.middleCols<points>(s.first).matrix() * s.weights;
  }
  return moved;
}

LOWVAR_INLINE double DupireSolver::call(Index scenario, double x) const {
  if (!covers(x)) return std::exp(x / 2) * intrinsic(x);
  const Stencil s = stencil(x);
  return std::exp(x / 2) * u.row(scenario).segment<points>(s.first).matrix().dot(s.weights);
}

LOWVAR_INLINE void DupireSolver::diffuse(const Rows& a, double dt) {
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

LOWVAR_INLINE void DupireSolver::apply_dividend(const Eigen::ArrayXd& shares) {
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

LOWVAR_INLINE DupireSolver::Stencil DupireSolver::stencil(double x) const {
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

}  // namespace lowvar::detail
