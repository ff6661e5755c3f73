// Spans as messages, for workers in other processes.
#pragma once

#include "lowvar/integration/checkpoint.hpp"
#include "lowvar/integration/spans.hpp"

namespace lowvar::detail {

using Message = std::vector<double>;
/// Has each request answered by `serve`, anywhere, and delivers the replies in order.
using Executor =
    std::function<void(const std::vector<Message>&, const std::function<void(Message)>&)>;

/// Asks for the tallies of some spans under a map, or for the values at a pilot's points.
struct Request {
  Workload work;
  Learned learned;
  Matrix scores;
  Index refinement = 0;

  template <class Archive>
  void fields(Archive& archive) {
    archive(work, learned, scores, refinement);
  }
};

inline constexpr Count fewest_requests = 16;

/// Enough requests to keep many workers busy, yet few enough that sending them costs little.
inline std::vector<Message> requests_for(const Workload& work, const RunState& state) {
  constexpr Count worth_sending = 1 << 20;  // evaluations
  constexpr Count most = 64;
  Count total = 0;
  for (const Span& span : work.spans) total += span.count;
  const Count share = total / std::clamp(total / worth_sending, fewest_requests, most);
  std::vector<Message> requests;
  Workload request{work.design_size, work.run, {}};
  Count load = 0;
  for (const Span& span : work.spans) {
    request.spans.push_back(span);
    load += span.count;
    if (load < share && &span != &work.spans.back()) continue;
    requests.push_back(save(Request{request, state.learned, {}, state.refinement}));
    request.spans.clear();
    load = 0;
  }
  return requests;
}

struct Reply {
  std::vector<Tally> tallies;
  ScoreValues at_scores;
  double roundoff = 0;

  template <class Archive>
  void fields(Archive& archive) {
    archive(tallies, at_scores.values, at_scores.retreated, roundoff);
  }
};

/// As `simulate`, on the executor's workers.
inline void delegate(const Executor& executor, const Problem& problem, const RunState& state,
                     const Workload& work, const Deadline& deadline, const TallyConsumer& consume) {
  Index entered = 0;
  executor(requests_for(work, state), [&](Message message) {
    const auto reply = restore<Reply>(std::move(message));
    impl(problem.f).roundoff.note(reply.roundoff);
    for (const Tally& tally : reply.tallies) {
      consume(entered++, tally);
    }
    if (entered < length(work.spans)) deadline.enforce();
  });
}

/// As `values_at_scores`, on the executor's workers.
inline ScoreValues delegate_scores(const Executor& executor, const Problem& problem,
                                   const Matrix& scores) {
  const Index rows = divide_up<Index>(scores.rows(), fewest_requests * tile_rows) * tile_rows;
  std::vector<Message> requests;
  for (Index first = 0; first < scores.rows(); first += rows) {
    requests.push_back(
        save(Request{{}, {}, scores.middleRows(first, std::min(rows, scores.rows() - first))}));
  }
  ScoreValues all;
  Index filled = 0;
  executor(requests, [&](Message message) {
    const auto reply = restore<Reply>(std::move(message));
    const Matrix& some = reply.at_scores.values;
    impl(problem.f).roundoff.note(reply.roundoff);
    if (filled == 0) all.values.resize(scores.rows(), some.cols());
    require(some.cols() == all.values.cols(), "the number of values for each point changed from ",
            all.values.cols(), " to ", some.cols());
    all.values.middleRows(filled, some.rows()) = some;
    all.retreated = all.retreated || reply.at_scores.retreated;
    filled += some.rows();
  });
  return all;
}

}  // namespace lowvar::detail
