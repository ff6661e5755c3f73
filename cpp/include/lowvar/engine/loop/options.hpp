// What every run can be asked.
#pragma once

#include "lowvar/estimators/controls/coefficient.hpp"
#include "lowvar/sampling/sobol.hpp"

namespace lowvar {

/// What the `progress` function is told.
struct Progress {
  Count done = 0;     ///< Evaluations so far.
  Count planned = 0;  ///< Evaluations at the end of the present stage.
  double seconds = 0;
};

/// How many points to use. Every method that draws its own points takes these.
struct StoppingOptions {
  /// Evaluations over all replicates, rounded up to a balanced size. With a tolerance, the least
  /// to use. If 0, and there is no tolerance and no time limit, 2^16.
  Count n = 0;
  /// The run stops when the interval at `level` is within max(atol, rtol |value|) of the value.
  double atol = 0;
  double rtol = 0;
  double level = 0.95;
  Count max_n = Count{1} << 26;                   ///< Bounds a run to a tolerance or a time limit.
  double time_limit = detail::infinity;           ///< In seconds.
  std::function<void(const Progress&)> progress;  ///< Called from the calling thread.
};

/// Which points to use, too.
struct RunOptions : StoppingOptions {
  Sampler sampler = Sobol();
  Index replicates = 16;
  Coefficient coefficient;
  std::optional<std::uint64_t> seed;  ///< Fresh entropy if empty.
  int threads = 0;                    ///< OpenMP's default if 0.
  std::vector<double> resume;         ///< The `checkpoint` of an earlier result.
};

namespace detail {

inline bool has_tolerance(const StoppingOptions& o) { return o.atol > 0 || o.rtol > 0; }

/// Whether the run looks at its result, or at the clock, between stages.
inline bool in_stages(const StoppingOptions& o) {
  return has_tolerance(o) || o.time_limit < infinity;
}

/// Whether it may go on past n.
inline bool open_ended(const StoppingOptions& o) {
  return has_tolerance(o) || (o.time_limit < infinity && o.n == 0);
}

/// Whether it must reach n, or the default n.
inline bool asks_for_n(const StoppingOptions& o) { return o.n > 0 || !open_ended(o); }

}  // namespace detail
}  // namespace lowvar
