#pragma once

#include "lowvar/engine/executor.hpp"
#include "lowvar/engine/short_spans.hpp"

namespace lowvar::detail {

/// Several go to each worker, so that those who finish early find more.
inline constexpr Count requests_for_each = 4;

/// The most evaluations in a request: few enough to keep the workers busy, to the end of a stage,
/// yet so many that sending them costs little.
inline Count share_of(Count total, Count workers) {
  constexpr Count fewest = 16;                                  // requests
  constexpr Count plenty = 4096;                                // unless there are more workers
  const Count worth_sending = workers > 0 ? 1 << 20 : 1 << 16;  // evaluations
  return divide_up(total, std::max(std::clamp(total / worth_sending, fewest, plenty),
                                   requests_for_each * workers));
}

inline std::vector<Message> requests_for(const Workload& work, Count share, const RunState& state,
                                         const Message& pilot_result) {
  std::vector<Message> requests;
  Workload request{work.design_size, work.run, {}};
  Count load = 0;
  const auto close = [&] {
    requests.push_back(save(Request{request, state.learned, {}, state.refinement, pilot_result}));
    request.spans.clear();
    load = 0;
  };
  for (const Span& span : work.spans) {
    if (load > 0 && load + span.count > share) close();
    request.spans.push_back(span);
    load += span.count;
  }
  close();
  return requests;
}

LOWVAR_INLINE void delegate(const Executor& executor, const Simulation& simulation,
                            const RunState& state, const Workload& work, const Monitor& monitor,
                            const SpanConsumer& consume) {
  Count total = 0;
  for (const Span& span : work.spans) total += span.count;
  const Count workers = executor.workers();
  ShortSpans pieces(simulation, work, workers > 0 ? total / (requests_for_each * workers) : total);
  const Count share = share_of(total, workers);
  executor.send(requests_for(pieces.work(), share, state, executor.pilot_result),
                [&](Message message) {
                  const auto reply = restore<Reply>(std::move(message));
                  impl(simulation.problem.f).roundoff.note(reply.roundoff);
                  for (const Accumulator& accumulator : reply.accumulators) {
                    pieces.add(accumulator, consume);
                  }
                  if (!pieces.finished()) monitor.check_time();
                });
}

LOWVAR_INLINE ScoreValues delegate_scores(const Executor& executor, const Problem& problem,
                                          const Matrix& scores) {
  const Count share = share_of(scores.rows(), executor.workers());
  std::vector<Message> requests;
  for (const Span& piece :
       cut({{0, 0, static_cast<Count>(scores.rows())}}, whole_groups(share), rows_together)) {
    const auto some =
        scores.middleRows(static_cast<Index>(piece.start), static_cast<Index>(piece.count));
    requests.push_back(save(Request{{}, {}, some}));
  }
  ScoreValues all;
  Index filled = 0;
  executor.send(requests, [&](Message message) {
    const auto reply = restore<Reply>(std::move(message));
    const Matrix& some = reply.at_scores.values;
    impl(problem.f).roundoff.note(reply.roundoff);
    if (filled == 0) all.values.resize(scores.rows(), some.cols());
    require(some.cols() == all.values.cols(), "the number of values for each point changed from ",
            all.values.cols(), " to ", some.cols());
    all.values.middleRows(filled, some.rows()) = some;
    all.clamped = all.clamped || reply.at_scores.clamped;
    filled += some.rows();
  });
  return all;
}

}  // namespace lowvar::detail
