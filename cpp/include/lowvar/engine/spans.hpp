// The block loop: generate, transform, evaluate and accumulate the spans of a design.
#pragma once

#include "lowvar/engine/loop/monitor.hpp"
#include "lowvar/engine/loop/schedule.hpp"
#include "lowvar/engine/problem.hpp"
#include "lowvar/estimators/controls/accumulator.hpp"

namespace lowvar::detail {

/// What any worker needs to compute any span.
struct Simulation {
  Problem problem;
  Layout layout;
  Sampler sampler;
  std::uint64_t seed;
  int threads;
  /// A serial function then gets longer blocks, and the short spans of a stage in one.
  bool costly_calls = false;

  bool serial() const { return is_serial(problem.f) || problem.domain.serial; }

  /// The most points in a block.
  Count block_capacity() const;
};

struct Workload {
  Count design_size = 0;
  Count run = 0;  // see RunSums
  std::vector<Span> spans;

  auto fields() { return std::tie(design_size, run, spans); }
};

using SpanConsumer = std::function<void(Index span, const Accumulator&)>;

/// Hands each span's accumulator to `consume`, in order. Extremes that `so_far` would not keep are
/// skipped.
void simulate(const Simulation& simulation, const Workload& work, const Accumulators& so_far,
              const Monitor& monitor, const SpanConsumer& consume);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/spans.ipp"
#endif
