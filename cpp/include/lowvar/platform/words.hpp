// SIMD vectors of 32-bit words. The fallback is a single word, whose loops the compiler may still
// vectorize. Every variant gives the same bits.
#pragma once

#include "lowvar/platform/pack.hpp"

#if defined(__GNUC__) && defined(__AVX512BW__)
#define LOWVAR_WORD_BITS 512
#elif defined(__GNUC__) && defined(__AVX2__)
#define LOWVAR_WORD_BITS 256
#endif

#ifdef LOWVAR_WORD_BITS
#include <immintrin.h>
#define LOWVAR_OVER_WORDS
#else
#define LOWVAR_OVER_WORDS LOWVAR_SIMD
#endif

namespace lowvar::detail {

#ifdef LOWVAR_WORD_BITS

using Words [[gnu::vector_size(LOWVAR_WORD_BITS / 8)]] = std::uint32_t;

#if LOWVAR_WORD_BITS == 512
/// Within each 16 bytes, byte i becomes table[index[i]].
EIGEN_ALWAYS_INLINE Words shuffle_bytes(Words table, Words index) {
  return same_bits<Words>(
      _mm512_shuffle_epi8(same_bits<__m512i>(table), same_bits<__m512i>(index)));
}
EIGEN_ALWAYS_INLINE Words repeated(std::uint32_t a, std::uint32_t b, std::uint32_t c,
                                   std::uint32_t d) {
  return Words{a, b, c, d, a, b, c, d, a, b, c, d, a, b, c, d};
}
/// Stores the doubles with these halves, less `offset`.
EIGEN_ALWAYS_INLINE void store_doubles(Words high, Words low, double offset, double* out) {
  const Words order{0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23};
  for (const std::uint32_t first : {0, 8}) {
    const __m512i bits = _mm512_permutex2var_epi32(
        same_bits<__m512i>(low), same_bits<__m512i>(order + first), same_bits<__m512i>(high));
    _mm512_storeu_pd(out + first, _mm512_castsi512_pd(bits) - offset);
  }
}
#else
EIGEN_ALWAYS_INLINE Words shuffle_bytes(Words table, Words index) {
  return same_bits<Words>(
      _mm256_shuffle_epi8(same_bits<__m256i>(table), same_bits<__m256i>(index)));
}
EIGEN_ALWAYS_INLINE Words repeated(std::uint32_t a, std::uint32_t b, std::uint32_t c,
                                   std::uint32_t d) {
  return Words{a, b, c, d, a, b, c, d};
}
EIGEN_ALWAYS_INLINE void store_doubles(Words high, Words low, double offset, double* out) {
  const __m256i a = _mm256_unpacklo_epi32(same_bits<__m256i>(low), same_bits<__m256i>(high));
  const __m256i b = _mm256_unpackhi_epi32(same_bits<__m256i>(low), same_bits<__m256i>(high));
  _mm256_storeu_pd(out, _mm256_castsi256_pd(_mm256_permute2x128_si256(a, b, 0x20)) - offset);
  _mm256_storeu_pd(out + 4, _mm256_castsi256_pd(_mm256_permute2x128_si256(a, b, 0x31)) - offset);
}
#endif

/// Reverses the bytes of each word, and then each half of a byte by a table.
EIGEN_ALWAYS_INLINE Words reverse_bits(Words x) {
  const Words halves = repeated(0x0c040800, 0x0e060a02, 0x0d050901, 0x0f070b03);
  x = shuffle_bytes(x, repeated(0x00010203, 0x04050607, 0x08090a0b, 0x0c0d0e0f));
  return shuffle_bytes(halves << 4, x & 0x0f0f0f0fU) |
         shuffle_bytes(halves, (x >> 4) & 0x0f0f0f0fU);
}

#else

using Words = std::uint32_t;

EIGEN_ALWAYS_INLINE void store_doubles(Words high, Words low, double offset, double* out) {
  *out = same_bits<double>((std::uint64_t{high} << 32) | low) - offset;
}

#endif

inline constexpr Index word_lanes = sizeof(Words) / 4;

EIGEN_ALWAYS_INLINE Words load_words(const std::uint32_t* from) {
  Words words;
  std::memcpy(&words, from, sizeof words);
  return words;
}
EIGEN_ALWAYS_INLINE void store_words(Words words, std::uint32_t* to) {
  std::memcpy(to, &words, sizeof words);
}

}  // namespace lowvar::detail
