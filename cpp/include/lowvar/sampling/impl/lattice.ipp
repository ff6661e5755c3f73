#pragma once

#include "lowvar/sampling/design/hartley.hpp"
#include "lowvar/sampling/lattice.hpp"
#include "lowvar/sampling/lattices/lattice_construction.hpp"
#include "lowvar/sampling/lattices/lattice_table.hpp"

namespace lowvar {
namespace detail {

/// The Fourier basis of a lattice. Its shift-invariant kernel is the Bernoulli polynomial B2 of the
/// difference of two points.
class LatticeHarmonics : public Harmonics {
 public:
  /// `plain` gives the points unshifted and unfolded.
  LatticeHarmonics(PointFiller plain, Index dim, bool periodic)
      : Harmonics({dim, max_degrees, infinity, periodic}), plain_(std::move(plain)) {}

  Vector analyse(Vector values) const override {
    values /= real(values.size());
    return transform_(reordered(std::move(values)));
  }
  Vector synthesize(Vector coefficients) const override {
    return reordered(transform_(std::move(coefficients)));
  }
  void coordinate_kernels(Count start, MatrixRef out) const override {
    plain_(0, start, out);
    out = 1 - 6 * out.array() * (1 - out.array());
  }

 private:
  /// The error comes from a few Fourier coefficients on the dual lattice, so it is far from normal.
  static constexpr double max_degrees = 4;

  /// The bit-reversal permutation between radical-inverse order and natural order.
  static Vector reordered(Vector x) {
    if (!is_power_of_two(x.size())) return x;
    const int spare = 33 - bit_length(x.size());
    for (std::uint32_t i = 1; i < x.size(); ++i) {
      if (i % 65536 == 0) poll_interrupt();
      const std::uint32_t j = reverse_bits(i) >> spare;
      if (i < j) std::swap(x[i], x[j]);
    }
    return x;
  }

  PointFiller plain_;
  CyclicTransform transform_;
};

class LatticeDesign : public Design {
 public:
  LatticeDesign(std::vector<Count> vector, Count size, LatticeOptions options)
      : vector_(std::move(vector)), size_(size), options_(options) {
    require(!vector_.empty(), "vector must have at least one component");
    require(size >= 1 && size <= (Count{1} << 32), "size must be from 1 to 2^32, not ", size);
    for (Count& z : vector_) z %= size;
  }

  Traits traits(Index dim) const override {
    require_dim(dim, length(vector_), "this lattice");
    Traits traits;
    traits.randomized = traits.shifted = options_.shift;
    traits.base = is_power_of_two(size_) ? 2 : 0;
    traits.capacity = size_;
    return traits;
  }

  Sizes balanced(Count n, Index /*dim*/) const override {
    return is_power_of_two(size_) ? net_sizes(n, 2) : Sizes{n < size_ ? 0 : size_, size_};
  }

  PointFiller prepare(const Purpose& purpose) const override {
    return tile_by_tile([*this, place = CirclePlacement(options_, purpose)](
                            Key key, Count start, MatrixRef out) { fill(key, start, place, out); });
  }

  std::shared_ptr<const Harmonics> harmonics(Index dim) const override {
    const LatticeDesign plain({vector_.begin(), vector_.begin() + dim}, size_, {false, false});
    return std::make_shared<LatticeHarmonics>(plain.prepare({dim}), dim, !options_.tent);
  }

 private:
  void fill(Key key, Count start, CirclePlacement place, MatrixRef out) const {
    const Index n = out.rows();
    const bool extensible = is_power_of_two(size_);
    std::uint32_t radical[tile_rows];
    std::uint64_t fraction[tile_rows];
    for (Index i = 0; i < n; ++i) radical[i] = reverse_bits(static_cast<std::uint32_t>(start + i));
    for (Index j = 0; j < out.cols(); ++j) {
      const Count z = vector_[j];
      if (extensible) {
        LOWVAR_SIMD
        for (Index i = 0; i < n; ++i) {
          fraction[i] = std::uint64_t{static_cast<std::uint32_t>(radical[i] * z)} << 32;
        }
      } else {
        Count k = start * z % size_;
        for (Index i = 0; i < n; ++i) {
          fraction[i] = same_bits<std::uint64_t>(real(k) / real(size_) + 1) << 12;
          k = k + z >= size_ ? k + z - size_ : k + z;
        }
      }
      const std::uint64_t shift = place.shift(key, j);
      place.write([&](Index i) { return fraction[i] + shift; }, n, out.col(j).data());
    }
  }

  std::vector<Count> vector_;
  Count size_;
  LatticeOptions options_;
};

}  // namespace detail

LOWVAR_INLINE Lattice::Lattice(LatticeOptions options)
    : Lattice({std::begin(detail::lattice_table), std::end(detail::lattice_table)}, Count{1} << 26,
              options) {}

LOWVAR_INLINE Lattice::Lattice(std::vector<Count> vector, Count size, LatticeOptions options)
    : Sampler(std::make_shared<detail::LatticeDesign>(vector, size, options)),
      vector_(std::move(vector)),
      size_(size) {}

LOWVAR_INLINE Lattice Lattice::korobov(Count multiplier, Count size, Index dim,
                                       LatticeOptions options) {
  detail::require_dim(dim, detail::max_dim, "a Korobov lattice");
  std::vector<Count> vector(dim);
  for (Index j = 0; j < dim && size > 0; ++j) {
    vector[j] = detail::power_modulo(multiplier, j, size);
  }
  return {std::move(vector), size, options};
}

LOWVAR_INLINE Lattice Lattice::construct(Count size, const Vector& weights, Count smallest,
                                         LatticeOptions options) {
  return {detail::construct_vector(size, weights, smallest), size, options};
}

}  // namespace lowvar
