// A quantile or a tail mean. Neither is an average, so the run keeps a window of the losses.
#pragma once

#include "lowvar/engine/plan.hpp"

namespace lowvar::detail {

/// A low quantile is a high one of the negated loss.
enum class TailMeasure : std::uint8_t { high_quantile, low_quantile, mean };

/// Its function is the loss, or for a low quantile the negated loss.
struct TailRun : Plan {
  double chance;  // of the tail
  TailMeasure measure;
};

VectorEstimate run(const TailRun& plan);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/tails/impl/tail_method.ipp"
#endif
