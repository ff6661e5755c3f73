// One coordinate of a digital net in base 2, and its randomizations.
#pragma once

#include <array>

#include "lowvar/platform/words.hpp"
#include "lowvar/sampling/design/design.hpp"

namespace lowvar::detail {

/// Columns of a generating matrix. Bit k holds digit k + 1 after the binary point, so that
/// multiplication, whose carries run upwards, lets each digit depend on those before it alone.
using BinaryColumns = std::array<std::uint64_t, 48>;

/// The product with a random unit lower triangular matrix.
inline std::uint64_t scramble_linearly(std::uint64_t digits, Key key) {
  std::uint64_t result = 0;
  for (; digits != 0; digits &= digits - 1) {
    const std::uint64_t lowest = digits & (~digits + 1);
    result ^= (mix(key + mix(lowest)) | 1) * lowest;
  }
  return result;
}

/// The random words of one coordinate's scramble.
struct NestedScramble {
  std::uint32_t words[8];

  explicit NestedScramble(Key key) {
    constexpr std::uint32_t odd[] = {1, 0, 0, 1, 0, 0, 1, 0};
    constexpr std::uint32_t even[] = {0, 0, 1, 0, 0, 1, 0, 0};
    LOWVAR_SIMD
    for (std::uint64_t k = 0; k < 8; ++k) {
      words[k] = (static_cast<std::uint32_t>(mix(key + (k + 1) * golden_step)) | odd[k]) & ~even[k];
    }
  }
};

/// The points with 32 leading digits `head` and 20 more in `tail`. For `one`, see cell_centre.
EIGEN_ALWAYS_INLINE void store_points(Words head, Words tail, double one, double* out) {
  store_doubles((head >> 12) | 0x3ff00000U, (head << 20) | tail, one, out);
}

/// Owen's scramble of the 32 leading digits. A random odd multiple plus a random constant gives
/// every pair of points exactly the law that it has under a literal scramble, and so the same
/// variance. The other steps break up the linear structure, which makes replicate means nearly
/// normal. The next 20 digits are flipped by a universal hash of the scrambled ones.
template <class Word, class Unscrambled>
EIGEN_ALWAYS_INLINE void scramble_nested(Word word, Index n, std::uint32_t* head,
                                         Unscrambled plain_tail, double* out) {
  // Three short loops overlap their chains of multiplications better than one long one.
  LOWVAR_OVER_WORDS
  for (Index i = 0; i < n; i += word_lanes) {
    const Words x = load_words(head + i) * word(0, i) + word(1, i);
    store_words(x ^ (x * word(2, i)), head + i);
  }
  LOWVAR_OVER_WORDS
  for (Index i = 0; i < n; i += word_lanes) {
    const Words x = load_words(head + i) * word(3, i) + word(4, i);
    store_words(reverse_bits(x ^ (x * word(5, i))), head + i);
  }
  LOWVAR_OVER_WORDS
  for (Index i = 0; i < n; i += word_lanes) {
    const Words digits = load_words(head + i);
    store_points(digits, plain_tail(i) ^ ((digits * word(6, i) + word(7, i)) >> 12), 1 - 0x1p-53,
                 out + i);
  }
}

/// The 2^bits sums of `origin` and some of the steps, in counting order; at least 16 are written.
EIGEN_ALWAYS_INLINE void span_steps(std::uint32_t origin, const std::uint32_t* steps, int bits,
                                    std::uint32_t* to) {
  LOWVAR_SIMD
  for (std::uint32_t i = 0; i < 16; ++i) {
    to[i] = origin ^ (steps[0] & (0 - (i & 1))) ^ (steps[1] & (0 - ((i >> 1) & 1))) ^
            (steps[2] & (0 - ((i >> 2) & 1))) ^ (steps[3] & (0 - (i >> 3)));
  }
  for (int k = 4; k < bits; ++k) {
    const std::uint32_t step = steps[k];
    const Index half = Index{1} << k;
    LOWVAR_OVER_WORDS
    for (Index i = 0; i < half; i += word_lanes) {
      store_words(load_words(to + i) ^ step, to + half + i);
    }
  }
}

/// The 2^bits points from `start`, which is a multiple of their number.
inline void fill_binary_run(const BinaryColumns& columns, Scramble scramble, Key key, Count start,
                            int bits, double* out) {
  const auto scrambled = [&](std::uint64_t digits) {
    return scramble == Scramble::linear ? scramble_linearly(digits, key) : digits;
  };
  std::uint64_t first = 0;
  for (Count rest = start; rest != 0; rest &= rest - 1) first ^= columns[trailing_zeros(rest)];
  first = scrambled(first);
  if (scramble == Scramble::linear || scramble == Scramble::shift) first ^= mix(key ^ golden_step);

  std::uint64_t steps[long_block_bits];
  std::uint64_t any = first;
  std::copy_n(columns.data(), long_block_bits, steps);
  for (int k = 0; k < bits && scramble == Scramble::linear; ++k) steps[k] = scrambled(steps[k]);
  for (const std::uint64_t step : steps) any |= step;

  // Only the nested scramble needs the leading digits in their reversed order.
  const bool nested = scramble == Scramble::nested;
  const auto span = [&](auto part, std::uint32_t* to) {
    std::uint32_t parts[long_block_bits];
    for (int k = 0; k < long_block_bits; ++k) parts[k] = part(steps[k]);
    span_steps(part(first), parts, bits, to);
  };
  alignas(64) std::uint32_t head[long_block_rows];
  alignas(64) std::uint32_t own_tail[long_block_rows];
  alignas(64) static constexpr std::uint32_t no_tail[long_block_rows] = {};
  const std::uint32_t* tail = (any >> 32) == 0 ? no_tail : own_tail;
  if (nested) {
    span([](std::uint64_t x) { return static_cast<std::uint32_t>(x); }, head);
  } else {
    span([](std::uint64_t x) { return reverse_bits(static_cast<std::uint32_t>(x)); }, head);
  }
  if (tail == own_tail) {
    span([](std::uint64_t x) { return reverse_bits(static_cast<std::uint32_t>(x >> 32)) >> 12; },
         own_tail);
  }

  const Index n = Index{1} << bits;
  double spare[word_lanes];
  double* to = n < word_lanes ? spare : out;
  if (nested) {
    scramble_nested([owen = NestedScramble(key)](int k, Index) { return owen.words[k]; }, n, head,
                    [&](Index i) { return load_words(tail + i); }, to);
  } else {
    const double one = scramble == Scramble::none ? 1 : 1 - 0x1p-53;
    LOWVAR_OVER_WORDS
    for (Index i = 0; i < n; i += word_lanes) {
      store_points(load_words(head + i), load_words(tail + i), one, to + i);
    }
  }
  if (n < word_lanes) std::copy_n(spare, n, out);
}

inline void fill_binary(const BinaryColumns& columns, Scramble scramble, Key key, Count start,
                        Index n, double* out) {
  while (n > 0) {
    int bits = long_block_bits;
    while ((Index{1} << bits) > n || (start & ((Count{1} << bits) - 1)) != 0) --bits;
    fill_binary_run(columns, scramble, key, start, bits, out);
    const Index done = Index{1} << bits;
    start += done;
    out += done;
    n -= done;
  }
}

}  // namespace lowvar::detail
