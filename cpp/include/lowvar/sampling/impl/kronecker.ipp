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
    constexpr Index most_primes = 1 << 14;
    require_dim(dim, vector_.size() > 0 ? vector_.size() : most_primes, "Kronecker");
    Traits traits;
    traits.randomized = traits.shifted = options_.shift;
    traits.capacity = Count{1} << 32;  // a double has 32 bits after the point, and to spare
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

  /// A stretch of rows is the one before it, plus a multiple of the steps.
  RowWriter prepare_rows(const Purpose& purpose, Key key) const override {
    return [steps = steps(purpose.dim), place = CirclePlacement(options_, purpose), key](
               Count start, Index rows, double* out) {
      const Index dim = length(steps);
      const Index stretch = divide_up(tile_rows, dim);
      std::vector<std::uint64_t> fractions(stretch * dim);
      std::vector<std::uint64_t> leaps(stretch * dim);
      for (Index k = 0; k < stretch * dim; ++k) {
        fractions[k] = place.shift(key, k % dim) + (start + k / dim) * steps[k % dim];
        leaps[k] = stretch * steps[k % dim];
      }
      const auto next = [at = fractions.data(), by = leaps.data()](Index k) {
        return (at[k] += by[k]) - by[k];
      };
      for (Index row = 0; row < rows; row += stretch) {
        place.write(next, std::min(stretch, rows - row) * dim, out + row * dim);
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
