#pragma once

#include "lowvar/finance/simulation/path_maker.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE PathMaker::PathMaker(std::vector<Noise> noises, Construction construction)
    : noises_(std::move(noises)) {
  std::vector<std::pair<Index, Index>> ranked;  // a variable's rank, and its place in its noise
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

}  // namespace lowvar::detail
