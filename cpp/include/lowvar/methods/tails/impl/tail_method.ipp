#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/learning.hpp"
#include "lowvar/engine/loop/stages.hpp"
#include "lowvar/error/skewness.hpp"
#include "lowvar/methods/tails/tail_method.hpp"
#include "lowvar/methods/tails/tail_window.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

/// Draws the replicates of a run through a learned map, and reads them.
class TailSample {
 public:
  TailSample(const TailRun& run, const Learned& learned)
      : run_(run),
        learned_(learned),
        window_(run.chance, run.options.replicates),
        corrections_(Matrix::Zero(run.options.replicates, 2)),
        largest_(Vector::Zero(run.options.replicates)) {}

  /// Adds the points from `from` to `to` of each replicate.
  void extend(Count from, Count to, const Monitor& monitor) {
    const Simulation& own = run_.simulation;
    const Index dim = own.problem.domain.dim;
    const PointFiller filler = impl(own.sampler)->prepare({dim, to, true});
    const Count most =
        std::max<Count>((Count{1} << 20) / dim / long_block_rows, 1) * long_block_rows;
    // To evaluate several together keeps many workers busy, but the clock is read less often.
    const Count together = run_.options.time_limit < infinity ? 1 : most;
    std::vector<Batch> batches;
    Count held = 0;
    for (Index r = 0; r < corrections_.rows(); ++r) {
      for (Count start = from; start < to; start += most) {
        monitor.check_time();
        Matrix cube(static_cast<Index>(std::min(most, to - start)), dim);
        for_each_row_block(cube.rows(), dim, own.threads, [&](Index first, Index count) {
          filler(replicate_key(own.seed, r), start + first, cube.middleRows(first, count));
        });
        batches.push_back({r, map_in_blocks(cube, learned_.map, &LearnedMap::draw, own.threads)});
        held += cube.rows();
        if (held >= together) add(std::exchange(batches, {}), std::exchange(held, 0));
      }
    }
    if (held > 0) add(batches, held);
  }

  Analysis estimate(Count size) {
    const TailWindow::Reading reading = window_.read(corrections_);

    const double replicates = real(corrections_.rows());
    const double quantile =
        run_.measure == TailMeasure::low_quantile ? -reading.quantile : reading.quantile;
    Analysis result{is_mean() ? sampled_value(reading.mean, reading.mean_error, replicates - 1)
                              : sampled_value(quantile, reading.quantile_error, replicates - 1)};
    if (reading.points < fewest_events) {
      result.findings += {cause::few_losses, {reading.points}};
    } else {
      if (window_.at_edge(reading.quantile)) result.findings += cause::moved_quantile;
      window_.narrow();
    }
    if (is_mean()) {
      const double count = real(size) * replicates;
      const double unseen = unseen_tail({largest_, excesses_.high, count}, reading.mean_errors);
      add_error(ErrorSource::unseen_mass, ErrorTerm::of_size(unseen), result.estimate);
      result.findings += check_upper_tail(excesses_.high, count, 0).of("the losses in the tail");
    }
    return result;
  }

 private:
  bool is_mean() const { return run_.measure == TailMeasure::mean; }

  struct Batch {
    Index replicate;
    MappedPoints points;
  };

  void add(const std::vector<Batch>& batches, Count rows) {
    Matrix scores(rows, run_.simulation.problem.domain.dim);
    Index first = 0;
    for (const auto& [replicate, points] : batches) {
      scores.middleRows(first, points.scores.rows()) = points.scores;
      first += points.scores.rows();
    }
    const Vector losses = values_for_pilots(run_, scores).values;
    first = 0;
    for (const auto& [replicate, points] : batches) {
      add(replicate, points, losses.segment(first, points.scores.rows()));
      first += points.scores.rows();
    }
  }

  void add(Index replicate, const MappedPoints& points, const Vector& losses) {
    const Vector weights = points.ratios.col(learned_.map.size());
    window_.add(replicate, losses, weights);
    if (std::isnan(origin_)) origin_ = order_statistic(losses, 0.5);
    const Vector excesses = (losses.array() - origin_).max(0) * weights.array();
    excesses_.add(excesses);
    largest_[replicate] = std::max(largest_[replicate], excesses.maxCoeff());
    Matrix change = Matrix::Zero(losses.size(), 1);
    learned_.apply_controls(points.ratios, change);
    corrections_(replicate, is_mean() ? 1 : 0) -=
        change.sum();  // the sum that they were fitted for
  }

  const TailRun& run_;
  const Learned& learned_;
  TailWindow window_;
  Matrix corrections_;
  Extremes excesses_;  // over the origin, and weighted
  Vector largest_;     // of those, in each replicate
  double origin_ = not_a_number;
};

/// The window cannot narrow before the first stage ends, and some samplers have only one.
inline void require_room_for_first_stage(const Schedule& schedule, Count size) {
  constexpr double each = 12;  // numbers for a point, while the list of them grows
  require_memory(
      each * real(schedule.stage_after(0, size)) * real(schedule.replicates()),
      "a quantile keeps all the points of a sampler that cannot be extended, so use Sobol "
      "or lower n");
}

class TailMethod : public ReplicatedMethod {
 public:
  TailMethod(const TailRun& plan, const Learned& learned)
      : ReplicatedMethod(plan.options, plan.schedule, least_size_after(learned, plan)),
        plan_(plan),
        learned_(learned),
        evaluations_(learned.evaluations) {}

  Findings diagnose(const StageEstimate& now) const override {
    return now.findings + check_pilots(learned_, now.estimate);
  }

 private:
  /// Passes through every size of the schedule, for each narrows the window.
  void grow(Count size, const Monitor& monitor) override {
    Count from = schedule.reusable(position.size);
    if (from == 0) {
      require_room_for_first_stage(schedule, size);
      sample_.emplace(plan_, learned_);
    }
    const Count planned = evaluations_ + (size - from) * schedule.replicates();
    while (from < size) {
      const Count to = schedule.stage_after(from, size);
      sample_->extend(from, to, monitor);
      latest_ = sample_->estimate(to);
      evaluations_ += (to - from) * schedule.replicates();
      from = to;
      monitor.show_now_and_then(evaluations_, planned);
    }
  }

  Count evaluations() const override { return evaluations_; }

  StageEstimate analyse() override {
    StageEstimate now{{latest_}};
    VectorEstimate& result = now.estimate;

    allow_for_stopping(options, result);
    // Losses that are cut off still lie beyond the quantile, so they move only the mean.
    const double share = plan_.measure == TailMeasure::mean ? 1 / plan_.chance : 0;
    add_error(ErrorSource::truncation, {share * truncation_term(learned_, result).size}, result);
    add_relative_rounding(plan_.simulation.problem.roundoff(), result);
    return now;
  }

  const TailRun& plan_;
  const Learned& learned_;
  Count evaluations_;
  std::optional<TailSample> sample_;
  Analysis latest_;
};

LOWVAR_INLINE VectorEstimate run(const TailRun& plan) {
  const RunOptions& o = plan.options;
  require(o.resume.empty(),
          "a quantile or a tail mean cannot be resumed; give the earlier result as adapt");
  require(o.replicates >= 2, "replicates must be at least 2 here, for an error estimate");
  Monitor monitor(o);
  // An impossible n is refused before any pilot runs.
  const Count size = least_size_for(o, plan.schedule);
  if (size > 0 && !in_stages(o)) require_room_for_first_stage(plan.schedule, size);
  const Learned learned = plan.pilots ? learn(plan, monitor) : Learned{};
  TailMethod method(plan, learned);
  VectorEstimate result = run_in_stages(method, o, monitor).estimate;
  result.seed = plan.simulation.seed;
  if (plan.pilots) result.adaptation = describe(learned, plan.simulation.problem.domain);
  return result;
}

}  // namespace lowvar::detail
