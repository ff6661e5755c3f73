// Far out on an infinite side, a formula such as exp(x) / expm1(x)^2 overflows to NaN, though its
// value has long been negligible.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/domains/domain.hpp"

namespace lowvar::detail {

/// Whether the last finite value on the way out to a point is negligible. `masses` are the values
/// times the distance, at distances that halve.
inline bool fades_before_overflow(const ConstVectorRef& masses) {
  constexpr double negligible = 1e-14;  // of the largest
  const auto is_finite = [](double x) { return std::isfinite(x); };
  const auto last = std::find_if(masses.begin(), masses.end(), is_finite);
  double largest = 0;
  for (const double x : masses) largest = std::max(largest, is_finite(x) ? std::abs(x) : 0);
  return last != masses.end() && std::abs(*last) <= negligible * largest;
}

/// `f`, with 0 for each value that is not finite if it fades on the way there.
inline Function without_far_overflow(const Function& f, const CubeMap& domain) {
  if (!f || domain.infinite_sides.empty()) return f;
  const auto kernel = [f, sides = domain.infinite_sides](const ConstBlock& x, Matrix& values) {
    constexpr Index halvings = 64;
    evaluate(f, x, values);
    if (values.allFinite()) return;
    Indices failed;
    for (Index i = 0; i < x.rows(); ++i) {
      if (!Vector(values.row(i)).allFinite()) failed.push_back(i);
    }
    Matrix nearer(length(failed) * halvings, x.cols());
    Vector shares(nearer.rows());
    for (Index k = 0; k < nearer.rows(); ++k) {
      shares[k] = std::ldexp(1.0, -static_cast<int>(1 + k % halvings));
      nearer.row(k) = x.row(failed[k / halvings]);
      for (const auto& [j, end] : sides) nearer(k, j) = end + shares[k] * (nearer(k, j) - end);
    }
    Matrix before;
    if (!runs_without_error([&] { evaluate(f, nearer, before); }) ||
        before.cols() != values.cols()) {
      return;
    }
    for (Index j = 0; j < values.cols(); ++j) {
      const Vector masses = before.col(j).cwiseProduct(shares);
      for (Index k = 0; k < length(failed); ++k) {
        double& value = values(failed[k], j);
        if (!std::isfinite(value) &&
            fades_before_overflow(masses.segment(k * halvings, halvings))) {
          value = 0;
        }
      }
    }
  };
  return Function::from_kernel(kernel, is_serial(f));
}

}  // namespace lowvar::detail
