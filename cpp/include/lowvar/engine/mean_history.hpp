// The replicate means that a run had at each size on its way, in which error/jump.hpp looks for
// jumps.
#pragma once

#include "lowvar/engine/loop/schedule.hpp"
#include "lowvar/estimators/controls/accumulator.hpp"
#include "lowvar/estimators/results/reporting.hpp"

namespace lowvar::detail {

class MeanHistory {
 public:
  /// Whether a jump would show in the means of such a run.
  static bool is_useful(const Schedule& schedule, const Layout& layout);

  /// When all the replicates have reached the end of a stage.
  void record(const std::vector<Accumulator>& replicates, const Layout& layout,
              const Schedule& schedule);

  /// J / n for each output, where J is the height of a jump in what the controls leave of it.
  Vector jump_shares(const VectorEstimate& result, const Layout& layout,
                     const Schedule& schedule) const;

  auto fields() { return std::tie(stages_); }

 private:
  struct Stage {
    Count size = 0;
    Matrix means;  // a row for each replicate, in the order of the Layout

    auto fields() { return std::tie(size, means); }
  };

  std::vector<Stage> stages_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/mean_history.ipp"
#endif
