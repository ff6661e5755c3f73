// The standard normal distribution, on packs.
#pragma once

#include "lowvar/core/special/elementary.hpp"

namespace lowvar::detail {

inline constexpr double log_sqrt_two_pi = 0.91893853320467274178;

// The rational functions of Wichura (1988), Applied Statistics 37, 477-484, for the tails.
inline constexpr double near_numerator[] = {7.74545014278341407640e-4, 2.27238449892691845833e-2,
                                            2.41780725177450611770e-1, 1.27045825245236838258,
                                            3.64784832476320460504,    5.76949722146069140550,
                                            4.63033784615654529590,    1.42343711074968357734};
inline constexpr double near_denominator[] = {1.05075007164441684324e-9, 5.47593808499534494600e-4,
                                              1.51986665636164571966e-2, 1.48103976427480074590e-1,
                                              6.89767334985100004550e-1, 1.67638483018380384940,
                                              2.05319162663775882187,    1.0};
inline constexpr double far_numerator[] = {2.01033439929228813265e-7, 2.71155556874348757815e-5,
                                           1.24266094738807843860e-3, 2.65321895265761230930e-2,
                                           2.96560571828504891230e-1, 1.78482653991729133580,
                                           5.46378491116411436990,    6.65790464350110377720};
inline constexpr double far_denominator[] = {2.04426310338993978564e-15, 1.42151175831644588870e-7,
                                             1.84631831751005468180e-5,  7.86869131145613259100e-4,
                                             1.48753612908506148525e-2,  1.36929880922735805310e-1,
                                             5.99832206555887937690e-1,  1.0};

/// The central rational approximation holds for t = u (1 - u) above this, or 96.8% of all u.
inline constexpr double edge_of_centre = 0x1p-6;

template <class P>
EIGEN_ALWAYS_INLINE P central_quantile(const P& u, const P& t) {
  return (u - 0.5) * polynomial(t, centre_above) / polynomial(t, centre_below);
}

/// For |u - 1/2| >= 0.425.
template <class P>
EIGEN_ALWAYS_INLINE P tail_quantile(const P& u) {
  const P r = sqrt(0.0 - log_in_range(min(u, 1.0 - u)));
  P z = polynomial(r - 1.6, near_numerator) / polynomial(r - 1.6, near_denominator);
  if (r.largest() > 5) {
    z = where(P(5.0) < r, polynomial(r - 5.0, far_numerator) / polynomial(r - 5.0, far_denominator),
              z);
  }
  return z | ((u - 0.5) & -0.0);
}

/// Phi(x), with a small relative error in the lower tail too.
template <class P, class = decltype(P::lanes)>
EIGEN_ALWAYS_INLINE P normal_cdf(const P& x) {
  const P t = min(abs(x), 40.0);
  const P inverse = reciprocal(t + 4.0);
  // t = head + rest with head^2 exact, or rounding in t^2 would cost digits far out.
  const P head = (t + 0x1p32) - 0x1p32;
  const P small = (head - t) * (head + t) * 0.5;
  const P correction =
      multiply_add(multiply_add(multiply_add(small, 1.0 / 6, 0.5), small, 1.0), small, 1.0);
  const P exponent = head * head * -0.5;
  const P tail = long_polynomial((t - 4.0) * inverse, normal_tail_terms) * inverse * correction *
                 ((P(-700.0) < exponent) & exp_in_range(max(exponent, -700.0)));
  return where(x < 0.0, tail, 1.0 - tail);
}

inline double normal_cdf(double x) { return normal_cdf(Pack(x)).largest(); }

inline double normal_quantile(double u) {
  const double t = u * (1 - u);
  return (t < edge_of_centre ? tail_quantile<Pack>(u) : central_quantile<Pack>(u, t)).largest();
}

}  // namespace lowvar::detail
