#pragma once

#include "lowvar/engine/loop/schedule.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Schedule::Schedule(Sampler sampler, Index dim, Index replicates, Count first_size)
    : sampler_(std::move(sampler)),
      dim_(dim),
      replicates_(replicates),
      traits_(impl(sampler_)->traits(dim)),
      first_size_(first_size) {
  require(
      traits_.randomized,
      "the sampler is not randomized, so it gives no error estimate; use a scramble or a shift");
  require(replicates >= (traits_.independent ? 1 : 2) && replicates <= 1 << 20,
          "replicates must be from 2 to 2^20, for an error estimate, not ", replicates);
  if (replicates == 1) smallest_ = 2;
}

LOWVAR_INLINE Schedule Schedule::single(Sampler sampler, Index dim, Count first_size,
                                        Count smallest) {
  Schedule schedule(std::move(sampler), dim, 2, first_size);
  schedule.replicates_ = 1;
  schedule.smallest_ = std::min(smallest, schedule.traits_.capacity);
  schedule.single_ = true;
  return schedule;
}

LOWVAR_INLINE Count Schedule::size_for(Count n, Count max_n) const {
  constexpr Count most_rounding = 4;  // times the size asked for, unless max_n allows more
  const Count each = std::max(divide_up(n > 0 ? n : default_n, replicates_), smallest_);
  require(each <= traits_.capacity || n == 0, "n = ", n, " needs ", each,
          " points in each replicate, but the limit of this sampler is ", traits_.capacity,
          "; lower n or raise replicates");
  const Count size = sampler_.balanced_size(std::min(each, traits_.capacity), dim_);
  require(size <= most_rounding * each || size <= max_n / replicates_,
          "the next size that this sampler balances is ", size,
          " points in each replicate, far beyond n and max_n; use another sampler or fewer "
          "stratified coordinates");
  return size;
}

LOWVAR_INLINE Count Schedule::balanced_below(Count size) const {
  return size == 0 ? 0 : impl(sampler_)->balanced(std::min(size, traits_.capacity), dim_).below;
}

LOWVAR_INLINE Count Schedule::next(Count size, Count ceiling) const {
  ceiling = std::min(ceiling, traits_.capacity);
  if (ceiling < smallest_) return 0;
  const Design& design = *impl(sampler_);
  const Count wanted =
      design.balanced(std::min(size == 0 ? first_size_ : 2 * size, ceiling), dim_).above;
  return wanted > 0 && wanted <= ceiling ? wanted : design.balanced(ceiling, dim_).below;
}

LOWVAR_INLINE Count Schedule::towards(Count size, Count goal) const {
  const Count stage = next(size, goal);
  return stage > size ? stage : goal;
}

LOWVAR_INLINE Count Schedule::size_after(Count spent, Count n, Count most) const {
  const Count least =
      std::max<Count>(divide_up(n - std::min(spent, n), replicates_), single_ ? 2 * smallest_ : 2);
  const Count room = std::clamp(std::max((most - std::min(spent, most)) / replicates_, Count{1}),
                                std::min(least, traits_.capacity), traits_.capacity);
  const Sizes nearest = impl(sampler_)->balanced(std::min(least, room), dim_);
  if (nearest.above > 0 && (nearest.above <= room || nearest.below == 0)) return nearest.above;
  if (!traits_.extensible || single_) return nearest.below;
  const Count step = divide_up<Count>(nearest.below, 8);
  return std::min(divide_up(least, step) * step, room);
}

LOWVAR_INLINE Count Schedule::stage_after(Count from, Count to) const {
  return traits_.extensible ? towards(from, to) : to;
}

LOWVAR_INLINE std::vector<Span> Schedule::spans(Count from, Count to) const {
  constexpr Count shortest = 1 << 14;  // points that are worth cutting off as a task
  constexpr Count most_pieces = 1024;  // of a replicate in a stage, so that their list is short
  const Count fewest_pieces = single_ ? 16 : 1;
  const Count unit = single_ ? 8 : long_block_rows;
  std::vector<Span> all;
  while (from < to) {
    const Count end = stage_after(from, to);
    const Count pieces = fewest_pieces * std::clamp<Count>((end - from) / fewest_pieces / shortest,
                                                           1, most_pieces / fewest_pieces);
    const Count piece = divide_up(end - from, pieces * unit) * unit;
    for (Count start = from; start < end; start += piece) {
      for (Index r = 0; r < static_cast<Index>(replicates_); ++r) {
        all.push_back({r, start, std::min(piece, end - start)});
      }
    }
    from = end;
  }
  return all;
}

}  // namespace lowvar::detail
