// The block loop: generate, transform, evaluate and tally the spans of a design.
#pragma once

#include <chrono>

#include "lowvar/engine/ladder.hpp"
#include "lowvar/engine/problem.hpp"

namespace lowvar::detail {

/// What any worker needs to compute any span.
struct Simulation {
  Problem problem;
  Layout layout;
  Sampler sampler;
  std::uint64_t seed;
  int threads;
  /// A serial function then gets longer blocks, and the short spans of a stage in one.
  bool dear_calls = false;

  bool serial() const { return is_serial(problem.f) || problem.domain.serial; }

  /// The most points in a block.
  Count block_capacity() const;
};

struct Workload {
  Count design_size = 0;
  Count run = 0;  // see RunSums
  std::vector<Span> spans;

  template <class Archive>
  void fields(Archive& archive) {
    archive(design_size, run, spans);
  }
};

struct OutOfTime : std::exception {};

struct Deadline {
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
  double limit = infinity;

  double seconds() const;
  void enforce() const;
};

using TallyConsumer = std::function<void(Index span, const Tally&)>;

/// Hands each span's tally to `consume`, in order. Extremes that `ledger` would not keep are
/// skipped.
void simulate(const Simulation& simulation, const Workload& work, const Ledger& ledger,
              const Deadline& deadline, const TallyConsumer& consume);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/spans.ipp"
#endif
