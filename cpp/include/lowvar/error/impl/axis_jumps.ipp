#pragma once

#include "lowvar/error/axis_jumps.hpp"
#include "lowvar/error/clusters.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void AxisJumps::look(const std::vector<Tally>& replicates, const Layout& layout,
                                   const Credence& credence) {
  const Moments& first = replicates[0].groups[0];
  Matrix means(length(replicates), layout.groups * first.cols());
  for (Index r = 0; r < means.rows(); ++r) {
    for (Index g = 0; g < layout.groups; ++g) {
      means.row(r).segment(g * first.cols(), first.cols()) = replicates[r].groups[g].means();
    }
  }
  const auto size = static_cast<Count>(first.count);
  stages_.push_back({size, std::move(means)});
  const auto recent = [&](const Stage& s) { return s.size >= size / credence.memory; };
  stages_.erase(stages_.begin(), std::find_if(stages_.begin(), stages_.end(), recent));
}

LOWVAR_INLINE void AxisJumps::look_back(const std::vector<Tally>& replicates, Count size) {
  Matrix means(length(replicates), replicates[0].opening.cols);
  const auto runs = static_cast<Index>(size / Tally::opening_run);
  for (Index r = 0; r < means.rows(); ++r) {
    means.row(r) = replicates[r].opening.matrix().topRows(runs).colwise().sum() / real(size);
  }
  stages_.push_back({size, std::move(means)});
}

LOWVAR_INLINE void AxisJumps::allow_for(Conclusion& all, const Layout& layout,
                                        const Credence& credence, double points) const {
  if (stages_.empty()) return;
  VectorEstimate& result = all.estimate;
  for (Index k = 0; k < result.size(); ++k) {
    double& error = result.standard_error[k];
    const double least = points * effect_of_a_point(result, k, layout, credence);
    if (!(error < least)) continue;
    if (error > 0) all.error_rows.col(k) = all.error_rows.col(k) / error * least;
    error = least;
  }
}

LOWVAR_INLINE double AxisJumps::effect_of_a_point(const VectorEstimate& result, Index k,
                                                  const Layout& layout,
                                                  const Credence& credence) const {
  const Index outputs = result.size() / layout.groups;
  const Index group_start = k / outputs * (layout.controls + outputs);
  double effect = 0;
  Vector x;
  for (const Stage& stage : stages_) {
    require(stage.means.rows() >= fewest_replicates &&
                stage.means.cols() == layout.groups * (layout.controls + outputs),
            "the saved state is damaged");
    x = stage.means.col(group_start + layout.controls + k % outputs);
    for (Index j = 0; j < layout.controls; ++j) {
      x -= result.coefficient(j, k) * stage.means.col(group_start + j);
    }
    x *= real(stage.size) / real(result.n);
    if (!x.allFinite()) continue;
    std::sort(x.begin(), x.end());
    const Clusters clusters = Clusters::of(x, credence.looseness);
    // A heavy tail or a narrow peak may throw a single mean far out, so that is not remembered.
    const double distance = clusters.lone && &stage != &stages_.back() ? 0 : clusters.distance;
    // A jump shows whole or not at all. What shows in part is a slope, now being resolved.
    const double range = x[x.size() - 1] - x[0];
    const bool in_part = distance == 0 && range > 0.5 * effect && range < 0.85 * effect;
    effect = in_part ? 0 : std::max(effect, distance);
  }
  return effect;
}

}  // namespace lowvar::detail
