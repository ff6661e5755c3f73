// Connectedness of the samplers, which decides which ratios of constants are identifiable.
#pragma once

#include "lowvar/likelihood/passes/measure.hpp"

namespace lowvar::detail {

/// Groups of samplers whose overlap with the rest is below `threshold` effective draws. A group
/// grows by the sampler that overlaps it most. The samplers in `joined` start as one group.
inline std::vector<Indices> overlapping_groups(const Vector& counts, const Matrix& gram,
                                               const Indices& joined, double threshold) {
  Indices rest = sampled_columns(counts);
  std::vector<Indices> groups;
  Vector overlaps = Vector::Zero(counts.size());
  for (const Index j : joined) overlaps[j] = infinity;
  double with_rest = 0;
  while (!rest.empty()) {
    const auto next = std::max_element(rest.begin(), rest.end(),
                                       [&](Index a, Index b) { return overlaps[a] < overlaps[b]; });
    const Index j = *next;
    rest.erase(next);
    if (with_rest < threshold) {
      if (!groups.empty()) overlaps = Vector::Zero(counts.size());
      groups.emplace_back();
    }
    groups.back().push_back(j);
    with_rest = 0;
    for (const Index a : rest) with_rest += overlaps[a] += counts[a] * counts[j] * gram(a, j);
  }
  for (auto& group : groups) std::sort(group.begin(), group.end());
  return groups;
}

inline std::string listed_groups(const std::vector<Indices>& groups) {
  std::vector<std::string> names;
  names.reserve(groups.size());
  for (const auto& group : groups) names.push_back(listed(group));
  return listed(names);
}

}  // namespace lowvar::detail
