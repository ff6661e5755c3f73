// Polynomials, exp and log on packs.
// Kernel: exp is 1.3 times as fast as Eigen's.
#pragma once

#include <utility>

#include "lowvar/core/special/polynomials.hpp"
#include "lowvar/platform/lookup.hpp"

namespace lowvar::detail {

/// Horner's rule on every Step-th coefficient, starting at First.
template <std::size_t First, std::size_t Step, class P, std::size_t Terms, std::size_t... K>
EIGEN_ALWAYS_INLINE P horner(const P& x, const double (&terms)[Terms], std::index_sequence<K...>) {
  P sum = terms[First];
  ((sum = multiply_add(sum, x, terms[First + Step * (K + 1)])), ...);
  return sum;
}
template <class P, std::size_t Terms>
EIGEN_ALWAYS_INLINE P polynomial(const P& x, const double (&terms)[Terms]) {
  return horner<0, 1>(x, terms, std::make_index_sequence<Terms - 1>());
}

/// Odd and even powers separately: one more product, but two dependency chains of half the length.
template <class P, std::size_t Terms>
EIGEN_ALWAYS_INLINE P long_polynomial(const P& x, const double (&terms)[Terms]) {
  static_assert(Terms % 2 == 0);
  constexpr auto steps = std::make_index_sequence<Terms / 2 - 1>();
  P square = x * x;
  return multiply_add(horner<0, 2>(square, terms, steps), x, horner<1, 2>(square, terms, steps));
}

/// Range reduction x - n log 2, with log 2 in two parts so that the first product is exact.
template <class P>
EIGEN_ALWAYS_INLINE P reduce_range(const P& x, const P& n) {
  return multiply_add(n, -1.90821492927058770002e-10,
                      multiply_add(n, -6.93147180369123816490e-01, x));
}

/// e^x for -707 <= x <= 710.
template <class P>
EIGEN_ALWAYS_INLINE P exp_in_range(const P& x) {
#ifdef LOWVAR_LOOKUP
  // It rounds n to sixteenths, and leaves their number in the low bits.
  constexpr double rounder = 0x1.8p48;
#else
  // It leaves the biased exponent of 2^(n-1) in the low bits.
  constexpr double rounder = 0x1.8p52 + 1022;
#endif
  const P shifted = multiply_add(x, 1.4426950408889634, rounder);
  const P n = shifted - rounder;
#ifdef LOWVAR_LOOKUP
  return scale_by_power(
      polynomial(reduce_range(x, n), short_exp_terms) * look_up(sixteenth_powers, shifted), n);
#else
  return polynomial(reduce_range(x, n), twice_exp_terms) * shift_bits<52>(shifted);
#endif
}

/// e^x, exactly 0 below `cutoff`. NaN is not passed on.
EIGEN_ALWAYS_INLINE Pack exp(Pack x, double cutoff = -707) {
  return (cutoff < x) & exp_in_range(min(max(x, cutoff), 710.0));
}

struct ExpOrZero {
  double operator()(double x) const { return exp(Pack(x)).largest(); }
  EIGEN_ALWAYS_INLINE Pack::Raw packetOp(Pack::Raw x) const { return exp(Pack::of(x)).raw; }
};

/// x.exp(), except that it is sure to reach 0, as a weight must. That of Eigen 3.4 does not.
template <class Derived>
auto exp_or_zero(const Eigen::ArrayBase<Derived>& x) {
  return x.unaryExpr(ExpOrZero());
}

/// log x for 1e-307 < x < 1e307.
template <class P>
EIGEN_ALWAYS_INLINE P log_in_range(const P& x) {
  // x = 2^n m, with m within a factor of the root of 2 of 1
  const P biased = shift_bits<-52>(x * 1.4142135623730951);
  const P n = (biased | 0x1p52) - (0x1p52 + 1023);
  const P m = x * shift_bits<52>((0x1p52 + 1023) - n);
  const P s = (m - 1.0) / (m + 1.0);
  return multiply_add(polynomial(s * s, log_terms), s, n * 0.6931471805599453);
}

}  // namespace lowvar::detail

namespace Eigen::internal {

template <>
struct functor_traits<lowvar::detail::ExpOrZero> {
  static constexpr int Cost = 20 * NumTraits<double>::MulCost;
  static constexpr bool PacketAccess = true;
};

}  // namespace Eigen::internal
