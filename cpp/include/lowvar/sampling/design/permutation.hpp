// Random access to a pseudo-random permutation, without storing it.
#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/core/random.hpp"

namespace lowvar::detail {

inline constexpr Count max_permutation = Count{1} << 32;

/// A keyed bijection of the integers below the next power of 2.
class BitShuffle {
 public:
  BitShuffle(RandomStream& stream, int bits)
      : mask_(static_cast<std::uint32_t>((Count{1} << bits) - 1)), half_(bits / 2) {
    for (std::uint32_t& word : words_) word = static_cast<std::uint32_t>(stream.next());
  }
  void apply(std::uint32_t* x, Index n) const {
    const BitShuffle copy = *this;
    LOWVAR_SIMD
    for (Index i = 0; i < n; ++i) {
      x[i] = copy.round(copy.round(copy.round(copy.round(x[i], 0), 2), 4), 6);
    }
  }

 private:
  EIGEN_ALWAYS_INLINE std::uint32_t round(std::uint32_t x, int k) const {
    x = (x * (words_[k] | 1) + words_[k + 1]) & mask_;
    return x ^ (x >> half_);
  }

  std::uint32_t mask_;
  int half_;
  std::uint32_t words_[8] = {};
};

/// The images of start ... start + n - 1, for n <= tile_rows. Each is exactly uniform.
inline void permute(Key key, Count size, Count start, Index n, std::uint32_t* out) {
  RandomStream stream(key);
  if (size <= 512) {
    std::uint32_t all[512];
    stream.permutation(all, static_cast<Index>(size));
    std::copy_n(all + start, n, out);
    return;
  }
  const BitShuffle shuffle(stream, bit_length(size - 1));
  for (Index i = 0; i < n; ++i) out[i] = static_cast<std::uint32_t>(start + i);
  shuffle.apply(out, n);
  // Cycle walking: an out-of-range image is shuffled again until it is in range.
  std::uint32_t outside[tile_rows];
  std::uint32_t places[tile_rows];
  Index count = 0;
  for (Index i = 0; i < n && !is_power_of_two(size); ++i) {
    outside[count] = out[i];
    places[count] = static_cast<std::uint32_t>(i);
    count += out[i] >= size ? 1 : 0;
  }
  while (count > 0) {
    shuffle.apply(outside, count);
    Index left = 0;
    for (Index k = 0; k < count; ++k) {
      const std::uint32_t image = out[places[k]] = outside[k];
      outside[left] = image;
      places[left] = places[k];
      left += image >= size ? 1 : 0;
    }
    count = left;
  }
  const auto offset = static_cast<std::uint32_t>(stream.below(size));
  const auto rest = static_cast<std::uint32_t>(size - offset);
  LOWVAR_SIMD
  for (Index i = 0; i < n; ++i) out[i] = out[i] >= offset ? out[i] - offset : out[i] + rest;
}

}  // namespace lowvar::detail
