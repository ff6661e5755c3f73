// Counter-based random numbers: every value is a pure function of a key and a position.
#pragma once

#include <optional>
#include <random>

#include "lowvar/platform/pack.hpp"

namespace lowvar::detail {

using Key = std::uint64_t;

inline constexpr std::uint64_t golden_step = 0x9e3779b97f4a7c15;

/// A bijection with full avalanche; the constants are Stafford's "Mix13".
EIGEN_ALWAYS_INLINE std::uint64_t mix(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

/// The same on 32 bits; the constants are Wellons' "lowbias32".
EIGEN_ALWAYS_INLINE std::uint32_t mix32(std::uint32_t x) {
  x = (x ^ (x >> 16)) * 0x7feb352dU;
  x = (x ^ (x >> 15)) * 0x846ca68bU;
  return x ^ (x >> 16);
}

/// Derives the key of an independent substream.
EIGEN_ALWAYS_INLINE Key branch(Key key, std::uint64_t label) {
  return mix(key + mix((label + 1) * golden_step));
}

inline Key replicate_key(std::uint64_t seed, Count replicate) {
  return branch(mix(seed ^ golden_step), replicate);
}

/// A replicate that no run reaches, for pilot runs.
inline constexpr Count pilot_replicate = Count{1} << 62;

inline std::uint64_t seed_or_entropy(const std::optional<std::uint64_t>& seed) {
  if (seed) return *seed;
  std::random_device device;
  return (std::uint64_t{device()} << 32) | device();
}

/// 1 + bits / 2^52, for bits < 2^52.
EIGEN_ALWAYS_INLINE double one_plus(std::uint64_t bits) {
  return same_bits<double>(bits | 0x3ff0000000000000);
}
EIGEN_ALWAYS_INLINE double cell_corner(std::uint64_t bits) { return one_plus(bits) - 1; }

/// (bits + 1/2) / 2^52: strictly inside (0, 1), and symmetric about 1/2.
EIGEN_ALWAYS_INLINE double cell_centre(std::uint64_t bits) {
  return one_plus(bits) - (1 - 0x1p-53);
}

inline void fill_uniform(Key key, Count start, Index n, double* out) {
  const Key second = branch(key, 0);
  LOWVAR_SIMD
  for (Index i = 0; i < n; ++i) {
    out[i] = cell_centre(mix(mix(key + (start + i) * golden_step) ^ second) >> 12);
  }
}

/// Successive values under one key, for set-up work.
class RandomStream {
 public:
  explicit RandomStream(Key key) : state_(key) {}
  std::uint64_t next() { return mix(state_ += golden_step); }
  std::uint64_t below(std::uint64_t bound) { return next() % bound; }
  double uniform() { return cell_centre(next() >> 12); }

  template <class Integer>
  void permutation(Integer* out, Index n) {
    for (Index i = 0; i < n; ++i) {
      // 2^53 fractions over i + 1 <= 2^32 places, without a division
      const auto j = static_cast<Index>(uniform() * real(i + 1));
      if (j < i) out[i] = out[j];
      out[std::min(i, j)] = static_cast<Integer>(i);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace lowvar::detail
