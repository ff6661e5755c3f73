// The clock of a run, and its reports of progress.
#pragma once

#include <chrono>

#include "lowvar/core/function.hpp"
#include "lowvar/engine/loop/options.hpp"

namespace lowvar::detail {

struct OutOfTime : std::exception {};

class Monitor {
 public:
  /// With no limit and no reports.
  Monitor() = default;
  explicit Monitor(const StoppingOptions& options) : progress_(options.progress) {}

  double seconds() const;
  void set_time_limit(double seconds) { time_limit_ = seconds; }
  /// Throws OutOfTime once the limit has passed.
  void check_time() const;

  /// From the thread that called the library.
  void show(Count done, Count planned) const;
  /// The same, but no more often than the eye can follow.
  void show_now_and_then(Count done, Count planned) const;

  /// `f`, which then also checks the time, and counts its points from `done` towards `planned`.
  Function counting(const Function& f, Count done, Count planned) const;

 private:
  std::function<void(const Progress&)> progress_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double time_limit_ = infinity;
  mutable double last_shown_ = 0;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/loop/impl/monitor.ipp"
#endif
