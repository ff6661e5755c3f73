#pragma once

#include "lowvar/core/special/to_normal.hpp"
#include "lowvar/finance/simulation/draws.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

LOWVAR_INLINE PathMaker::PathMaker(std::vector<Noise> noises, Construction construction)
    : noises_(std::move(noises)) {
  std::vector<std::pair<Index, Index>> ranked;  // rank within its noise, and column
  for (const Noise& noise : noises_) {
    builders_.emplace_back(noise.grid, noise.stepwise ? Construction::forward : construction);
    for (Index j = 0; j < noise.dim(); ++j) {
      ranked.emplace_back(j / noise.factors, length(ranked));
    }
  }
  std::sort(ranked.begin(), ranked.end());
  order_.resize(ranked.size());
  for (Index k = 0; k < length(ranked); ++k) order_[ranked[k].second] = k;
}

LOWVAR_INLINE void PathMaker::build(const MatrixRef& z, MatrixRef paths) const {
  if (noises_.size() == 1) return build_paths(builders_[0], noises_[0].factors, z, paths);
  thread_local ThreadScratch scratch;
  Block sorted = scratch.block(z.rows(), dim());
  for (Index j = 0; j < dim(); ++j) sorted.col(j) = z.col(order_[j]);
  for (Index g = 0, first = 0; g < length(noises_); first += noises_[g++].dim()) {
    const Index size = noises_[g].dim();
    build_paths(builders_[g], noises_[g].factors, sorted.middleCols(first, size),
                paths.middleCols(first, size));
  }
}

LOWVAR_INLINE Vector Drift::apply(MatrixRef& paths) const {
  Eigen::ArrayXd active = Eigen::ArrayXd::Ones(paths.rows());
  Eigen::ArrayXd shift = 0 * active;  // the shift so far
  Eigen::ArrayXd before = shift;
  Eigen::ArrayXd progress = shift;
  Eigen::ArrayXd log_weights = shift;
  for (Index k = 0; k < grid.size(); ++k) {
    const double rise = centre[k] - (k > 0 ? centre[k - 1] : 0);
    const double slope = rise / (grid[k] - (k > 0 ? grid[k - 1] : 0));
    auto now = paths.col(k).array();
    shift += rise * active;
    now += shift;
    progress += slope * (now - before);
    log_weights += slope * active * (rise / 2 - (now - before));
    if (stop_level[k] < infinity) active = (progress < stop_level[k]).select(active, 0);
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
  CubeMap map{dim_ + (leading == Leading::separate || jittered ? 1 : 0),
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
  if (leading == Leading::separate) points.col(dim_) = z.col(0);
  if (leading != Leading::in_path) z.col(0).setZero();
  if (jittered) {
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
