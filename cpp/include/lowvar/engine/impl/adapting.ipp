#pragma once

#include "lowvar/engine/adapting.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Count asked_n(const Plan& plan) {
  return plan.options.n > 0 ? plan.options.n : Ladder::default_n;
}

LOWVAR_INLINE Count size_after_pilots(const Plan& plan, Count spent) {
  return plan.ladder.size_after(spent, asked_n(plan), most_n(plan));
}

LOWVAR_INLINE void allow_for_the_map(const Learned& learned, const Ledger& ledger,
                                     Conclusion& all) {
  constexpr Index rare = 4;          // values; a Poisson count of them has the deviation 2
  constexpr double most_pull = 0.8;  // even points fix the count of values that are not so rare
  VectorEstimate& result = all.estimate;
  const bool weighted = !fitted_part(learned.map).plain();
  for (Index k = 0; k < result.size() && weighted; ++k) {
    const double pull =
        std::hypot(pull_of_extreme(ledger, result, k, 0),
                   std::sqrt(real(rare)) * pull_of_extreme(ledger, result, k, rare - 1));
    result.standard_error[k] *= std::hypot(1, std::min(pull, most_pull));
  }
  for (Index k = 0; k < std::min(learned.unresolved.size(), result.size()); ++k) {
    all.least_errors[k] = std::max(all.least_errors[k], learned.unresolved[k]);
    result.standard_error[k] = std::hypot(result.standard_error[k], learned.unresolved[k]);
  }
}

LOWVAR_INLINE bool tails_tell(const Learned& learned, const VectorEstimate& result) {
  constexpr double clear_gain = 10;
  for (Index k = 0; k < length(result.report); ++k) {
    if (uncontrolled(result, k).second < clear_gain * result.standard_error[k]) return true;
  }
  return result.report.empty() || fitted_part(learned.map).plain();
}

LOWVAR_INLINE void describe(const Learned& learned, const CubeMap& domain, VectorEstimate& result) {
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
  Adaptation told{
      learned.evaluations, learned.gain, Vector(length(fitted)), Matrix(length(fitted), domain.dim),
      map.axes.bent(),     rotated,      save(learned)};
  for (Index k = 0; k < length(fitted); ++k) {
    told.masses[k] = map.components[fitted[k]].mass;
    told.centres.row(k) = map.components[fitted[k]].law.mean.transpose();
  }
  map.axes.forward(told.centres);
  if (!fitted.empty()) domain.at_scores(told.centres);
  result.adaptation = std::move(told);
  for (const Index k : learned.missed) {
    if (k >= result.size()) continue;
    warn_of_output(k, result, "missed_mass",
                   text("the pilot met peaks or branches of ", values_of(k, result.size()),
                        " that its map does not cover, so part of the answer may be missing; raise "
                        "n, or split the problem"));
  }
  for (Index k = 0; k < std::min(learned.unresolved.size(), result.size()); ++k) {
    constexpr double rough = 0.01;  // so much, and the guess at it may be far out
    if (!(learned.unresolved[k] > rough * std::abs(result.value[k]) &&
          2 * learned.unresolved[k] > result.standard_error[k])) {
      continue;
    }
    warn_of_output(k, result, "missed_mass",
                   text("much of the integral of ", values_of(k, result.size()),
                        " lies nearer to a bound, or further out, than points can go; move a "
                        "singular bound to 0, or change variables"));
  }
  if (!learned.blind) return;
  warn(result, "nothing_found",
       text("the pilot found nothing to aim at: among its ", learned.evaluations,
            " points, some of them far out, none stood out from the others or met the event. Raise "
            "n; for a narrow peak, shrink the domain; for a rare event, give probability a loss "
            "that keeps rising towards it"));
}

}  // namespace lowvar::detail
