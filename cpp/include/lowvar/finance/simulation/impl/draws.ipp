#pragma once

#include "lowvar/core/special/to_normal.hpp"
#include "lowvar/finance/simulation/draws.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector Drift::apply(MatrixRef& paths) const {
  Eigen::ArrayXd lasts = Eigen::ArrayXd::Ones(paths.rows());
  Eigen::ArrayXd gained = 0 * lasts;  // by the drift
  Eigen::ArrayXd before = gained;
  Eigen::ArrayXd progress = gained;
  Eigen::ArrayXd log_weights = gained;
  for (Index k = 0; k < grid.size(); ++k) {
    const double rise = centre[k] - (k > 0 ? centre[k - 1] : 0);
    const double slope = rise / (grid[k] - (k > 0 ? grid[k - 1] : 0));
    auto now = paths.col(k).array();
    gained += rise * lasts;
    now += gained;
    progress += slope * (now - before);
    log_weights += slope * lasts * (rise / 2 - (now - before));
    if (enough[k] < infinity) lasts = (progress < enough[k]).select(lasts, 0);
    before = now;
  }
  return exp_or_zero(log_weights);
}

LOWVAR_INLINE Draws::Draws(const Dynamics& dynamics, Construction construction)
    : maker_(std::make_shared<const PathMaker>(dynamics.noises, construction)),
      dim_(dynamics.dim()) {}

LOWVAR_INLINE Eigen::RowVectorXd Draws::response() const {
  Matrix z = Matrix::Identity(1, dim_);
  Matrix path(1, dim_);
  maker_->build(z, path);
  return path;
}

LOWVAR_INLINE CubeMap Draws::map() const {
  const auto self = std::make_shared<const Draws>(*this);
  CubeMap map{dim_ + (leading == Leading::apart || blurred ? 1 : 0),
              [self](MatrixRef points, MatrixRef z, VectorRef weights) {
                to_normal(points.leftCols(self->drawn()), self->drawn_part(z));
                self->finish(z, points, weights);
              },
              widened > 0 || shifted()};
  if (map.weighted) return map;
  map.from_scores = [self](MatrixRef points, MatrixRef z) {
    self->drawn_part(z) = points.leftCols(self->drawn());
    Vector unused;
    self->finish(z, points, unused);
  };
  return map;
}

LOWVAR_INLINE Matrix Draws::pilot() const {
  constexpr Count rows = 128;
  const CubeMap domain = map();
  Matrix points = cube_points(IID(), replicate_key(0, pilot_replicate), rows, domain.dim, 1);
  domain(points);
  return points;
}

LOWVAR_INLINE MatrixRef Draws::drawn_part(MatrixRef& z) const {
  return z.middleCols(skipped(), drawn());
}

LOWVAR_INLINE void Draws::finish(MatrixRef& z, MatrixRef& points, VectorRef weights) const {
  if (leading == Leading::apart) points.col(dim_) = z.col(0);
  if (leading != Leading::in_path) z.col(0).setZero();
  if (blurred) {
    constexpr double angle = 0.02;
    z.col(0) = std::cos(angle) * z.col(0) + std::sin(angle) * z.col(1);
  }
  if (widened > 0) {
    auto some = z.middleCols(skipped(), widened);
    weights = std::pow(width, real(widened)) *
              exp_or_zero(some.rowwise().squaredNorm().array() * ((1 - width * width) / 2));
    some *= width;
  }
  maker_->build(z.leftCols(dim_), points.leftCols(dim_));
  if (drift) weights = drift->apply(points);
}

}  // namespace lowvar::detail
