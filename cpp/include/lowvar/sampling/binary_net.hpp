// One coordinate of a digital net in base 2, and its randomizations.
#pragma once

#include <array>

#include "lowvar/core/integers.hpp"
#include "lowvar/core/random.hpp"

namespace lowvar {

/// Nested uniform scrambling (Owen), a linear scramble with a shift (Matousek), a digital shift.
enum class Scramble : std::uint8_t { nested, linear, shift, none };

namespace detail {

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
  std::array<std::uint32_t, 8> words{};

  explicit NestedScramble(Key key) {
    RandomStream stream(key);
    for (std::uint32_t& word : words) word = static_cast<std::uint32_t>(stream.next());
    for (const int odd : {0, 3, 6}) words[odd] |= 1;
    for (const int even : {2, 5}) words[even] &= ~1U;
  }
};

/// Owen's scramble of the 32 leading digits. A random odd multiple plus a random constant gives
/// every pair of points exactly the law that it has under a literal scramble, and so the same
/// variance. The other steps break up the linear structure, which makes replicate means nearly
/// normal. The next 20 digits are flipped by a universal hash of the scrambled ones.
template <class Word, class Unscrambled>
EIGEN_ALWAYS_INLINE void scramble_nested(Word word, Index n, std::uint32_t* head,
                                         Unscrambled plain_tail, std::uint32_t* tail) {
  // Two short loops overlap their chains of multiplications better than one long one.
  LOWVAR_SIMD
  for (Index i = 0; i < n; ++i) {
    std::uint32_t x = head[i] * word(0, i) + word(1, i);
    x ^= x * word(2, i);
    head[i] = x * word(3, i) + word(4, i);
  }
  LOWVAR_SIMD
  for (Index i = 0; i < n; ++i) {
    head[i] = reverse_bits(head[i] ^ (head[i] * word(5, i)));
    tail[i] = plain_tail(i) ^ ((head[i] * word(6, i) + word(7, i)) >> 12);
  }
}

EIGEN_ALWAYS_INLINE void to_points(const std::uint32_t* head, const std::uint32_t* tail, Index n,
                                   bool centred, double* out) {
  const double one = centred ? 1 - 0x1p-53 : 1;  // see cell_centre
  LOWVAR_SIMD
  for (Index i = 0; i < n; ++i) out[i] = one_plus((std::uint64_t{head[i]} << 20) | tail[i]) - one;
}

/// The 2^bits points from `start`, which is a multiple of their number.
inline void fill_binary_run(const BinaryColumns& columns, Scramble scramble, Key key, Count start,
                            int bits, double* out) {
  const auto scrambled = [&](std::uint64_t digits) {
    return scramble == Scramble::linear ? scramble_linearly(digits, key) : digits;
  };
  std::uint64_t first = 0;
  for (int k = bits; (start >> k) != 0; ++k) first ^= columns[k] * ((start >> k) & 1);
  first = scrambled(first);
  if (scramble == Scramble::linear || scramble == Scramble::shift) first ^= mix(key ^ golden_step);

  // Only the nested scramble needs the leading digits in their reversed order.
  const bool nested = scramble == Scramble::nested;
  const auto head_of = [&](std::uint64_t digits) {
    const auto head = static_cast<std::uint32_t>(digits);
    return nested ? head : reverse_bits(head);
  };
  const auto tail_of = [](std::uint64_t digits) {
    return (digits >> 32) == 0 ? 0 : reverse_bits(static_cast<std::uint32_t>(digits >> 32)) >> 12;
  };
  alignas(64) std::uint32_t head[tile_rows];
  alignas(64) std::uint32_t tail[tile_rows];
  std::uint32_t head_steps[8] = {};
  std::uint32_t tail_steps[8] = {};
  for (int k = 0; k < bits; ++k) {
    const std::uint64_t step = scrambled(columns[k]);
    head_steps[k] = head_of(step);
    tail_steps[k] = tail_of(step);
  }
  const auto span = [bits](std::uint32_t origin, const std::uint32_t* steps, std::uint32_t* to) {
    LOWVAR_SIMD
    for (std::uint32_t i = 0; i < 16; ++i) {
      to[i] = origin ^ (steps[0] & (0 - (i & 1))) ^ (steps[1] & (0 - ((i >> 1) & 1))) ^
              (steps[2] & (0 - ((i >> 2) & 1))) ^ (steps[3] & (0 - (i >> 3)));
    }
    for (int k = 4; k < bits; ++k) {
      const std::uint32_t step = steps[k];
      for (Index from = 0, half = Index{1} << k; from < half; from += 16) {
        LOWVAR_SIMD
        for (Index i = 0; i < 16; ++i) to[half + from + i] = to[from + i] ^ step;
      }
    }
  };
  span(head_of(first), head_steps, head);
  span(tail_of(first), tail_steps, tail);

  const Index n = Index{1} << bits;
  if (nested) {
    scramble_nested([owen = NestedScramble(key)](int k, Index) { return owen.words[k]; }, n, head,
                    [&](Index i) { return tail[i]; }, tail);
  }
  to_points(head, tail, n, scramble != Scramble::none, out);
}

inline void fill_binary(const BinaryColumns& columns, Scramble scramble, Key key, Count start,
                        Index n, double* out) {
  while (n > 0) {
    int bits = 8;
    while ((Index{1} << bits) > n || start % (Count{1} << bits) != 0) --bits;
    fill_binary_run(columns, scramble, key, start, bits, out);
    const Index done = Index{1} << bits;
    start += done;
    out += done;
    n -= done;
  }
}

}  // namespace detail
}  // namespace lowvar
