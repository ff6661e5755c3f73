// A run for a quantile or a tail mean. These are no averages, so it keeps a window of the losses.
#pragma once

#include "lowvar/engine/plan.hpp"
#include "lowvar/methods/tails/tail_window.hpp"

namespace lowvar::detail {

/// Which reading of the window is wanted.
struct TailMeasure {
  double TailWindow::Reading::* value;
  double TailWindow::Reading::* error;
  Index corrected;  // the sum that the map's controls were fitted for: 0 mass, 1 excess
  double sign;

  static TailMeasure quantile(double sign);
  static TailMeasure mean();
};

/// Its function is the loss.
struct TailRun : Plan {
  double chance;
  TailMeasure measure;
};

VectorEstimate run(const TailRun& plan);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/tails/impl/tail_run.ipp"
#endif
