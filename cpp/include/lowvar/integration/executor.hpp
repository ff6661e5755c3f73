// Spans as messages, for workers in other processes.
#pragma once

#include "lowvar/core/archive.hpp"
#include "lowvar/integration/spans.hpp"

namespace lowvar::detail {

using Message = std::vector<double>;
/// Has each request answered by `serve`, anywhere, and delivers the replies in order.
using Executor =
    std::function<void(const std::vector<Message>&, const std::function<void(Message)>&)>;

/// Enough requests to keep many workers busy, yet few enough that sending them costs little.
inline std::vector<Message> requests_for(const Workload& work) {
  constexpr Count worth_sending = 1 << 20;  // evaluations
  constexpr Count fewest = 16;
  constexpr Count most = 64;
  Count total = 0;
  for (const Span& span : work.spans) total += span.count;
  const Count share = total / std::clamp(total / worth_sending, fewest, most);
  std::vector<Message> requests;
  Workload request{work.design_size, work.run, {}};
  Count load = 0;
  for (const Span& span : work.spans) {
    request.spans.push_back(span);
    load += span.count;
    if (load < share && &span != &work.spans.back()) continue;
    requests.push_back(save(request));
    request.spans.clear();
    load = 0;
  }
  return requests;
}

struct Reply {
  std::vector<Tally> tallies;
  double roundoff = 0;

  template <class Archive>
  void fields(Archive& archive) {
    archive(tallies, roundoff);
  }
};

inline Message serve(const Simulation& simulation, Message request) {
  std::vector<Tally> tallies;
  simulate(simulation, restore<Workload>(std::move(request)), {}, {},
           [&](Index, const Tally& tally) { tallies.push_back(tally); });
  return save(Reply{std::move(tallies), simulation.problem.roundoff()});
}

/// As `simulate`, on the executor's workers.
inline void delegate(const Executor& executor, const Problem& problem, const Workload& work,
                     const Deadline& deadline, const TallyConsumer& consume) {
  Index entered = 0;
  executor(requests_for(work), [&](Message message) {
    const auto reply = restore<Reply>(std::move(message));
    impl(problem.f).roundoff.note(reply.roundoff);
    for (const Tally& tally : reply.tallies) {
      consume(entered++, tally);
    }
    if (entered < length(work.spans)) deadline.enforce();
  });
}

}  // namespace lowvar::detail
