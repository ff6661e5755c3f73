#pragma once

#include "lowvar/engine/loop/monitor.hpp"

namespace lowvar::detail {

LOWVAR_INLINE double Monitor::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

LOWVAR_INLINE void Monitor::check_time() const {
  if (time_limit_ < infinity && seconds() > time_limit_) throw OutOfTime();
}

LOWVAR_INLINE void Monitor::show(Count done, Count planned) const {
  if (!progress_) return;
  last_shown_ = seconds();
  progress_({done, planned, last_shown_});
}

LOWVAR_INLINE void Monitor::show_now_and_then(Count done, Count planned) const {
  constexpr double interval = 0.05;  // seconds
  if (progress_ && done < planned && seconds() - last_shown_ >= interval) show(done, planned);
}

LOWVAR_INLINE Function Monitor::counting(const Function& f, Count done, Count planned) const {
  BlockFunction counted = impl(f);  // shares its record of rounding
  if (!f) return f;
  counted.kernel = [this, f, planned, count = std::make_shared<std::atomic<Count>>(done)](
                       const ConstBlock& x, Matrix& values) {
    check_time();
    evaluate(f, x, values);
    const Count so_far = *count += x.rows();
    if (!is_worker) show_now_and_then(so_far, planned);
  };
  return Access::wrap<Function>(std::move(counted));
}

}  // namespace lowvar::detail
