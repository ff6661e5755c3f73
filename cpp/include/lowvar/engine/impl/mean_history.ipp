#pragma once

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
      const auto runs = static_cast<Index>(early / Accumulator::early_run);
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

LOWVAR_INLINE ErrorTerm MeanHistory::jump_term(const VectorEstimate& result, const Layout& layout,
                                               const Schedule& schedule) const {
  // If no replicate's point fell on one side, then with 95% confidence at most 3 were expected
  // there (Hanley and Lippman-Hand 1983), and the interval is two errors wide.
  constexpr double points = 1.5;
  const Index outputs = result.size() / layout.groups;
  const Vector sampling = error_size(result, ErrorSource::sampling);
  ErrorTerm term{Vector::Zero(result.size()), result.correlation};
  Matrix sums(schedule.replicates(), length(stages_));
  for (Index k = 0; k < result.size(); ++k) {
    const Index controls = k / outputs * (layout.controls + outputs);
    for (Index s = 0; s < sums.cols(); ++s) {
      const Matrix& means = stages_[s].means;
      require(means.rows() == sums.rows() &&
                  means.cols() == layout.groups * (layout.controls + outputs),
              "the saved state is damaged");
      Vector residuals = means.col(controls + layout.controls + k % outputs);
      for (Index j = 0; j < layout.controls; ++j) {
        residuals -= result.coefficient(j, k) * means.col(controls + j);
      }
      sums.col(s) = residuals * (real(stages_[s].size) / real(result.n));
    }
    const double least = points * jump_height(sums, schedule.traits().shifted);
    if (least > sampling[k]) term.size[k] = least * std::sqrt(1 - std::pow(sampling[k] / least, 2));
  }
  return term;
}

}  // namespace lowvar::detail
