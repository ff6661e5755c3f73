// Cancels a long computation when the user interrupts or a parallel task fails.
#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <optional>

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// A host language sets this to a function that throws when its user interrupts.
inline void (*interrupt_hook)() = nullptr;
/// And this to one that runs a task on another thread, and polls while it waits.
inline void (*background_hook)(std::function<void()>) = nullptr;

// Whether this is a worker thread rather than the caller's, and whether its parallel loop failed.
inline thread_local bool is_worker = false;
inline thread_local const std::atomic<bool>* cancelled = nullptr;
struct Cancelled : std::exception {};

/// For calls to the user's function outside its required domain. A host language's interrupt is not
/// a std::exception, so it propagates.
template <class Probe>
bool runs_without_error(const Probe& probe) {
  try {
    probe();
    return true;
  } catch (const std::exception&) {
    return false;
  }
}

/// Long loops call this. It throws if the user interrupted or another task failed.
void poll_interrupt();

/// Each pass over an array calls this, so that a chain of long passes can be stopped between them.
inline void poll_before_pass(std::ptrdiff_t elements) {
  if (elements > 1 << 16) poll_interrupt();
}

/// For a call into Eigen, which cannot poll. After an interrupt the task finishes in the
/// background, so it must own all the data that it uses.
template <class Task>
auto run_interruptibly(double operations, Task task) {
  constexpr double brief = 1e8;  // about a tenth of a second
  if (background_hook == nullptr || operations < brief) return task();
  const auto result = std::make_shared<std::optional<decltype(task())>>();
  background_hook([result, task = std::move(task)] { *result = task(); });
  return std::move(**result);
}

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/platform/impl/interrupt.ipp"
#endif
