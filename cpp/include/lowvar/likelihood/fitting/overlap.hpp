// Whether the samplers' draws connect, which decides what ratios they determine.
#pragma once

#include "lowvar/likelihood/passes/measure.hpp"

namespace lowvar::detail {

/// Groups of samplers between which less than `threshold` draws' worth of weight passes. Each grows
/// by the sampler most tightly tied to it, until little leaves it. Those in `joined` start as one.
inline std::vector<Indices> overlapping_groups(const Vector& counts, const Matrix& gram,
                                               const Indices& joined, double threshold) {
  Indices rest = sampled_columns(counts);
  std::vector<Indices> groups;
  Vector ties = Vector::Zero(counts.size());
  for (const Index j : joined) ties[j] = infinity;
  double leaving = 0;
  while (!rest.empty()) {
    const auto next = std::max_element(rest.begin(), rest.end(),
                                       [&](Index a, Index b) { return ties[a] < ties[b]; });
    const Index j = *next;
    rest.erase(next);
    if (leaving < threshold) {
      if (!groups.empty()) ties = Vector::Zero(counts.size());
      groups.emplace_back();
    }
    groups.back().push_back(j);
    leaving = 0;
    for (const Index a : rest) leaving += ties[a] += counts[a] * counts[j] * gram(a, j);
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
