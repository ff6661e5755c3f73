#pragma once

#include "lowvar/core/random.hpp"
#include "lowvar/engine/checkpoint.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Fingerprint Fingerprint::of(Count design_size, const Accumulator& first_span,
                                          const Vector& identity) {
  std::vector<double> all{real(design_size), first_span.groups[0].count};
  for (const Moments& group : first_span.groups) {
    const Vector means = group.means();
    for (Index j = 0; j < group.cols(); ++j) {
      all.insert(all.end(), {means[j], group.centred_norm(j)});
    }
  }
  for (const double x : identity) all.insert(all.end(), {x, 0});
  return {Vector::Map(all.data(), length(all))};
}

LOWVAR_INLINE bool Fingerprint::matches(const Fingerprint& other) const {
  constexpr double rounding = 1e-7;  // another processor, or a function in single precision
  if (numbers.size() != other.numbers.size()) return false;
  const Vector gaps = (numbers - other.numbers).cwiseAbs();
  for (Index j = 2; j + 1 < numbers.size(); j += 2) {
    if (!(gaps[j] + gaps[j + 1] <= rounding * (std::abs(numbers[j]) + numbers[j + 1]))) {
      return false;
    }
  }
  return true;
}

LOWVAR_INLINE RunState initial_state(const std::vector<double>& checkpoint,
                                     const std::optional<std::uint64_t>& seed) {
  RunState state;
  if (checkpoint.empty()) {
    state.seed = seed_or_entropy(seed);
    return state;
  }
  state = restore<RunState>(checkpoint);
  require(!seed || *seed == state.seed, "resume was run with the seed ", state.seed,
          "; leave seed out");
  return state;
}

}  // namespace lowvar::detail
