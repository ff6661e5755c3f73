// When a run looks for jumps across one coordinate, and how it judges them.
#pragma once

#include "lowvar/engine/ladder.hpp"
#include "lowvar/error/axis_jumps.hpp"

namespace lowvar::detail {

inline Credence credence_for(const Ladder& ladder) {
  return ladder.traits().shifted ? Credence::of_shifts() : Credence();
}

/// Follows the spans that bring a run from one size to another, and looks at each rung.
class JumpWatch {
 public:
  JumpWatch(const Ladder& ladder, const Layout& layout, Count from, Count to)
      : ladder_(ladder),
        layout_(layout),
        to_(to),
        rung_(ladder.rung_after(from, to)),
        opening_(from == 0 && ladder.traits().extensible) {}

  /// `replicates` have just taken in this span.
  void note(const Span& span, const std::vector<Tally>& replicates, AxisJumps& jumps) {
    const bool at_rung =
        span.replicate + 1 == length(replicates) && span.start + span.count == rung_;
    if (!at_rung || !jumps_show(length(replicates))) return;
    if (std::exchange(opening_, false)) {
      for (Count size = Tally::opening_run; size <= Tally::opening_rows; size *= 2) {
        if (size < rung_ && ladder_.balanced_below(size) == size) jumps.look_back(replicates, size);
      }
    }
    jumps.look(replicates, layout_, credence_for(ladder_));
    rung_ = ladder_.rung_after(rung_, to_);
  }

 private:
  bool jumps_show(Index replicates) const {
    return replicates >= AxisJumps::fewest_replicates && !layout_.independent &&
           !ladder_.traits().clustered;
  }

  const Ladder& ladder_;
  const Layout& layout_;
  Count to_;
  Count rung_;
  bool opening_;  // the sizes below the first rung are yet to be looked at
};

}  // namespace lowvar::detail
