// The operations of a formula, on SIMD packs. Each gives its value as NumPy would, NaN included,
// and its partial derivatives. `nonlinear` is the combination of operands in which it is nonlinear.
#pragma once

#include <array>

#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

EIGEN_ALWAYS_INLINE Pack finite_or_zero(Pack x) { return (abs(x) < infinity) & x; }

namespace rules {

template <std::size_t Arity, class Lanes = Pack>
struct Rule {
  static constexpr std::size_t arity = Arity;
  using Width = Lanes;
  using Packs = std::array<Pack, Arity>;
  using Direction = std::array<double, Arity>;
  static constexpr Direction nonlinear = {};
};

struct Add : Rule<2> {
  static Pack value(Pack a, Pack b) { return a + b; }
  static Packs slopes(const Packs& /*x*/, Pack /*value*/) { return {1.0, 1.0}; }
};

struct Subtract : Rule<2> {
  static Pack value(Pack a, Pack b) { return a - b; }
  static Packs slopes(const Packs& /*x*/, Pack /*value*/) { return {1.0, -1.0}; }
};

struct Multiply : Rule<2> {
  static Pack value(Pack a, Pack b) { return a * b; }
  static Packs slopes(const Packs& x, Pack /*value*/) { return {x[1], x[0]}; }
};

struct MultiplyAdd : Rule<3> {
  static Pack value(Pack a, Pack b, Pack c) { return multiply_add(a, b, c); }
  static Packs slopes(const Packs& x, Pack /*value*/) { return {x[1], x[0], 1.0}; }
};

struct Divide : Rule<2> {
  static constexpr Direction nonlinear = {0, 1};
  static Pack value(Pack a, Pack b) { return a / b; }
  static Packs slopes(const Packs& x, Pack value) {
    const Pack inverse = 1.0 / x[1];
    return {inverse, -value * inverse};
  }
};

struct Extreme : Rule<2> {
  static constexpr Direction nonlinear = {1, -1};
  static Pack passing_nan(Pack a, Pack b, Pack chosen) {
    return where((a <= b) | (b <= a), chosen, not_a_number);
  }
  static Packs slopes(const Packs& x, Pack value) {
    const Pack first = (x[0] == value) & 1.0;
    return {first, 1.0 - first};
  }
};

struct Minimum : Extreme {
  static Pack value(Pack a, Pack b) { return passing_nan(a, b, min(a, b)); }
};

struct Maximum : Extreme {
  static Pack value(Pack a, Pack b) { return passing_nan(a, b, max(a, b)); }
};

struct Exp : Rule<1, Wide> {
  static constexpr Direction nonlinear = {1};
  EIGEN_ALWAYS_INLINE static Wide value(const Wide& x) {
    if (all_below(abs(x), 707)) return exp_in_range(x);
    const Wide power = exp_in_range(min(max(x, -707.0), 710.0));
    return where(Wide(-707.0) < x, power, where(x < 0.0, 0.0, x));
  }
  static Packs slopes(const Packs& /*x*/, Pack value) { return {value}; }
};

struct Log : Rule<1, Wide> {
  static constexpr Direction nonlinear = {1};
  EIGEN_ALWAYS_INLINE static Wide value(const Wide& x) {
    if (all_below(x, 1e300) && all_below(0.0 - x, -1e-300)) return log_in_range(x);
    return {{of_any(x.a.a), of_any(x.a.b)}, {of_any(x.b.a), of_any(x.b.b)}};
  }
  /// log_in_range is twice as fast as Eigen's log, which handles 0, infinity and NaN.
  static Pack of_any(Pack x) {
    const Pack ordinary = (Pack(1e-300) < x) & (x < 1e300);
    const Pack fast = log_in_range(where(ordinary, x, 1.0));
    return (ordinary == 0.0).any() ? where(ordinary, fast, log(x)) : fast;
  }
  static Packs slopes(const Packs& x, Pack /*value*/) { return {1.0 / x[0]}; }
};

struct Sqrt : Rule<1> {
  static constexpr Direction nonlinear = {1};
  static Pack value(Pack x) { return sqrt(x); }
  /// An operand of exactly 0 comes from a floor or a condition, and so is locally constant.
  static Packs slopes(const Packs& /*x*/, Pack value) {
    return {where(value == 0.0, 0.0, 0.5 / value)};
  }
};

struct NormalCdf : Rule<1, Wide> {
  static constexpr Direction nonlinear = {1};
  EIGEN_ALWAYS_INLINE static Wide value(const Wide& x) { return normal_cdf(x); }
  static Packs slopes(const Packs& x, Pack /*value*/) {
    return {exp(x[0] * x[0] * -0.5 - log_sqrt_two_pi)};
  }
};

/// Gives 1 or 0.
struct Comparison : Rule<2> {
  static constexpr Direction nonlinear = {1, -1};
  static Packs slopes(const Packs& /*x*/, Pack /*value*/) { return {0.0, 0.0}; }
};

struct Less : Comparison {
  static Pack value(Pack a, Pack b) { return (a < b) & 1.0; }
};

struct LessEqual : Comparison {
  static Pack value(Pack a, Pack b) { return (a <= b) & 1.0; }
};

struct Where : Rule<3> {
  static constexpr Direction nonlinear = {1, 0, 0};
  static Pack value(Pack condition, Pack a, Pack b) { return where(condition == 0.0, b, a); }
  static Packs slopes(const Packs& x, Pack /*value*/) {
    return {finite_or_zero(x[1] - x[2]), x[0], 1.0 - x[0]};
  }
};

}  // namespace rules
}  // namespace lowvar::detail
