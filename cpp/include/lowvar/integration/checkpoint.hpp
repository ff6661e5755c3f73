// All that a run has learnt, in the form that `resume` takes.
#pragma once

#include "lowvar/core/archive.hpp"
#include "lowvar/core/random.hpp"
#include "lowvar/estimators/axis_jumps.hpp"
#include "lowvar/integration/adapted.hpp"

namespace lowvar::detail {

/// Tells one problem from another: the size of the design and the length of the first span, then
/// a mean and a spread for each column over that span, and for each number of the identity.
struct Fingerprint {
  Vector numbers;

  static Fingerprint of(Count design_size, const Tally& first_span, const Vector& identity) {
    std::vector<double> all{real(design_size), first_span.groups[0].count};
    for (const Moments& group : first_span.groups) {
      const Vector means = group.means();
      for (Index j = 0; j < group.cols(); ++j) all.insert(all.end(), {means[j], group.spread(j)});
    }
    for (const double x : identity) all.insert(all.end(), {x, 0});
    return {Vector::Map(all.data(), length(all))};
  }

  Count design_size() const { return static_cast<Count>(numbers[0]); }
  Count span_length() const { return static_cast<Count>(numbers[1]); }

  bool matches(const Fingerprint& other) const {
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
};

/// A change to these fields needs a new version and a migration.
struct RunState {
  std::uint64_t seed = 0;
  Fingerprint fingerprint;
  Count size = 0;   // points in each replicate
  Count spent = 0;  // evaluations that the ledger does not hold
  Count earlier_size = 0;
  Vector earlier_errors;
  Matrix pilot_coefficient;
  Ledger ledger;
  Learned learned;       // since version 2
  Index refinement = 0;  // the same
  AxisJumps jumps;       // the same
  Index version = 2;

  template <class Archive>
  void fields(Archive& archive) {
    archive(version);
    require(version == 1 || version == 2, "resume holds a checkpoint of version ", version,
            ", which this release cannot read");
    auto high = static_cast<std::uint32_t>(seed >> 32);  // a double holds only half of the seed
    auto low = static_cast<std::uint32_t>(seed);
    archive(high, low, fingerprint.numbers, size, spent, earlier_size, earlier_errors,
            pilot_coefficient, ledger);
    if (version >= 2) archive(learned, refinement, jumps);
    seed = (std::uint64_t{high} << 32) | low;
  }
};

inline RunState initial_state(const std::vector<double>& checkpoint,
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
