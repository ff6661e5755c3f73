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
  const int team = static_cast<int>(std::min<Index>(thread_count(threads), count));
  if (team <= 1) {
    for (Index i = 0; i < count; ++i) {
      poll_interrupt();
      task(i, 0);
    }
    return;
  }
#ifdef _OPENMP
  std::atomic<Index> next{0};
  std::atomic<int> busy{0};
  std::atomic<bool> failed{false};
  std::exception_ptr failure;
#pragma omp parallel num_threads(team)
  {
    const int slot = omp_get_thread_num();
    is_worker = slot != 0;
    cancelled = &failed;
    try {
      ++busy;
      for (Index i = next++; i < count; i = next++) {
        poll_interrupt();
        task(i, slot);
      }
      --busy;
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
#endif
}

}  // namespace lowvar::detail
