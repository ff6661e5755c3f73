// Lets a long computation be stopped, by its user or by the failure of a task beside it.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <exception>

#include "lowvar/core/errors.hpp"

namespace lowvar::detail {

/// A host language sets this to a function that throws when its user interrupts.
inline void (*interrupt_hook)() = nullptr;

// Whether this thread only helps the one that called the library, and whether their loop failed.
inline thread_local bool is_worker = false;
inline thread_local const std::atomic<bool>* abandoned = nullptr;
struct Abandoned : std::exception {};

/// Long loops call this. It throws if the user interrupted or another task failed.
LOWVAR_OUT_OF_LINE inline void poll_interrupt() {
  if (abandoned != nullptr && abandoned->load(std::memory_order_relaxed)) throw Abandoned();
  if (interrupt_hook == nullptr || is_worker) return;
  thread_local std::chrono::steady_clock::time_point last;
  const auto now = std::chrono::steady_clock::now();
  if (now - last < std::chrono::milliseconds(40)) return;
  last = now;
  interrupt_hook();
}

/// Each pass over an array calls this, so that a chain of long passes can be stopped between them.
inline void poll_before_pass(std::ptrdiff_t elements) {
  if (elements > 1 << 16) poll_interrupt();
}

}  // namespace lowvar::detail
