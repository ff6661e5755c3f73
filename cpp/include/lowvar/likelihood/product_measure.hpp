// The submodel of product measures (Kong et al. 2003, 3.5), which averages over every combination
// of the draws' coordinates.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/function.hpp"
#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/result.hpp"

namespace lowvar {

/// For `product_integral`.
struct ProductIntegralOptions {
  bool symmetric = false;  ///< All coordinates come from one sampler, so they are pooled too.
  int threads = 0;
};

/// The integral of each output of `f`. The coordinates of `draws` are independent, and `log_q`
/// holds the normalized log density of each one's sampler at it.
VectorEstimate product_integral(const Function& f, const MatrixView& draws, const MatrixView& log_q,
                                const ProductIntegralOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/impl/product_measure.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
