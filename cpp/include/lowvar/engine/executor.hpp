// Spans as messages, for workers in other processes.
#pragma once

#include "lowvar/adaptation/pilots/score_values.hpp"
#include "lowvar/engine/checkpoint.hpp"
#include "lowvar/engine/spans.hpp"

namespace lowvar::detail {

using Message = std::vector<double>;

struct Executor {
  /// Has each request answered by `serve`, anywhere, and delivers the replies in order.
  std::function<void(const std::vector<Message>&, const std::function<void(Message)>&)> send;
  /// How many can be answered at once just now, or 0 if that is not known.
  std::function<Count()> workers;
  /// Goes with each request for spans: what a pilot found, if that is no map.
  Message pilot_result;

  explicit operator bool() const { return static_cast<bool>(send); }
};

/// Asks for the accumulators of some spans under a map, or for the values at a pilot's points.
struct Request {
  Workload work;
  Learned learned;
  Matrix scores;
  Index refinement = 0;
  Message pilot_result = {};

  auto fields() { return std::tie(work, learned, scores, refinement, pilot_result); }
};

struct Reply {
  std::vector<Accumulator> accumulators;
  ScoreValues at_scores;
  double roundoff = 0;

  template <class Archive>
  void fields(Archive& archive) {
    archive(accumulators, at_scores.values, at_scores.clamped, roundoff);
    for (Accumulator& accumulator : accumulators) archive(accumulator.early_sums);
  }
};

/// As `simulate`, on the executor's workers.
void delegate(const Executor& executor, const Simulation& simulation, const RunState& state,
              const Workload& work, const Monitor& monitor, const SpanConsumer& consume);

/// As `values_at_scores`, on the executor's workers.
ScoreValues delegate_scores(const Executor& executor, const Problem& problem, const Matrix& scores);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/executor.ipp"
#endif
