// Gathers a few elements of a tile, to be worked on apart and then put back. Eigen's packets cannot
// compress, so this is the one place that names instructions; each has a portable twin.
#pragma once

#include "lowvar/core/pack.hpp"

namespace lowvar::detail {

#ifdef EIGEN_VECTORIZE_AVX512DQ

class MarkedLanes {
 public:
  /// Copies to `marked` each x[i] for which test is negative, and returns how many. n is a multiple
  /// of 64, and `marked` has room for a pack more.
  template <class Test>
  EIGEN_ALWAYS_INLINE Index gather(const double* x, Index n, Test test, double* marked) {
    Index count = 0;
    for (Index k = 0; k < n / 8; ++k) {
      const Pack a = Pack::load(x + 8 * k);
      masks_[k] = _mm512_movepi64_mask(_mm512_castpd_si512(test(a).raw));
      starts_[k] = count;
      Pack::of(_mm512_mask_compress_pd(a.raw, masks_[k], a.raw)).store(marked + count);
      count += _mm_popcnt_u32(masks_[k]);
    }
    return count;
  }

  EIGEN_ALWAYS_INLINE void scatter(const double* marked, Index n, double* out) const {
    for (Index k = 0; k < n / 8; ++k) {
      const Pack::Raw spread = _mm512_mask_expand_pd(Pack::load(out + 8 * k).raw, masks_[k],
                                                     Pack::load(marked + starts_[k]).raw);
      Pack::of(spread).store(out + 8 * k);
    }
  }

 private:
  __mmask8 masks_[tile_rows / 8];
  Index starts_[tile_rows / 8];
};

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

  EIGEN_ALWAYS_INLINE void scatter(const double* marked, Index /*n*/, double* out) const {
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

#endif

}  // namespace lowvar::detail
