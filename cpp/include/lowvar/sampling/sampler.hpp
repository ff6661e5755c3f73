// What every sampler offers: point i of replicate r as a pure function of (seed, r, i).
#pragma once

#include <functional>
#include <memory>

#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/harmonics.hpp"
#include "lowvar/core/integers.hpp"
#include "lowvar/core/memory.hpp"
#include "lowvar/core/parallel.hpp"
#include "lowvar/core/random.hpp"

namespace lowvar {

/// Which of a sampler's points are wanted.
struct PointOptions {
  std::optional<std::uint64_t> seed;  ///< Fresh entropy if empty.
  Count replicate = 0;
  Count start = 0;
  Count total = 0;  ///< The size of a design that cannot be extended; start + n if 0.
  int threads = 0;
};

/// A matrix with a row for each point.
struct PointSet : RowMatrix {
  using RowMatrix::RowMatrix;
  std::vector<Diagnostic> diagnostics;  ///< Holds "unbalanced" if the size breaks the balance.
};

namespace detail {

inline constexpr int index_bits = 48;
inline constexpr Count max_points = Count{1} << index_bits;
inline constexpr Index max_dim = 1 << 20;

/// Fills a block of points, from index `start`, of the replicate with this key.
using PointFiller = std::function<void(Key key, Count start, MatrixRef out)>;

/// Writes points row after row.
using RowWriter = std::function<void(Count start, Index rows, double* out)>;

struct Traits {
  bool randomized = true;
  bool independent = false;  // the points are i.i.d.
  bool extensible = true;    // a point does not depend on the size of the design
  Count base = 0;            // runs of base^k points are balanced too; 0 if there is no such base
  Count capacity = max_points;
  bool clustered = false;  // even a smooth function's replicate means may take only a few values
  bool shifted = false;    // a replicate is the one design, moved as a whole
};

struct Purpose {
  Index dim = 0;
  Count size = 0;
  bool integrating = false;
};

/// The balanced sizes nearest to some n. Where there is none, 0.
struct Sizes {
  Count below = 0;
  Count above = 0;
};

class Design {
 public:
  virtual ~Design() = default;
  /// Refuses a dimension that the design lacks.
  virtual Traits traits(Index dim) const = 0;
  virtual Sizes balanced(Count n, Index /*dim*/) const { return {n, n}; }
  virtual PointFiller prepare(const Purpose& purpose) const = 0;
  /// A quicker way to the same points in rows, if the design has one.
  virtual RowWriter prepare_rows(const Purpose& /*purpose*/, Key /*key*/) const { return nullptr; }
  /// Null unless the points form a group.
  virtual std::shared_ptr<const Harmonics> harmonics(Index /*dim*/) const { return nullptr; }
};

inline void require_dim(Index dim, Index limit, const char* sampler) {
  require(dim >= 1 && dim <= limit, "dim must be from 1 to ", limit, " for ", sampler, ", not ",
          dim);
}

/// For a filler that takes at most tile_rows points at once.
inline PointFiller tile_by_tile(PointFiller filler) {
  return [filler = std::move(filler)](Key key, Count start, MatrixRef out) {
    for (Index row = 0; row < out.rows(); row += tile_rows) {
      filler(key, start + row, out.middleRows(row, std::min(tile_rows, out.rows() - row)));
    }
  };
}

/// The sizes lambda base^m with lambda < base.
inline Sizes net_sizes(Count n, Count base) {
  const Count unit = power_at_most(base, n);
  return {n / unit * unit, divide_up(n, unit) * unit};
}

/// Refuses points that the design does not have; otherwise gives the size of the whole design.
inline Count design_size(const Design& design, Count n, Index dim, const PointOptions& options) {
  const Count capacity = design.traits(dim).capacity;
  require(n <= capacity && options.start <= capacity - n && options.total <= capacity,
          "start + n must be at most ", capacity,
          ", the limit of this sampler; got start = ", options.start, " and n = ", n);
  require(options.total == 0 || options.total >= options.start + n,
          "total must be at least start + n = ", options.start + n, ", not ", options.total);
  return std::max(options.total, options.start + n);
}

/// The same, for points that are yet to be given memory.
inline Count check_points(const Design& design, Count n, Index dim, const PointOptions& options) {
  const Count size = design_size(design, n, dim, options);
  require_memory(real(n) * real(dim), "take the points in slices with start, or use integrate");
  return size;
}

}  // namespace detail

/// An immutable description of a sampling design. It holds any of the classes derived from it.
class Sampler {
 public:
  PointSet points(Count n, Index dim, const PointOptions& options = {}) const {
    detail::check_points(*impl_, n, dim, options);
    PointSet result(static_cast<Index>(n), dim);
    detail::prefer_huge_pages(result.data(), result.size());
    result.diagnostics = write_points(result.data(), n, dim, options);
    return result;
  }

  /// Writes the same points, row after row, to the caller's n * dim doubles.
  std::vector<Diagnostic> write_points(double* out, Count n, Index dim,
                                       const PointOptions& options = {}) const {
    using namespace detail;
    const Count size = design_size(*impl_, n, dim, options);
    if (n == 0) return {};
    const Key key = replicate_key(seed_or_entropy(options.seed), options.replicate);
    const RowWriter writer = impl_->prepare_rows({dim, size, false}, key);
    const PointFiller filler = writer ? nullptr : impl_->prepare({dim, size, false});
    const Index rows = dim <= 512 ? tile_rows : 32;
    const Index total = static_cast<Index>(n);
    // A task spans whole huge pages where it can, so that threads do not wait on each other's
    // faults.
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
    return {{"unbalanced", text(size, " points break the balance of this sampler; use ",
                                nearest.below > 0 ? text(nearest.below) : "",
                                nearest.below > 0 && nearest.above > 0 ? " or " : "",
                                nearest.above > 0 ? text(nearest.above) : "")}};
  }

  /// The least size of at least n at which the design is balanced.
  Count balanced_size(Count n, Index dim) const {
    const Count capacity = impl_->traits(dim).capacity;
    detail::require(n <= capacity, "n must be at most ", capacity, " for this sampler, not ", n);
    const Count size = impl_->balanced(std::max<Count>(n, 1), dim).above;
    detail::require(size > 0 && size <= capacity, "this sampler has no balanced size from ", n,
                    " to its limit of ", capacity, " points in ", dim, " dimensions");
    return size;
  }

 protected:
  explicit Sampler(std::shared_ptr<const detail::Design> design) : impl_(std::move(design)) {}

 private:
  friend detail::Access;
  std::shared_ptr<const detail::Design> impl_;
};

}  // namespace lowvar
