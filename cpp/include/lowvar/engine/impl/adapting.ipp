#pragma once

#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/loop/stages.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Count asked_n(const StoppingOptions& options) {
  return options.n > 0 ? options.n : Schedule::default_n;
}

LOWVAR_INLINE Count least_size_after(const Learned& learned, const Plan& plan) {
  const Count size = least_size_for(plan.options, plan.schedule);
  if (size == 0 || learned.dim == 0) return size;
  return plan.schedule.size_after(learned.evaluations, asked_n(plan.options), most_n(plan.options));
}

LOWVAR_INLINE double leverage_of_extreme(const Extremes& extremes, const VectorEstimate& result,
                                         Index k, Index rank) {
  const auto [mean, error] = uncontrolled(result, k);
  const std::vector<double> high = extremes.high.sorted();
  const std::vector<double> low = extremes.low.sorted();
  if (length(high) <= rank || error == 0) return 0;
  return std::max(high[rank] - mean, low[rank] + mean) / real(result.n) / error;
}

LOWVAR_INLINE ErrorTerm unseen_mass_term(const Learned& learned,
                                         const std::vector<Extremes>& extremes,
                                         const VectorEstimate& result) {
  constexpr Index rare = 4;  // values; a Poisson count of them has the deviation 2

  constexpr double most_leverage = 0.8;  // quasi-random points fix the count of commoner values
  ErrorTerm term{Vector::Zero(result.size()), result.correlation};
  if (fitted_part(learned.map).plain()) return term;
  for (Index k = 0; k < result.size(); ++k) {
    const double leverage =
        std::hypot(leverage_of_extreme(extremes[k], result, k, 0),
                   std::sqrt(real(rare)) * leverage_of_extreme(extremes[k], result, k, rare - 1));
    term.size[k] = std::min(leverage, most_leverage) * result.standard_error[k];
  }
  return term;
}

LOWVAR_INLINE ErrorTerm truncation_term(const Learned& learned, const VectorEstimate& result) {
  ErrorTerm term{Vector::Zero(result.size()), result.correlation};
  const Index known = std::min(learned.unresolved.size(), result.size());
  term.size.head(known) = learned.unresolved.head(known);
  return term;
}

LOWVAR_INLINE bool tails_matter(const Learned& learned, const VectorEstimate& result) {
  constexpr double clear_gain = 10;
  for (Index k = 0; k < length(result.report); ++k) {
    if (uncontrolled(result, k).second < clear_gain * result.standard_error[k]) return true;
  }
  return result.report.empty() || fitted_part(learned.map).plain();
}

LOWVAR_INLINE Findings check_pilots(const Learned& learned, const VectorEstimate& result) {
  constexpr double much =
      0.01;  // of the value; then the guess at the truncated mass may be far out
  Findings found;
  for (const Index k : learned.missed) {
    if (k < result.size()) found += Findings(cause::uncovered_modes).about(k);
  }
  const Vector truncated = error_size(result, ErrorSource::truncation);
  for (Index k = 0; k < result.size(); ++k) {
    if (truncated[k] > much * std::abs(result.value[k]) &&
        2 * truncated[k] > result.standard_error[k]) {
      found += Findings(cause::unreachable_mass).about(k);
    }
  }
  if (learned.target_not_found) found += {cause::nothing_found, {learned.evaluations}};
  return found;
}

LOWVAR_INLINE Adaptation describe(const Learned& learned, const CubeMap& domain) {
  const LearnedMap& map = learned.map;
  Indices fitted;
  Index rotated = 0;
  for (Index k = 0; k < map.size(); ++k) {
    if (map.components[k].mass > 0) fitted.push_back(k);
    rotated = std::max(rotated, map.components[k].rotation.rank());
  }
  std::stable_sort(fitted.begin(), fitted.end(), [&](Index a, Index b) {
    return map.components[a].mass > map.components[b].mass;
  });
  Adaptation summary{
      learned.evaluations, learned.gain, Vector(length(fitted)), Matrix(length(fitted), domain.dim),
      map.axes.active(),   rotated,      save_sealed(learned)};
  for (Index k = 0; k < length(fitted); ++k) {
    summary.masses[k] = map.components[fitted[k]].mass;
    summary.centres.row(k) = map.components[fitted[k]].law.mean.transpose();
  }
  map.axes.forward(summary.centres);
  if (!fitted.empty()) domain.at_scores(summary.centres);
  return summary;
}

}  // namespace lowvar::detail
