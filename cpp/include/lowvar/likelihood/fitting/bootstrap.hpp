// The circular block bootstrap of a fit (Politis and Romano 1992).
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar {

/// For `MeasureFit::bootstrap`.
struct BootstrapOptions {
  Index resamples = 200;
  Index block_length = 0;  ///< If 0: 1 for independent draws, else 2 n^(1/2) for a chain of n.
  std::optional<std::uint64_t> seed;
};

namespace detail {

Matrix bootstrap_constants(const Fitted& fit, const BootstrapOptions& options);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/bootstrap.ipp"
#endif
