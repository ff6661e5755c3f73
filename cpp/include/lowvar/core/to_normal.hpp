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

class MarkedLanes {
 public:
  /// Copies to `marked` each x[i] for which test is negative, and returns how many.
  template <class Test>
  EIGEN_ALWAYS_INLINE Index gather(const double* x, Index n, Test test, double* marked) {
    Index count = 0;
    for (Index at = 0; at < n; at += 8) {
      unsigned mask = 0;
      for (Index i = 0; i < 8; i += Pack::lanes) mask |= signs(test(Pack::load(x + at + i))) << i;
      const std::uint64_t found =
          same_bits<std::uint64_t>(set_bits.places[mask]) + at * 0x0101010101010101ULL;
      std::memcpy(places_ + count, &found, 8);
      count += set_bits.counts[mask];
    }
    for (Index k = 0; k < count; ++k) marked[k] = x[places_[k]];
    return count_ = count;
  }

  EIGEN_ALWAYS_INLINE void scatter(const double* marked, double* out) const {
    for (Index k = 0; k < count_; ++k) out[places_[k]] = marked[k];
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

  std::uint8_t places_[tile_rows + 8];
  Index count_ = 0;
};

/// The 15% of the lanes beyond central_quantile are its tails.
inline void tile_to_normal(const double* u, Index rows, double* out) {
  using Pair = Twin<Pack>;
  const Index padded = divide_up<Index>(rows, 64) * 64;
  alignas(64) double spare[tile_rows];
  const double* x = rows == padded ? u : spare;
  double* z = rows == padded ? out : spare;
  if (x == spare) std::fill(std::copy_n(u, rows, spare), spare + padded, 0.5);

  MarkedLanes marked;
  alignas(64) double tails[tile_rows + Pair::lanes];
  const Index count =
      marked.gather(x, padded, [](Pack a) { return 0.180625 - (a - 0.5) * (a - 0.5); }, tails);
  Pair(0.01).store(tails + count);
  for (Index i = 0; i < padded; i += Wide::lanes) central_quantile(Wide::load(x + i)).store(z + i);
  Index done = 0;
  for (; done + Pair::lanes < count; done += Wide::lanes) {
    tail_quantile(Wide::load(tails + done)).store(tails + done);
  }
  if (done < count) tail_quantile(Pair::load(tails + done)).store(tails + done);
  marked.scatter(tails, z);
  if (x == spare) std::copy_n(spare, rows, out);
}

inline void to_normal(const ConstMatrixRef& uniform, MatrixRef normal) {
  for (Index j = 0; j < uniform.cols(); ++j) {
    for (Index first = 0; first < uniform.rows(); first += tile_rows) {
      tile_to_normal(uniform.col(j).data() + first, std::min(tile_rows, uniform.rows() - first),
                     normal.col(j).data() + first);
    }
  }
}

#endif

}  // namespace lowvar::detail
