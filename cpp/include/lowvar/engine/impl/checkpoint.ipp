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

inline bool has_shape_of(const Moments& like, const Moments& saved, Count count) {
  return saved.count == real(count) && saved.cols() == like.cols() &&
         saved.root.rows() == like.root.rows() && saved.origin.size() == like.cols() &&
         saved.offset.size() == like.cols() && saved.origin.allFinite() &&
         saved.offset.allFinite() && saved.root.allFinite();
}

inline bool holds_rows(const RunSums& runs, Count count, Index cols) {
  return runs.run == 0 ? runs.sums.empty()
                       : runs.first == 0 && runs.cols == cols &&
                             runs.sums.size() == divide_up(count, runs.run) * cols;
}

LOWVAR_INLINE void require_shape(const RunState& state, const Accumulator& first_span,
                                 const Layout& layout) {
  const Accumulators& saved = state.accumulators;
  const Index outputs = length(first_span.extremes);
  const Index columns = outputs + layout.groups * layout.controls;
  for (const Accumulator& part : saved.parts) {
    require_intact(part.groups.size() == first_span.groups.size() &&
                   holds_rows(part.runs, state.size, columns));
    for (Index g = 0; g < length(part.groups); ++g) {
      require_intact(has_shape_of(first_span.groups[g], part.groups[g], state.size));
    }
  }
  require_intact(length(saved.extremes) == outputs);
  const auto fewest = std::min<Count>(state.size * saved.parts.size(), Tail::kept);
  for (Index j = 0; j < 2 * outputs; ++j) {
    const std::vector<double>& top = saved.extremes[j / 2].side(j % 2).top;
    require_intact(top.size() >= fewest && Vector::Map(top.data(), length(top)).allFinite());
  }
}

LOWVAR_INLINE RunState initial_state(const std::vector<double>& checkpoint,
                                     const std::optional<std::uint64_t>& seed) {
  RunState state;
  if (checkpoint.empty()) {
    state.seed = seed_or_entropy(seed);
    return state;
  }
  state = restore_sealed<RunState>(checkpoint);
  const Vector& numbers = state.fingerprint.numbers;
  require_intact(numbers.size() >= 2 && numbers.allFinite() && numbers[1] >= 1 &&
                 numbers[1] <= numbers[0] && numbers[0] <= real(state.size) &&
                 state.earlier_size <= state.size && state.size <= max_points &&
                 state.earlier_errors.allFinite() && state.pilot_coefficient.allFinite());
  require(!seed || *seed == state.seed, "resume was run with the seed ", state.seed,
          "; leave seed out");
  return state;
}

}  // namespace lowvar::detail
