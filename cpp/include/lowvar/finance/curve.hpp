// Term structures. Times are in years from today, and rates are continuously compounded.
#pragma once

#include "lowvar/core/types.hpp"

namespace lowvar::finance {

/// A step function of time: values[k] holds up to times[k], and the last holds ever after. The
/// values are instantaneous (forward) rates or volatilities.
class Curve {
 public:
  Curve(double value = 0) : Curve(Vector::Constant(1, 1), Vector::Constant(1, value)) {}
  Curve(Vector times, Vector values) : times_(std::move(times)), values_(std::move(values)) {
    detail::require(times_.size() == values_.size() && times_.size() > 0,
                    "a curve needs one value for each of its times, not ", values_.size(), " for ",
                    times_.size());
    detail::require_finite(values_, "a rate, dividend or volatility");
    for (Index k = 0; k < times_.size(); ++k) {
      detail::require(times_[k] > (k > 0 ? times_[k - 1] : 0),
                      "a curve's times must be positive and increasing, but times[", k, "] is ",
                      times_[k]);
    }
  }

  const Vector& times() const { return times_; }
  const Vector& values() const { return values_; }

 private:
  Vector times_, values_;
};

}  // namespace lowvar::finance

namespace lowvar::detail {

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

inline double integral(const finance::Curve& curve, double from, double to) {
  double total = 0;
  for_each_flat_part(curve, from, to, [&](Index k, double start, double end) {
    total += curve.values()[k] * (end - start);
  });
  return total;
}

inline double integral_of_product(const finance::Curve& a, const finance::Curve& b, double from,
                                  double to) {
  double total = 0;
  for_each_flat_part(a, from, to, [&](Index k, double start, double end) {
    total += a.values()[k] * integral(b, start, end);
  });
  return total;
}

/// The derivative, by each node, of the sum of weights[k] times the integral up to dates[k].
inline Vector integral_gradient(const finance::Curve& curve, const Vector& dates,
                                const Vector& weights) {
  Vector gradient = Vector::Zero(curve.values().size());
  double later = 0;
  for (Index k = dates.size() - 1; k >= 0; --k) {
    later += weights[k];
    for_each_flat_part(
        curve, k > 0 ? dates[k - 1] : 0, dates[k],
        [&](Index node, double start, double end) { gradient[node] += later * (end - start); });
  }
  return gradient;
}

}  // namespace lowvar::detail
