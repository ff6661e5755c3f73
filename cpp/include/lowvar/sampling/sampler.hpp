// The Sampler interface: point i of replicate r is a pure function of (seed, r, i).
#pragma once

#include "lowvar/sampling/design/design.hpp"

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

/// An immutable description of a sampling design. It holds any of the classes derived from it.
class Sampler {
 public:
  PointSet points(Count n, Index dim, const PointOptions& options = {}) const;

  /// Writes the same points, row after row, to the caller's n * dim doubles.
  std::vector<Diagnostic> write_points(double* out, Count n, Index dim,
                                       const PointOptions& options = {}) const;

  /// The least size of at least n at which the design is balanced.
  Count balanced_size(Count n, Index dim) const;

 protected:
  explicit Sampler(std::shared_ptr<const detail::Design> design) : impl_(std::move(design)) {}

 private:
  friend detail::Access;
  std::shared_ptr<const detail::Design> impl_;
};

namespace detail {

/// Checks the range of indices and the memory needed. Returns the size of the whole design.
Count check_points(const Design& design, Count n, Index dim, const PointOptions& options);

/// The first n points of one replicate, in the cube.
Matrix cube_points(const Sampler& sampler, Key key, Count n, Index dim, int threads);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/sampling/impl/sampler.ipp"
#endif
