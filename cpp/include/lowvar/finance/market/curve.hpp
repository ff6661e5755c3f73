// Term structures. Times are in years from today, and rates are continuously compounded.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar {
namespace detail {

/// Times that differ by less are one date, reached by two sums.
inline constexpr double same_time = 1e-12;

void require_rising(const Vector& numbers, const char* name);

}  // namespace detail

namespace finance {

/// A step function of time: values[k] holds up to times[k], and the last holds ever after. The
/// values are instantaneous (forward) rates or volatilities.
class Curve {
 public:
  Curve(double value = 0);
  Curve(Vector times, Vector values);

  /// The curve that is flat between the quotes and meets them all. Its sensitivities are by those
  /// quotes. One at time 0 says nothing, and is left out.
  static Curve from_discount_factors(const Vector& times, const Vector& values);

  static Curve from_zero_rates(const Vector& times, const Vector& values);

  static Curve from_implied_volatilities(const Vector& times, const Vector& values);

  const Vector& times() const { return times_; }
  const Vector& values() const { return values_; }

 private:
  friend detail::Access;

  static Curve after_today(const Vector& times, const Vector& values);

  /// From its integral up to each time, and the derivative of each by its own quote.
  static Curve with_integrals(const Vector& times, const Vector& integrals, const Vector& slopes);

  Vector times_, values_;
  Eigen::Matrix2Xd impl_;  // for each quote, if any: the derivatives of its value and the next
};

}  // namespace finance

namespace detail {

/// Calls visit(node, start, end) on each part of an interval over which a curve is flat.
template <class Visit>
void for_each_flat_part(const finance::Curve& curve, double from, double to, const Visit& visit) {
  const Vector& times = curve.times();
  for (Index k = std::upper_bound(times.begin(), times.end() - 1, from) - times.begin(); from < to;
       ++k) {
    const double until = k + 1 < times.size() ? std::min(to, times[k]) : to;
    visit(k, from, until);
    from = until;
  }
}

double integral(const finance::Curve& curve, double from, double to);

double integral_of_product(const finance::Curve& a, const finance::Curve& b, double from,
                           double to);

/// The derivative, by each node, of the sum of weights[k] times the integral up to dates[k].
Vector integral_gradient(const finance::Curve& curve, const Vector& dates, const Vector& weights);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/curve.ipp"
#endif
