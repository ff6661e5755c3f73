#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/core/special/normal.hpp"
#include "lowvar/core/special/to_normal.hpp"

namespace lowvar::detail {

#ifdef LOWVAR_LOOKUP

/// The least t = u (1 - u) outside the tails, which hold 0.2% of the lanes.
inline constexpr double edge_of_tails = 0x1p-10;

template <class P, std::size_t... K>
EIGEN_ALWAYS_INLINE P piecewise_quantile(const P& u, const P& t, std::index_sequence<K...>) {
  const P piece = shift_bits<-51>(t);
  const P x = ((t & same_bits<double>((std::uint64_t{1} << 51) - 1)) | 1.0) - 1.25;
  P sum = look_up(quantile_pieces[0], piece);
  ((sum = multiply_add(sum, x, look_up(quantile_pieces[K + 1], piece))), ...);
  return sum * (u - 0.5);
}

template <class P>
EIGEN_ALWAYS_INLINE P common_quantile(const P& u, const P& t) {
  return piecewise_quantile(u, t, std::make_index_sequence<std::size(quantile_pieces) - 1>());
}

#else

inline constexpr double edge_of_tails = edge_of_centre;

template <class P>
EIGEN_ALWAYS_INLINE P times_complement(const P& u) {
  return u * (1.0 - u);
}

template <class P>
EIGEN_ALWAYS_INLINE P common_quantile(const P& u, const P& t) {
  return central_quantile(u, t);
}

#endif

/// Processes a batch of values at a time. Tail values are queued until they fill many packs.
class Quantiles {
 public:
  static constexpr Index batch = 64;  // a bit for each lane

  EIGEN_ALWAYS_INLINE void add_batch(const double* u, double* z) {
    enqueue(compute_central(u, z), z);
  }

  /// A last, partial batch.
  void add_partial(const double* u, Index count, double* z) {
    double padded[batch];
    std::fill(std::copy_n(u, count, padded), padded + batch, 0.5);
    const std::uint64_t lanes = compute_central(padded, padded, count);
    std::copy_n(padded, count, z);
    enqueue(lanes, z);
  }

  EIGEN_DONT_INLINE void flush() {
    Wide(0.01).store(values_ + queued_);
    for (Index k = 0; k < queued_; k += Wide::lanes) {
      tail_quantile(Wide::load(values_ + k)).store(values_ + k);
    }
    for (Index k = 0; k < queued_; ++k) *outputs_[k] = values_[k];
    queued_ = 0;
  }

 private:
  /// Applies the central formula, and returns a mask of the tail lanes, for which it is wrong.
  EIGEN_ALWAYS_INLINE std::uint64_t compute_central(const double* u, double* z,
                                                    Index count = batch) {
    std::uint64_t lanes = 0;
    for (Index i = 0; i < count; i += Wide::lanes) {
      const Wide x = Wide::load(u + i);
      const Wide t = times_complement(x);
      x.store(inputs_ + i);
      lanes |= lanes_below(t, edge_of_tails) << i;
      common_quantile(x, t).store(z + i);
    }
    return lanes;
  }

  EIGEN_ALWAYS_INLINE void enqueue(std::uint64_t lanes, double* z) {
    for (; lanes != 0; lanes &= lanes - 1) {
      const int lane = trailing_zeros(lanes);
      values_[queued_] = inputs_[lane];
      outputs_[queued_++] = z + lane;
    }
    if (queued_ > capacity - batch) flush();
  }

  static constexpr Index capacity = 3 * batch;
  alignas(64) double inputs_[batch];
  alignas(64) double values_[capacity + Wide::lanes];
  double* outputs_[capacity];
  Index queued_ = 0;
};

LOWVAR_INLINE void to_normal(const ConstMatrixRef& uniform, MatrixRef normal) {
  const Index rest = uniform.rows() % Quantiles::batch;
  const Index whole = uniform.rows() - rest;
  Quantiles quantiles;
  for (Index j = 0; j < uniform.cols(); ++j) {
    const double* u = uniform.col(j).data();
    double* z = normal.col(j).data();
    for (Index i = 0; i < whole; i += Quantiles::batch) quantiles.add_batch(u + i, z + i);
    if (rest > 0) quantiles.add_partial(u + whole, rest, z + whole);
  }
  quantiles.flush();
}

}  // namespace lowvar::detail
