// The state of a run of means, in the form that `resume` takes.
#pragma once

#include "lowvar/adaptation/maps/learned.hpp"
#include "lowvar/core/archive.hpp"
#include "lowvar/engine/mean_history.hpp"
#include "lowvar/error/jump.hpp"

namespace lowvar::detail {

/// Tells one problem from another: the size of the design and the length of the first span, then
/// a mean and a spread for each column over that span, and for each number of the identity.
struct Fingerprint {
  Vector numbers;

  static Fingerprint of(Count design_size, const Accumulator& first_span, const Vector& identity);

  Count design_size() const { return static_cast<Count>(numbers[0]); }
  Count span_length() const { return static_cast<Count>(numbers[1]); }

  bool matches(const Fingerprint& other) const;
};

/// A change to these fields needs a new version and a migration.
struct RunState {
  std::uint64_t seed = 0;
  Fingerprint fingerprint;
  Count size = 0;   // points in each replicate
  Count spent = 0;  // evaluations that the accumulators do not hold
  Count earlier_size = 0;
  Vector earlier_errors;
  Matrix pilot_coefficient;
  Accumulators accumulators;
  Learned learned;                 // since version 2
  Index refinement = 0;            // the same
  MeanHistory history;             // the same
  std::vector<LocatedJump> jumps;  // since version 3
  Index version = 3;

  template <class Archive>
  void fields(Archive& archive) {
    archive(version);
    require(version >= 1 && version <= 3, "resume holds a checkpoint of version ", version,
            ", which this release cannot read");
    auto high = static_cast<std::uint32_t>(seed >> 32);  // a double holds only half of the seed
    auto low = static_cast<std::uint32_t>(seed);
    archive(high, low, fingerprint.numbers, size, spent, earlier_size, earlier_errors,
            pilot_coefficient, accumulators);
    if (version >= 2) archive(learned, refinement, history);
    if (version >= 3) archive(jumps, accumulators.largest);
    seed = (std::uint64_t{high} << 32) | low;
  }
};

/// Refuses a state whose sums are not of the shape of those of its problem's `first_span`. Versions
/// 1 and 2 have no checksum, so this is all that guards them.
void require_shape(const RunState& state, const Accumulator& first_span, const Layout& layout);

RunState initial_state(const std::vector<double>& checkpoint,
                       const std::optional<std::uint64_t>& seed);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/checkpoint.ipp"
#endif
