// AVX-512 reads a table of 16 doubles in one instruction, which allows piecewise polynomials of low
// degree. Each user of this header has a portable fallback.
#pragma once

#include "lowvar/platform/pack.hpp"

#ifdef EIGEN_VECTORIZE_AVX512DQ
#define LOWVAR_LOOKUP

namespace lowvar::detail {

/// The entry named by the lowest 4 bits of each lane.
EIGEN_ALWAYS_INLINE Pack look_up(const double (&table)[16], Pack index) {
  return Pack::of(_mm512_permutex2var_pd(Pack::load(table).raw, _mm512_castpd_si512(index.raw),
                                         Pack::load(table + 8).raw));
}
template <class Half>
EIGEN_ALWAYS_INLINE Twin<Half> look_up(const double (&table)[16], const Twin<Half>& index) {
  return {look_up(table, index.a), look_up(table, index.b)};
}

/// x 2^floor(n), which overflows and underflows gracefully.
EIGEN_ALWAYS_INLINE Pack scale_by_power(Pack x, Pack n) {
  return Pack::of(_mm512_maskz_scalef_pd(0xff, x.raw, n.raw));
}
template <class Half>
EIGEN_ALWAYS_INLINE Twin<Half> scale_by_power(const Twin<Half>& x, const Twin<Half>& n) {
  return {scale_by_power(x.a, n.a), scale_by_power(x.b, n.b)};
}

/// u (1 - u), rounded down, so that it is below 1/4 unless u is 1/2.
EIGEN_ALWAYS_INLINE Pack times_complement(Pack u) {
  return Pack::of(
      _mm512_fnmadd_round_pd(u.raw, u.raw, u.raw, _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC));
}
template <class Half>
EIGEN_ALWAYS_INLINE Twin<Half> times_complement(const Twin<Half>& u) {
  return {times_complement(u.a), times_complement(u.b)};
}

}  // namespace lowvar::detail

#endif
