// From the caller's arrays to the fit that suits them.
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// `origins` holds each row's sampler, if the caller's labels tell it.
Fitted fit_log_densities(ChunkedArray log_q, const Vector& counts, const FitOptions& options,
                         Indices origins = {});

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/fit_densities.ipp"
#endif
