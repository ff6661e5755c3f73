// The normal quantiles of a block. One formula serves most lanes; those in the tails need a
// logarithm and a root, so they are gathered and done apart.
// Kernel: Eigen has a quantile only among its unsupported modules, and takes every branch on every
// lane.
#pragma once

#include "lowvar/core/integers.hpp"
#include "lowvar/core/normal.hpp"

namespace lowvar::detail {

#ifdef LOWVAR_LOOKUP

/// For t = u (1 - u) >= 2^-10, which leaves out 0.2% of the lanes.
template <class P, std::size_t... K>
EIGEN_ALWAYS_INLINE P piecewise_quantile(const P& u, const P& t, std::index_sequence<K...>) {
  const P piece = shift_bits<-51>(t);
  const P x = ((t & same_bits<double>((std::uint64_t{1} << 51) - 1)) | 1.0) - 1.25;
  P sum = look_up(quantile_pieces[0], piece);
  ((sum = multiply_add(sum, x, look_up(quantile_pieces[K + 1], piece))), ...);
  return sum * (u - 0.5);
}

/// Tail lanes wait here until there are enough of them to fill packs.
class TailQueue {
 public:
  EIGEN_ALWAYS_INLINE void add(std::uint32_t lanes, const double* u, double* z) {
    for (; lanes != 0; lanes &= lanes - 1) {
      const int lane = trailing_zeros(lanes);
      values_[count_] = u[lane];
      places_[count_++] = z + lane;
    }
  }
  bool full() const { return count_ > room - Wide::lanes; }
  EIGEN_DONT_INLINE void flush() {
    map_packs(count_, values_, [](Pack u) { return tail_quantile(u); }, values_);
    for (Index k = 0; k < count_; ++k) *places_[k] = values_[k];
    count_ = 0;
  }

 private:
  static constexpr Index room = 128;
  double values_[room];
  double* places_[room];
  Index count_ = 0;
};

/// Each u lies in (0, 1). The blocks may be the same.
inline void to_normal(const ConstMatrixRef& uniform, MatrixRef normal) {
  constexpr auto steps = std::make_index_sequence<std::size(quantile_pieces) - 1>();
  const Index n = uniform.rows();
  TailQueue tails;
  for (Index j = 0; j < uniform.cols(); ++j) {
    const double* u = uniform.col(j).data();
    double* z = normal.col(j).data();
    Index i = 0;
    for (; i + Wide::lanes <= n; i += Wide::lanes) {
      const Wide x = Wide::load(u + i);
      const Wide t = times_complement(x);
      if (lanes_below(min(min(t.a.a, t.a.b), min(t.b.a, t.b.b)), 0x1p-10) != 0) {
        tails.add(lanes_below(t, 0x1p-10), u + i, z + i);
      }
      piecewise_quantile(x, t, steps).store(z + i);
      if (tails.full()) tails.flush();
    }
    for (Index k = i; k < n; ++k) {
      tails.add(lanes_below(times_complement(u[k]), 0x1p-10) & 1, u + k, z + k);
    }
    map_packs(
        n - i, z + i, [&](Pack x) { return piecewise_quantile(x, times_complement(x), steps); },
        u + i);
    if (tails.full()) tails.flush();
  }
  tails.flush();
}

#else

/// For each byte, the places of its set bits, and how many there are.
struct SetBits {
  std::uint8_t places[256][8] = {};
  std::uint8_t counts[256] = {};
  constexpr SetBits() {
    for (int byte = 0; byte < 256; ++byte) {
      for (std::uint8_t bit = 0; bit < 8; ++bit) {
        if (((byte >> bit) & 1) != 0) places[byte][counts[byte]++] = bit;
      }
    }
  }
};
inline constexpr SetBits set_bits;

/// The 15% of the lanes beyond central_quantile wait here, until there are enough to fill many
/// packs.
class TailQueue {
 public:
  /// Takes those of a tile, whose length is a multiple of 8, with where their quantiles are to go.
  EIGEN_ALWAYS_INLINE void add(const double* u, Index n, double* z) {
    std::uint8_t lanes[tile_rows + 8];
    Index found = 0;
    for (Index at = 0; at < n; at += 8) {
      unsigned mask = 0;
      for (Index i = 0; i < 8; i += Pack::lanes) {
        const Pack q = Pack::load(u + at + i) - 0.5;
        mask |= signs(0.180625 - q * q) << i;
      }
      const std::uint64_t eight =
          same_bits<std::uint64_t>(set_bits.places[mask]) + at * 0x0101010101010101ULL;
      std::memcpy(lanes + found, &eight, 8);
      found += set_bits.counts[mask];
    }
    for (Index k = 0; k < found; ++k) {
      values_[count_ + k] = u[lanes[k]];
      places_[count_ + k] = z + lanes[k];
    }
    count_ += found;
  }
  bool full() const { return count_ >= tile_rows; }
  EIGEN_DONT_INLINE void flush() {
    Wide(0.01).store(values_ + count_);
    for (Index k = 0; k < count_; k += Wide::lanes) {
      tail_quantile(Wide::load(values_ + k)).store(values_ + k);
    }
    for (Index k = 0; k < count_; ++k) *places_[k] = values_[k];
    count_ = 0;
  }

 private:
  EIGEN_ALWAYS_INLINE static unsigned signs(Pack x) {
#if defined(EIGEN_VECTORIZE_AVX) && !defined(EIGEN_VECTORIZE_AVX512)
    return static_cast<unsigned>(_mm256_movemask_pd(x.raw));
#else
    double lanes[Pack::lanes];
    x.store(lanes);
    unsigned bits = 0;
    for (Index k = 0; k < Pack::lanes; ++k) {
      bits |= static_cast<unsigned>(same_bits<std::uint64_t>(lanes[k]) >> 63) << k;
    }
    return bits;
#endif
  }

  alignas(64) double values_[2 * tile_rows + Wide::lanes];
  double* places_[2 * tile_rows];
  Index count_ = 0;
};

inline void tile_to_normal(const double* u, Index rows, double* out, TailQueue& tails) {
  constexpr Index unit = std::max<Index>(Wide::lanes, 8);
  const Index padded = divide_up(rows, unit) * unit;
  alignas(64) double spare[tile_rows];
  const double* x = rows == padded ? u : spare;
  double* z = rows == padded ? out : spare;
  if (x == spare) std::fill(std::copy_n(u, rows, spare), spare + padded, 0.5);
  tails.add(x, padded, out);
  for (Index i = 0; i < padded; i += Wide::lanes) central_quantile(Wide::load(x + i)).store(z + i);
  if (x == spare) std::copy_n(spare, rows, out);
}

inline void to_normal(const ConstMatrixRef& uniform, MatrixRef normal) {
  TailQueue tails;
  for (Index j = 0; j < uniform.cols(); ++j) {
    for (Index first = 0; first < uniform.rows(); first += tile_rows) {
      tile_to_normal(uniform.col(j).data() + first, std::min(tile_rows, uniform.rows() - first),
                     normal.col(j).data() + first, tails);
      if (tails.full()) tails.flush();
    }
  }
  tails.flush();
}

#endif

}  // namespace lowvar::detail
