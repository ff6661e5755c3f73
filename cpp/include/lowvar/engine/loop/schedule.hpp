// The sizes of the stages of a run, and the spans of work between them. They depend on the
// sampler alone, so threads, executors and resumed runs all merge the same spans in the same order.
#pragma once

#include "lowvar/sampling/sampler.hpp"

namespace lowvar::detail {

/// A stretch of one replicate.
struct Span {
  Index replicate = 0;
  Count start = 0;
  Count count = 0;

  auto fields() { return std::tie(replicate, start, count); }
};

/// A size is the number of points in each replicate.
class Schedule {
 public:
  static constexpr Count default_n = Count{1} << 16;
  static constexpr Count usual_first_size =
      128;  // a smaller stage costs more to analyse than to run

  /// Refuses a sampler or a number of replicates that gives no error estimate.
  Schedule(Sampler sampler, Index dim, Index replicates, Count first_size = usual_first_size);

  /// For one replicate, at balanced sizes alone. Its stages are cut up for threads or workers to
  /// share.
  static Schedule single(Sampler sampler, Index dim, Count first_size, Count smallest);

  const Traits& traits() const { return traits_; }
  Count replicates() const { return replicates_; }
  Count first_size() const { return first_size_; }
  bool is_single() const { return single_; }

  /// The balanced size for n evaluations in all, or for the default if n is 0.
  Count size_for(Count n, Count max_n) const;

  /// 0 if there is none.
  Count balanced_below(Count size) const;

  /// The stage after `size`, if it is at most `ceiling`; otherwise the highest balanced size that
  /// is.
  Count next(Count size, Count ceiling) const;

  /// The same on the way to a size that may not be balanced.
  Count towards(Count size, Count goal) const;

  /// The size that brings `spent` evaluations to n or more, but to no more than `most`. Where no
  /// balanced size does, a sequence goes part of the way to the next.
  Count size_after(Count spent, Count n, Count most) const;

  /// How many of the points of a design of this size serve in a larger one.
  Count reusable(Count size) const { return traits_.extensible ? size : 0; }

  /// The next size on the way from one to another at which the points so far form a design.
  Count stage_after(Count from, Count to) const;

  std::vector<Span> spans(Count from, Count to) const;

 private:
  Sampler sampler_;
  Index dim_;
  Count replicates_;
  Traits traits_;
  Count first_size_;
  Count smallest_ = 1;
  bool single_ = false;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/loop/impl/schedule.ipp"
#endif
