#pragma once

#include <chrono>

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void poll_interrupt() {
  if (cancelled != nullptr && cancelled->load(std::memory_order_relaxed)) throw Cancelled();
  if (interrupt_hook == nullptr || is_worker) return;
  constexpr std::chrono::milliseconds interval(40);  // the hook may have to wait for a lock
  thread_local std::chrono::steady_clock::time_point last;
  const auto now = std::chrono::steady_clock::now();
  if (now - last < interval) return;
  last = now;
  interrupt_hook();
}

}  // namespace lowvar::detail
