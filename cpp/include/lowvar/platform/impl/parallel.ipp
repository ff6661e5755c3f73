#pragma once

#include <chrono>
#include <cstdlib>
#include <exception>
#include <thread>

#include "lowvar/platform/container.hpp"
#include "lowvar/platform/fork.hpp"
#include "lowvar/platform/parallel.hpp"

#ifdef _OPENMP
#include <omp.h>
#endif

namespace lowvar::detail {

#ifdef _OPENMP
/// OpenMP starts a thread for each visible processor, though a container's CPU quota may be far
/// lower. A number that the user set is respected.
inline int default_threads() {
  static const int openmp_default =
      std::getenv("OMP_NUM_THREADS") == nullptr ? omp_get_num_procs() : 0;
  const int team = omp_get_max_threads();
  if (team != openmp_default) return team;
  return static_cast<int>(std::min<double>(team, std::ceil(container_limits().processors)));
}

/// If another process holds a core, OpenMP's barrier spins until the thread that shares that core
/// gets its turn, which takes milliseconds. So a team that was slower than one thread rests, and
/// for longer each time that it happens again.
class TeamRest {
 public:
  using Clock = std::chrono::steady_clock;

  bool is_resting() const { return Clock::now() < until_; }

  /// `lost` is how much longer a loop took than the calling thread alone would have.
  void note(Clock::duration lost) {
    constexpr std::chrono::microseconds noise(500);
    constexpr std::chrono::milliseconds soon(50);
    constexpr int longest = 64;  // times what was lost
    if (lost < noise) return;
    factor_ = Clock::now() < until_ + soon ? std::min(4 * factor_, longest) : 1;
    until_ = Clock::now() + std::min<Clock::duration>(factor_ * lost, std::chrono::seconds(1));
  }

 private:
  Clock::time_point until_;
  int factor_ = 1;
};

/// Runs the tasks from `first` on. Returns how long the calling thread alone would have taken.
inline TeamRest::Clock::duration run_on_team(Index first, Index count, int team,
                                             const std::function<void(Index, int)>& task) {
  std::atomic<Index> next{first};
  std::atomic<int> busy{0};
  std::atomic<bool> failed{false};
  std::exception_ptr failure;
  TeamRest::Clock::duration alone{};
#pragma omp parallel num_threads(team)
  {
    const int slot = omp_get_thread_num();
    is_worker = slot != 0;
    cancelled = &failed;
    try {
      ++busy;
      const auto start = TeamRest::Clock::now();
      Index done = 0;
      for (Index i = next++; i < count; i = next++, ++done) {
        poll_interrupt();
        task(i, slot);
      }
      --busy;
      if (slot == 0 && done > 0) alone = (TeamRest::Clock::now() - start) / done * (count - first);
      // Only the calling thread can notice an interrupt, so it polls until the others finish.
      for (int spins = 0; slot == 0 && busy > 0; ++spins) {
        poll_interrupt();
        if (spins < 20000) {
          std::this_thread::yield();
        } else {
          std::this_thread::sleep_for(std::chrono::microseconds(200));
        }
      }
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
    is_worker = false;
    cancelled = nullptr;
  }
  if (failure) std::rethrow_exception(failure);
  return alone;
}
#endif

LOWVAR_INLINE int thread_count(int requested) {
  require(requested >= 0 && requested <= max_threads, "threads must be from 1 to ", max_threads,
          ", not ", requested);
#ifdef _OPENMP
  if (forked() || omp_in_parallel() != 0) return 1;
  return requested > 0 ? requested : default_threads();
#else
  return 1;
#endif
}

LOWVAR_INLINE int threads_for(Index numbers, int requested) {
  const int team = thread_count(requested);
  return numbers < 1 << 14 ? 1 : team;
}

LOWVAR_INLINE void parallel_for(Index count, int threads,
                                const std::function<void(Index, int)>& task) {
  [[maybe_unused]] const int team = static_cast<int>(std::min<Index>(thread_count(threads), count));
  for (Index i = 0; i < count; ++i) {
#ifdef _OPENMP
    thread_local TeamRest rest;
    if (team > 1 && i + 1 < count && !rest.is_resting()) {
      const auto start = TeamRest::Clock::now();
      const auto alone = run_on_team(i, count, team, task);
      return rest.note(TeamRest::Clock::now() - start - alone);
    }
#endif
    poll_interrupt();
    task(i, 0);
  }
}

}  // namespace lowvar::detail
