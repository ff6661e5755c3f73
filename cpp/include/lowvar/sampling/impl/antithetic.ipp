#pragma once

#include "lowvar/sampling/antithetic.hpp"

namespace lowvar {
namespace detail {

class AntitheticDesign : public Design {
 public:
  explicit AntitheticDesign(Sampler inner) : inner_(std::move(inner)) {}

  Traits traits(Index dim) const override {
    Traits traits = impl(inner_)->traits(dim);
    traits.independent = false;
    traits.base = traits.base == 2 ? 2 : 0;
    traits.capacity = std::min(2 * traits.capacity, max_points);
    return traits;
  }
  Sizes balanced(Count n, Index dim) const override {
    return {n < 2 ? 0 : 2 * impl(inner_)->balanced(n / 2, dim).below,
            2 * impl(inner_)->balanced(divide_up<Count>(n, 2), dim).above};
  }
  PointFiller prepare(const Purpose& purpose) const override {
    const Purpose half{purpose.dim, divide_up<Count>(purpose.size, 2), purpose.integrating};
    return [inner = impl(inner_)->prepare(half)](Key key, Count start, MatrixRef out) {
      const auto odd = static_cast<Index>(start % 2);
      inner(key, start / 2, out.topRows((out.rows() + odd + 1) / 2));
      for (Index j = 0; j < out.cols(); ++j) {
        double* x = out.col(j).data();
        for (Index i = out.rows() - 1; i >= 0; --i) {
          const double u = x[(i + odd) / 2];
          x[i] = (i + odd) % 2 == 0 ? u : 1 - u;
        }
      }
    };
  }

 private:
  Sampler inner_;
};

class TupleDesign : public Design {
 public:
  TupleDesign(Index size, Index iterations) : size_(size), iterations_(iterations) {
    require(size >= 2 && size <= tile_rows, "size must be from 2 to ", tile_rows, ", not ", size);
    require(iterations >= 1 && iterations <= 64, "iterations must be from 1 to 64, not ",
            iterations);
  }
  Traits traits(Index dim) const override {
    require_dim(dim, max_dim, "AntitheticTuples");
    return {};
  }
  Sizes balanced(Count n, Index /*dim*/) const override {
    return {n / size_ * size_, divide_up<Count>(n, size_) * size_};
  }
  PointFiller prepare(const Purpose& /*purpose*/) const override {
    return [*this](Key key, Count start, MatrixRef out) {
      double tuple[tile_rows];
      for (Index j = 0; j < out.cols(); ++j) {
        for (Index i = 0; i < out.rows();) {
          draw(branch(branch(key, j), (start + i) / size_), tuple);
          const auto member = static_cast<Index>((start + i) % size_);
          const Index count = std::min(size_ - member, out.rows() - i);
          std::copy_n(tuple + member, count, out.col(j).data() + i);
          i += count;
        }
      }
    };
  }

 private:
  /// U <- (a random permutation + U) / k, from independent U.
  void draw(Key key, double* tuple) const {
    RandomStream stream(key);
    int order[tile_rows];
    for (Index k = 0; k < size_; ++k) tuple[k] = stream.uniform();
    for (Index t = 0; t < iterations_; ++t) {
      stream.permutation(order, size_);
      for (Index k = 0; k < size_; ++k) {
        tuple[k] = std::clamp((order[k] + tuple[k]) / real(size_), 0x1p-53, 1 - 0x1p-53);
      }
    }
  }

  Index size_;
  Index iterations_;
};

}  // namespace detail

LOWVAR_INLINE Antithetic::Antithetic(const Sampler& sampler)
    : Sampler(std::make_shared<detail::AntitheticDesign>(sampler)) {}

LOWVAR_INLINE AntitheticTuples::AntitheticTuples(Index size, Index iterations)
    : Sampler(std::make_shared<detail::TupleDesign>(size, iterations)) {}

}  // namespace lowvar
