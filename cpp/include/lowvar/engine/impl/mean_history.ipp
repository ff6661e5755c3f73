#pragma once

#include "lowvar/core/archive.hpp"
#include "lowvar/engine/mean_history.hpp"
#include "lowvar/error/jump.hpp"

namespace lowvar::detail {

LOWVAR_INLINE bool MeanHistory::is_useful(const Schedule& schedule, const Layout& layout) {
  return schedule.replicates() >= fewest_replicates_for_jumps && !layout.independent &&
         !schedule.traits().clustered;
}

LOWVAR_INLINE void MeanHistory::record(const std::vector<Accumulator>& replicates,
                                       const Layout& layout, const Schedule& schedule) {
  const Moments& first = replicates[0].groups[0];
  const auto size = static_cast<Count>(first.count);
  Matrix means(length(replicates), layout.groups * first.cols());
  const bool has_early_sums =
      stages_.empty() && schedule.traits().extensible && replicates[0].early_sums.rows() > 0;
  for (Count early = Accumulator::early_run; has_early_sums && early <= Accumulator::early_rows;
       early *= 2) {
    if (early >= size || schedule.balanced_below(early) != early) continue;
    for (Index r = 0; r < means.rows(); ++r) {
      const auto runs = static_cast<Index>(early / replicates[r].early_sums.run);
      means.row(r) = replicates[r].early_sums.matrix().topRows(runs).colwise().sum() / real(early);
    }
    stages_.push_back({early, means});
  }
  for (Index r = 0; r < means.rows(); ++r) {
    for (Index g = 0; g < layout.groups; ++g) {
      means.row(r).segment(g * first.cols(), first.cols()) = replicates[r].groups[g].means();
    }
  }
  stages_.push_back({size, std::move(means)});
}

LOWVAR_INLINE Vector MeanHistory::jump_shares(const VectorEstimate& result, const Layout& layout,
                                              const Schedule& schedule) const {
  const Index outputs = result.size() / layout.groups;
  Vector shares(result.size());
  Matrix sums(schedule.replicates(), length(stages_));
  for (Index k = 0; k < result.size(); ++k) {
    const Index controls = k / outputs * (layout.controls + outputs);
    for (Index s = 0; s < sums.cols(); ++s) {
      const Matrix& means = stages_[s].means;
      require_intact(means.rows() == sums.rows() && means.allFinite() &&
                     means.cols() == layout.groups * (layout.controls + outputs));
      Vector residuals = means.col(controls + layout.controls + k % outputs);
      for (Index j = 0; j < layout.controls; ++j) {
        residuals -= result.coefficient(j, k) * means.col(controls + j);
      }
      sums.col(s) = residuals * (real(stages_[s].size) / real(result.n));
    }
    shares[k] = jump_height(sums, schedule.traits().shifted);
  }
  return shares;
}

}  // namespace lowvar::detail
