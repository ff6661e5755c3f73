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
  Message briefing;

  explicit operator bool() const { return static_cast<bool>(send); }
};

/// Asks for the tallies of some spans under a map, or for the values at a pilot's points.
struct Request {
  Workload work;
  Learned learned;
  Matrix scores;
  Index refinement = 0;
  Message briefing = {};

  template <class Archive>
  void fields(Archive& archive) {
    archive(work, learned, scores, refinement, briefing);
  }
};

struct Reply {
  std::vector<Tally> tallies;
  ScoreValues at_scores;
  double roundoff = 0;

  template <class Archive>
  void fields(Archive& archive) {
    archive(tallies, at_scores.values, at_scores.retreated, roundoff);
    for (Tally& tally : tallies) archive(tally.opening);
  }
};

/// As `simulate`, on the executor's workers.
void delegate(const Executor& executor, const Simulation& simulation, const RunState& state,
              const Workload& work, const Deadline& deadline, const TallyConsumer& consume);

/// As `values_at_scores`, on the executor's workers.
ScoreValues delegate_scores(const Executor& executor, const Problem& problem, const Matrix& scores);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/impl/executor.ipp"
#endif
