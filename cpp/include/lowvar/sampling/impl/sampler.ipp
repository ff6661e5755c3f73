#pragma once

#include "lowvar/core/block_kernels.hpp"
#include "lowvar/diagnostics/causes.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar {
namespace detail {

/// Checks the range of indices, and returns the size of the whole design.
inline Count design_size(const Design& design, Count n, Index dim, const PointOptions& options) {
  const Count capacity = design.traits(dim).capacity;
  require(n <= capacity && options.start <= capacity - n && options.total <= capacity,
          "start + n must be at most ", capacity,
          ", the limit of this sampler; got start = ", options.start, " and n = ", n);
  require(options.total == 0 || options.total >= options.start + n,
          "total must be at least start + n = ", options.start + n, ", not ", options.total);
  return std::max(options.total, options.start + n);
}

LOWVAR_INLINE Count check_points(const Design& design, Count n, Index dim,
                                 const PointOptions& options) {
  const Count size = design_size(design, n, dim, options);
  require_memory(real(n) * real(dim), "take the points in slices with start, or use integrate");
  return size;
}

LOWVAR_INLINE Matrix cube_points(const Sampler& sampler, Key key, Count n, Index dim, int threads) {
  impl(sampler)->traits(dim);  // refuses a dimension that the sampler lacks
  Matrix points(static_cast<Index>(n), dim);
  const PointFiller filler = impl(sampler)->prepare({dim, n, true});
  parallel_for(divide_up(points.rows(), tile_rows), threads, [&](Index k, int) {
    filler(key, k * tile_rows,
           points.middleRows(k * tile_rows, std::min(tile_rows, points.rows() - k * tile_rows)));
  });
  return points;
}

}  // namespace detail

LOWVAR_INLINE PointSet Sampler::points(Count n, Index dim, const PointOptions& options) const {
  detail::check_points(*impl_, n, dim, options);
  PointSet result(static_cast<Index>(n), dim);
  detail::prefer_huge_pages(result.data(), result.size());
  result.diagnostics = write_points(result.data(), n, dim, options);
  return result;
}

LOWVAR_INLINE std::vector<Diagnostic> Sampler::write_points(double* out, Count n, Index dim,
                                                            const PointOptions& options) const {
  using namespace detail;
  const Count size = design_size(*impl_, n, dim, options);
  if (n == 0) return {};
  const Key key = replicate_key(seed_or_entropy(options.seed), options.replicate);
  const RowWriter writer = impl_->prepare_rows({dim, size, false}, key);
  const PointFiller filler = writer ? nullptr : impl_->prepare({dim, size, false});
  const Index rows = dim <= 512 ? tile_rows : 32;
  const Index total = static_cast<Index>(n);
  // A task spans whole huge pages if it can, so that threads do not wait on each other's faults.
  const Index task_rows =
      rows * std::clamp<Index>(total / rows / 8, 1, divide_up<Index>(1 << 20, rows * dim));
  std::vector<Scratch> scratch(thread_count(options.threads));
  parallel_for(divide_up(total, task_rows), options.threads, [&](Index task, int slot) {
    const Index end = std::min(total, (task + 1) * task_rows);
    if (writer) {
      writer(options.start + task * task_rows, end - task * task_rows,
             out + task * task_rows * dim);
    }
    for (Index row = task * task_rows; row < end && !writer; row += rows) {
      Block block = scratch[slot].block(std::min(rows, end - row), dim);
      filler(key, options.start + row, block);
      transpose(block, Eigen::Map<Matrix>(out + row * dim, dim, block.rows()));
    }
  });
  // A later slice of a sequence says nothing of how much of it will be used.
  const Sizes nearest = impl_->balanced(size, dim);
  if (nearest.below == size || (options.start > 0 && impl_->traits(dim).extensible)) return {};
  const std::string sizes = nearest.below > 0 && nearest.above > 0
                                ? text(nearest.below, " or ", nearest.above)
                                : text(std::max(nearest.below, nearest.above));
  return Findings(cause::unbalanced, {text(size), sizes}).in_words();
}

LOWVAR_INLINE Count Sampler::balanced_size(Count n, Index dim) const {
  const Count capacity = impl_->traits(dim).capacity;
  detail::require(n <= capacity, "n must be at most ", capacity, " for this sampler, not ", n);
  const Count size = impl_->balanced(std::max<Count>(n, 1), dim).above;
  detail::require(size > 0 && size <= capacity, "this sampler has no balanced size from ", n,
                  " to its limit of ", capacity, " points in ", dim, " dimensions");
  return size;
}

}  // namespace lowvar
