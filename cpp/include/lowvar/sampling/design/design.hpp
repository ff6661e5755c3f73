// The interface that a point set implements to be held by a Sampler.
#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/core/harmonics.hpp"
#include "lowvar/core/random.hpp"

namespace lowvar {

/// Nested uniform scrambling (Owen), a linear scramble with a shift (Matousek), a digital shift.
enum class Scramble : std::uint8_t { nested, linear, shift, none };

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
  bool clustered = false;  // replicate means may take few distinct values, even for smooth f
  bool shifted = false;    // replicates differ only by a random shift
};

struct Purpose {
  Index dim = 0;
  Count size = 0;
  bool integrating = false;
};

/// The balanced sizes on either side of some n; 0 where none exists.
struct Sizes {
  Count below = 0;
  Count above = 0;
};

class Design {
 public:
  virtual ~Design() = default;
  /// Throws if the design does not support `dim`.
  virtual Traits traits(Index dim) const = 0;
  virtual Sizes balanced(Count n, Index /*dim*/) const { return {n, n}; }
  virtual PointFiller prepare(const Purpose& purpose) const = 0;
  /// A faster row-major generator of the same points, or null.
  virtual RowWriter prepare_rows(const Purpose& /*purpose*/, Key /*key*/) const { return nullptr; }
  /// Null unless the points form a group.
  virtual std::shared_ptr<const Harmonics> harmonics(Index /*dim*/) const { return nullptr; }
};

inline void require_dim(Index dim, Index limit, const char* sampler) {
  require(dim >= 1 && dim <= limit, "dim must be from 1 to ", limit, " for ", sampler, ", not ",
          dim);
}

/// Adapts a filler that takes at most tile_rows points at once.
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

inline Traits net_traits(Scramble scramble, Count base, Count capacity = max_points) {
  Traits traits;
  traits.randomized = scramble != Scramble::none;
  traits.clustered = scramble == Scramble::linear;
  traits.shifted = scramble == Scramble::shift;
  traits.base = base;
  traits.capacity = power_at_most(std::max<Count>(base, 2), std::min(capacity, max_points));
  return traits;
}

}  // namespace detail
}  // namespace lowvar
