#pragma once

#include "lowvar/engine/ladder.hpp"
#include "lowvar/engine/problem.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Ladder::Ladder(Sampler sampler, Index dim, Index replicates)
    : sampler_(std::move(sampler)),
      dim_(dim),
      replicates_(replicates),
      traits_(random_traits(sampler_, dim, replicates)) {}

LOWVAR_INLINE Ladder Ladder::alone(Sampler sampler, Index dim) {
  Ladder ladder(std::move(sampler), dim, 2);
  ladder.replicates_ = 1;
  ladder.lanes_ = 16;
  return ladder;
}

LOWVAR_INLINE Count Ladder::size_for(Count n, Count max_n) const {
  constexpr Count most_rounding = 4;  // times the size asked for, unless max_n allows more
  const Count each =
      std::max<Count>(divide_up(n > 0 ? n : default_n, replicates_), replicates_ == 1 ? 2 : 1);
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

LOWVAR_INLINE Count Ladder::balanced_below(Count size) const {
  return size == 0 ? 0 : impl(sampler_)->balanced(std::min(size, traits_.capacity), dim_).below;
}

LOWVAR_INLINE Count Ladder::next(Count size, Count ceiling) const {
  ceiling = std::min(ceiling, traits_.capacity);
  if (ceiling == 0) return 0;
  const Design& design = *impl(sampler_);
  const Count wanted =
      design.balanced(std::min(size == 0 ? first_rung : 2 * size, ceiling), dim_).above;
  return wanted > 0 && wanted <= ceiling ? wanted : design.balanced(ceiling, dim_).below;
}

LOWVAR_INLINE Count Ladder::towards(Count size, Count goal) const {
  const Count rung = next(size, goal);
  return rung > size ? rung : goal;
}

LOWVAR_INLINE Count Ladder::size_after(Count spent, Count n, Count most) const {
  const Count least = std::max<Count>(divide_up(n - std::min(spent, n), replicates_), 2);
  const Count room = std::clamp(std::max((most - std::min(spent, most)) / replicates_, Count{1}),
                                std::min(least, traits_.capacity), traits_.capacity);
  const Sizes nearest = impl(sampler_)->balanced(std::min(least, room), dim_);
  if (nearest.above > 0 && (nearest.above <= room || nearest.below == 0)) return nearest.above;
  if (!traits_.extensible) return nearest.below;
  const Count step = divide_up<Count>(nearest.below, 8);
  return std::min(divide_up(least, step) * step, room);
}

LOWVAR_INLINE Count Ladder::rung_after(Count from, Count to) const {
  return traits_.extensible ? towards(from, to) : to;
}

LOWVAR_INLINE std::vector<Span> Ladder::spans(Count from, Count to) const {
  constexpr Count shortest = 1 << 14;  // points that are worth cutting off as a task
  constexpr Count most_pieces = 1024;  // of a replicate in a stage, so that their list is short
  const Count grain = lanes_ > 1 ? 8 : long_block_rows;
  std::vector<Span> all;
  while (from < to) {
    const Count end = rung_after(from, to);
    const Count pieces =
        lanes_ * std::clamp<Count>((end - from) / lanes_ / shortest, 1, most_pieces / lanes_);
    const Count piece = divide_up(end - from, pieces * grain) * grain;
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
