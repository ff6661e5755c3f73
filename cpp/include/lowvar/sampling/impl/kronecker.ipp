#pragma once

#include "lowvar/sampling/kronecker.hpp"

namespace lowvar {
namespace detail {

class KroneckerDesign : public Design {
 public:
  KroneckerDesign(Vector vector, LatticeOptions options)
      : vector_(std::move(vector)), options_(options) {
    for (const double alpha : vector_) {
      require(std::isfinite(alpha) && alpha != std::floor(alpha),
              "vector must hold irrational numbers, such as square roots of primes, not ", alpha);
    }
  }

  Traits traits(Index dim) const override {
    constexpr Index max_primes = 1 << 14;
    require_dim(dim, vector_.size() > 0 ? vector_.size() : max_primes, "Kronecker");
    Traits traits;
    traits.randomized = traits.shifted = options_.shift;
    traits.capacity = Count{1} << 32;  // leaves i alpha mod 1 enough accurate bits
    return traits;
  }

  PointFiller prepare(const Purpose& purpose) const override {
    return [steps = steps(purpose.dim), place = CirclePlacement(options_, purpose)](
               Key key, Count start, MatrixRef out) {
      for (Index j = 0; j < out.cols(); ++j) {
        const std::uint64_t step = steps[j];
        const std::uint64_t first = place.shift(key, j) + start * step;
        place.write([=](Index i) { return first + i * step; }, out.rows(), out.col(j).data());
      }
    };
  }

  /// Each block of rows is the previous block plus a constant increment.
  RowWriter prepare_rows(const Purpose& purpose, Key key) const override {
    return [steps = steps(purpose.dim), place = CirclePlacement(options_, purpose), key](
               Count start, Index rows, double* out) {
      const Index dim = length(steps);
      const Index block = divide_up(tile_rows, dim);
      std::vector<std::uint64_t> fractions(block * dim);
      std::vector<std::uint64_t> increments(block * dim);
      for (Index k = 0; k < block * dim; ++k) {
        fractions[k] = place.shift(key, k % dim) + (start + k / dim) * steps[k % dim];
        increments[k] = block * steps[k % dim];
      }
      const auto next = [at = fractions.data(), by = increments.data()](Index k) {
        return (at[k] += by[k]) - by[k];
      };
      for (Index row = 0; row < rows; row += block) {
        place.write(next, std::min(block, rows - row) * dim, out + row * dim);
      }
    };
  }

 private:
  std::vector<std::uint64_t> steps(Index dim) const {
    std::vector<std::uint64_t> all;
    for (Count prime = 2; length(all) < dim; prime = prime_at_least(prime + 1)) {
      const double alpha = vector_.size() > 0 ? vector_[length(all)] : std::sqrt(real(prime));
      const auto step = static_cast<std::uint64_t>(std::fmod(std::abs(alpha), 1) * 0x1p64);
      all.push_back(alpha < 0 ? 0 - step : step);
    }
    return all;
  }

  Vector vector_;
  LatticeOptions options_;
};

}  // namespace detail

LOWVAR_INLINE Kronecker::Kronecker(Vector vector, LatticeOptions options)
    : Sampler(std::make_shared<detail::KroneckerDesign>(std::move(vector), options)) {}

}  // namespace lowvar
