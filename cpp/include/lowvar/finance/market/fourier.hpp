// The price of a call from the moments of the log price (Lewis 2000).
#pragma once

#include <complex>
#include <functional>
#include <optional>

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

using Complex = std::complex<double>;

/// log E (price / forward)^z, which is needed only where z has the real part 1/2.
using LogMoment = std::function<Complex(Complex z)>;

/// Of a call's mean, over the forward and the strike together.
inline constexpr double fourier_error = 1e-10;

/// The variance of the lognormal price with the same moment of order 1/2.
double matching_variance(const LogMoment& moment);

/// On a forward of 1; empty if the integral does not settle. The moments fall at least as fast as
/// `envelope`, whose size must fall steadily.
///
/// What is integrated is the difference from a lognormal price. That has no poles, so the
/// trapezoidal rule converges geometrically.
std::optional<double> fourier_call(double log_strike, const LogMoment& moment,
                                   const LogMoment& envelope);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/fourier.ipp"
#endif
