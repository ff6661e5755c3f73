// Parallel loops over numbered tasks on OpenMP threads, which propagate exceptions.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

inline constexpr int max_threads = 1024;

/// 0 asks for the default. A forked child gets one thread.
int thread_count(int requested);

/// As thread_count, but 1 for a job so small that waking the other threads would take longer.
int threads_for(Index numbers, int requested);

/// Runs task(index, slot) for each index below `count`. Tasks that run together differ in
/// `slot`, which is below thread_count(threads).
void parallel_for(Index count, int threads, const std::function<void(Index, int)>& task);

/// Computes produce(index, slot) in parallel and hands the results to consume(index, result) in
/// order, so that sums have the same bits on any number of threads. At most `held` results for each
/// thread live at once.
template <class Produce, class Consume>
void ordered_reduce(Index count, int threads, const Produce& produce, const Consume& consume,
                    Index held = 8) {
  const Index wave = held * thread_count(threads);
  std::vector<decltype(produce(Index{}, 0))> results(std::min(wave, count));
  for (Index first = 0; first < count; first += wave) {
    const Index size = std::min(wave, count - first);
    parallel_for(size, threads, [&](Index i, int slot) { results[i] = produce(first + i, slot); });
    for (Index i = 0; i < size; ++i) consume(first + i, results[i]);
  }
}

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/platform/impl/parallel.ipp"
#endif
