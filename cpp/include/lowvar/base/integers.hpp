// Bits, primes and modular powers.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

EIGEN_ALWAYS_INLINE std::uint32_t reverse_bits(std::uint32_t x) {
  x = ((x >> 1) & 0x55555555U) | ((x & 0x55555555U) << 1);
  x = ((x >> 2) & 0x33333333U) | ((x & 0x33333333U) << 2);
  x = ((x >> 4) & 0x0f0f0f0fU) | ((x & 0x0f0f0f0fU) << 4);
  return (x >> 24) | ((x >> 8) & 0xff00U) | ((x & 0xff00U) << 8) | (x << 24);
}

inline std::uint64_t reverse_bits(std::uint64_t x) {
  return (std::uint64_t{reverse_bits(static_cast<std::uint32_t>(x))} << 32) |
         reverse_bits(static_cast<std::uint32_t>(x >> 32));
}

inline int bit_length(Count x) {
  int bits = 0;
  for (; x != 0; x >>= 1) ++bits;
  return bits;
}

/// For x other than 0.
EIGEN_ALWAYS_INLINE int trailing_zeros(Count x) {
#ifdef __GNUC__
  return __builtin_ctzll(x);
#else
  return bit_length(x & (0 - x)) - 1;
#endif
}

inline bool is_power_of_two(Count x) { return x != 0 && (x & (x - 1)) == 0; }

/// The distinct prime factors, in increasing order.
inline std::vector<Count> prime_factors(Count n) {
  std::vector<Count> factors;
  for (Count p = 2; p * p <= n; ++p) {
    if (n % p == 0) factors.push_back(p);
    while (n % p == 0) n /= p;
  }
  if (n > 1) factors.push_back(n);
  return factors;
}

inline bool is_prime(Count n) {
  for (Count p = 2; p * p <= n; ++p) {
    if (n % p == 0) return false;
  }
  return n > 1;
}

inline Count prime_at_least(Count n) {
  while (!is_prime(n)) ++n;
  return n;
}

/// For a modulus of at most 2^32.
inline Count power_modulo(Count base, Count exponent, Count modulus) {
  Count result = 1 % modulus;
  for (base %= modulus; exponent != 0; exponent >>= 1) {
    if ((exponent & 1) != 0) result = result * base % modulus;
    base = base * base % modulus;
  }
  return result;
}

/// The greatest power of `base` that is at most n, or 1.
inline Count power_at_most(Count base, Count n) {
  Count power = 1;
  while (power <= n / base) power *= base;
  return power;
}

}  // namespace lowvar::detail
