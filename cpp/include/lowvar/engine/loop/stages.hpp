// The one loop of every method that draws its own points: estimate, stop or draw another stage.
#pragma once

#include "lowvar/engine/loop/monitor.hpp"
#include "lowvar/engine/loop/schedule.hpp"
#include "lowvar/engine/loop/stopping.hpp"

namespace lowvar::detail {

/// What to evaluate, and how to estimate. A stage that throws leaves `diagnose` as it was.
class Method {
 public:
  virtual ~Method() = default;

  virtual void draw_first_stage(const Monitor& monitor) = 0;
  /// Returns the limit that forbids it, if one does.
  virtual std::optional<Stop> draw_next_stage(const StageEstimate& now, const Monitor& monitor) = 0;
  /// The same for a stage that moves to a problem with less bias.
  virtual std::optional<Stop> refine(const Monitor& /*monitor*/) { return stop::max_level; }

  /// Called once after each stage.
  virtual StageEstimate estimate() = 0;
  /// The findings of `now`, with any that cost too much to check at every stage.
  virtual Findings diagnose(const StageEstimate& now) const { return now.findings; }
};

/// The last estimate, with its findings in words. The first stage is finished whatever the time
/// limit.
StageEstimate run_in_stages(Method& method, const StoppingOptions& options, Monitor& monitor);

/// A method whose replicates all grow along one schedule.
class ReplicatedMethod : public Method {
 public:
  void draw_first_stage(const Monitor& monitor) override;
  std::optional<Stop> draw_next_stage(const StageEstimate& now, const Monitor& monitor) override;
  StageEstimate estimate() override;

 protected:
  ReplicatedMethod(const StoppingOptions& options, Schedule given, Count least_size);

  /// Brings each replicate from position.size to `size` points.
  virtual void grow(Count size, const Monitor& monitor) = 0;
  /// So far, with those of any pilot.
  virtual Count evaluations() const = 0;
  /// The estimate from the points so far. Its n is `evaluations`, unless it sets a larger one.
  virtual StageEstimate analyse() = 0;

  const StoppingOptions& options;
  Schedule schedule;
  Count least_size;  // that n asks for; 0 if the run is open-ended and has no n
  double unit_cost;  // the evaluations that a unit of size takes: at first, one in each replicate
  struct Position {
    Count size = 0;
    Count earlier_size = 0;  // of the stage before
    Vector earlier_errors = {};
  } position;

 private:
  Count next_size(Count spent) const;
};

/// The size that n asks for, or 0 if the run is open-ended and has no n.
Count least_size_for(const StoppingOptions& options, const Schedule& schedule);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/engine/loop/impl/stages.ipp"
#endif
