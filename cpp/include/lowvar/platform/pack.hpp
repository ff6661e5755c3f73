// SIMD arithmetic on doubles, through Eigen's packets.
#pragma once

#include <cstring>

#include "lowvar/platform/interrupt.hpp"

#if defined(_OPENMP) && _OPENMP >= 201307  // version 4; MSVC has 2, where this is an error
#define LOWVAR_SIMD _Pragma("omp simd")
#else
#define LOWVAR_SIMD
#endif

namespace lowvar::detail {

namespace packets = Eigen::internal;

template <class To, class From>
EIGEN_ALWAYS_INLINE To same_bits(const From& from) {
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

EIGEN_ALWAYS_INLINE void prefetch([[maybe_unused]] const double* address) {
#ifdef __GNUC__
  __builtin_prefetch(address, 0, 2);
#endif
}

struct Pack {
  using Raw = packets::packet_traits<double>::type;
  static constexpr Index lanes = sizeof(Raw) / sizeof(double);
  Raw raw;

  Pack() = default;
  EIGEN_ALWAYS_INLINE Pack(double x) : raw(packets::pset1<Raw>(x)) {}
  EIGEN_ALWAYS_INLINE static Pack of(Raw raw) {
    Pack pack;
    pack.raw = raw;
    return pack;
  }
  EIGEN_ALWAYS_INLINE static Pack load(const double* from) {
    return of(packets::ploadu<Raw>(from));
  }
  EIGEN_ALWAYS_INLINE void store(double* to) const { packets::pstoreu(to, raw); }
  /// Whether any lane of a mask is set.
  EIGEN_ALWAYS_INLINE bool any() const { return packets::predux_any(raw); }
  double sum() const { return packets::predux(raw); }
  double largest() const { return packets::predux_max(raw); }

#define LOWVAR_BINARY(name, packet_function)             \
  EIGEN_ALWAYS_INLINE friend Pack name(Pack a, Pack b) { \
    return of(packets::packet_function(a.raw, b.raw));   \
  }
  LOWVAR_BINARY(operator+, padd)
  LOWVAR_BINARY(operator-, psub)
  LOWVAR_BINARY(operator*, pmul)
  LOWVAR_BINARY(operator/, pdiv)
  LOWVAR_BINARY(operator<, pcmp_lt)
  LOWVAR_BINARY(operator<=, pcmp_le)
  LOWVAR_BINARY(operator==, pcmp_eq)
  LOWVAR_BINARY(operator&, pand)
  LOWVAR_BINARY(operator|, por)
  LOWVAR_BINARY(min, pmin)
  LOWVAR_BINARY(max, pmax)
#undef LOWVAR_BINARY

  EIGEN_ALWAYS_INLINE friend Pack operator-(Pack a) { return of(packets::pnegate(a.raw)); }
  EIGEN_ALWAYS_INLINE friend Pack abs(Pack a) { return of(packets::pabs(a.raw)); }
  EIGEN_ALWAYS_INLINE friend Pack sqrt(Pack a) { return of(packets::psqrt(a.raw)); }
  friend Pack log(Pack a) { return of(packets::plog(a.raw)); }
  EIGEN_ALWAYS_INLINE friend Pack multiply_add(Pack a, Pack b, Pack c) {
    return of(packets::pmadd(a.raw, b.raw, c.raw));
  }
  EIGEN_ALWAYS_INLINE friend Pack where(Pack mask, Pack a, Pack b) {
    return of(packets::pselect(mask.raw, a.raw, b.raw));
  }
};

/// A bit for each lane in which a < b.
EIGEN_ALWAYS_INLINE std::uint64_t lanes_below(Pack a, Pack b) {
#if defined(EIGEN_VECTORIZE_AVX512)
  return _mm512_cmp_pd_mask(a.raw, b.raw, _CMP_LT_OQ);
#elif defined(EIGEN_VECTORIZE_AVX)
  return static_cast<unsigned>(_mm256_movemask_pd((a < b).raw));
#else
  double left[Pack::lanes];
  double right[Pack::lanes];
  a.store(left);
  b.store(right);
  std::uint64_t bits = 0;
  for (Index k = 0; k < Pack::lanes; ++k) bits |= std::uint64_t{left[k] < right[k]} << k;
  return bits;
#endif
}

/// Shifts the bits of each lane up by `Places`, or down if that is negative.
template <int Places>
EIGEN_ALWAYS_INLINE Pack shift_bits(Pack x) {
  constexpr int up = std::max(Places, 0);
  constexpr int down = std::max(-Places, 0);
#ifdef __GNUC__
  using Bits [[gnu::vector_size(sizeof(Pack))]] = std::uint64_t;
  return same_bits<Pack>(same_bits<Bits>(x) << up >> down);
#else
  std::uint64_t bits[Pack::lanes];
  std::memcpy(bits, &x, sizeof bits);
  for (auto& lane : bits) lane = lane << up >> down;
  return same_bits<Pack>(bits);
#endif
}

/// Two packs computed together, so that independent dependency chains hide instruction latency.
template <class Half>
struct Twin {
  static constexpr Index lanes = 2 * Half::lanes;
  Half a, b;

  Twin() = default;
  EIGEN_ALWAYS_INLINE Twin(double x) : a(x), b(x) {}
  EIGEN_ALWAYS_INLINE Twin(Half first, Half second) : a(first), b(second) {}
  EIGEN_ALWAYS_INLINE static Twin load(const double* from) {
    return {Half::load(from), Half::load(from + Half::lanes)};
  }
  EIGEN_ALWAYS_INLINE void store(double* to) const {
    a.store(to);
    b.store(to + Half::lanes);
  }
  double largest() const { return max(a, b).largest(); }

#define LOWVAR_BINARY(name)                                            \
  EIGEN_ALWAYS_INLINE friend Twin name(const Twin& x, const Twin& y) { \
    return {name(x.a, y.a), name(x.b, y.b)};                           \
  }
  LOWVAR_BINARY(operator+)
  LOWVAR_BINARY(operator-)
  LOWVAR_BINARY(operator*)
  LOWVAR_BINARY(operator/)
  LOWVAR_BINARY(operator<)
  LOWVAR_BINARY(operator&)
  LOWVAR_BINARY(operator|)
  LOWVAR_BINARY(min)
  LOWVAR_BINARY(max)
#undef LOWVAR_BINARY

  EIGEN_ALWAYS_INLINE friend Twin sqrt(const Twin& x) { return {sqrt(x.a), sqrt(x.b)}; }
  EIGEN_ALWAYS_INLINE friend Twin abs(const Twin& x) { return {abs(x.a), abs(x.b)}; }
  EIGEN_ALWAYS_INLINE friend Twin where(const Twin& mask, const Twin& x, const Twin& y) {
    return {where(mask.a, x.a, y.a), where(mask.b, x.b, y.b)};
  }
  EIGEN_ALWAYS_INLINE friend Twin multiply_add(const Twin& x, const Twin& y, const Twin& z) {
    return {multiply_add(x.a, y.a, z.a), multiply_add(x.b, y.b, z.b)};
  }
};

template <int Places, class Half>
EIGEN_ALWAYS_INLINE Twin<Half> shift_bits(const Twin<Half>& x) {
  return {shift_bits<Places>(x.a), shift_bits<Places>(x.b)};
}

template <class Half>
EIGEN_ALWAYS_INLINE std::uint64_t lanes_below(const Twin<Half>& x, double limit) {
  return lanes_below(x.a, limit) | (lanes_below(x.b, limit) << Half::lanes);
}

/// Division is slow, so the halves share one: 1 / a = b / (a b). The product must stay in range.
EIGEN_ALWAYS_INLINE Pack reciprocal(Pack x) { return 1.0 / x; }
template <class Half>
EIGEN_ALWAYS_INLINE Twin<Half> reciprocal(const Twin<Half>& x) {
  const Half both = reciprocal(x.a * x.b);
  return {both * x.b, both * x.a};
}

using Wide = Twin<Twin<Pack>>;

/// False if any lane is NaN.
EIGEN_ALWAYS_INLINE bool all_below(const Wide& x, double limit) {
  const Twin<Pack> pairs = (x.a < limit) & (x.b < limit);
  return !((pairs.a & pairs.b) == 0.0).any();
}

}  // namespace lowvar::detail
