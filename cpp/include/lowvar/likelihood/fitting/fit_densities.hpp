// Checks the caller's arrays, and chooses between the full and the pairwise fit.
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// `origins` holds each row's sampler, if the caller labelled the rows.
Fitted fit_log_densities(ChunkedArray log_q, const Vector& counts, const FitOptions& options,
                         Indices origins = {});

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/fit_densities.ipp"
#endif
