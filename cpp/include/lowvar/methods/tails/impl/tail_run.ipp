#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/learning.hpp"
#include "lowvar/engine/stopping.hpp"
#include "lowvar/methods/tails/tail_run.hpp"

namespace lowvar::detail {

LOWVAR_INLINE TailMeasure TailMeasure::quantile(double sign) {
  return {&TailWindow::Reading::quantile, &TailWindow::Reading::quantile_error, 0, sign};
}

LOWVAR_INLINE TailMeasure TailMeasure::mean() {
  return {&TailWindow::Reading::mean, &TailWindow::Reading::mean_error, 1, 1};
}

/// Draws the replicates of a run through a learned map, and reads them.
class TailSample {
 public:
  TailSample(const TailRun& run, const Learned& learned)
      : run_(run),
        learned_(learned),
        window_(run.chance, run.options.replicates),
        corrections_(Matrix::Zero(run.options.replicates, 2)) {}

  /// Adds the points from `from` to `to` of each replicate.
  void extend(Count from, Count to, const Deadline& deadline) {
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
        deadline.enforce();
        Matrix cube(static_cast<Index>(std::min(most, to - start)), dim);
        for_each_stretch(cube.rows(), dim, own.threads, [&](Index first, Index count) {
          filler(replicate_key(own.seed, r), start + first, cube.middleRows(first, count));
        });
        batches.push_back({r, map_stretches(cube, learned_.map, &LearnedMap::draw, own.threads)});
        held += cube.rows();
        if (held >= together) add(std::exchange(batches, {}), std::exchange(held, 0));
      }
    }
    if (held > 0) add(batches, held);
  }

  VectorEstimate read(Count size) {
    const TailWindow::Reading reading = window_.read(corrections_);
    const TailMeasure& measure = run_.measure;
    VectorEstimate result;
    result.value.setConstant(1, measure.sign * reading.*measure.value);
    result.standard_error.setConstant(1, reading.*measure.error);
    for (const double part : learned_.unresolved) {
      result.standard_error[0] = std::hypot(result.standard_error[0], part);
    }
    result.correlation.setOnes(1, 1);
    respect_rounding(run_.simulation.problem.roundoff(), result);
    result.n = size * corrections_.rows();
    result.degrees_of_freedom = real(corrections_.rows() - 1);
    constexpr double few = 30;  // as for any rare event
    if (reading.points < few) {
      warn(result, "rare_event",
           text("only ", reading.points,
                " losses reach the quantile, too few for a reliable error bar"));
    } else if (window_.at_edge(reading.quantile)) {
      warn(result, "heavy_tail",
           "a few late points with large weights moved the quantile far, so the error bar is too "
           "small");
    }
    if (measure.corrected == 1) {
      report_tail(judge_tail(excesses_.high.sorted(), real(result.n), 0), "the losses in the tail",
                  result);
    }
    if (reading.points >= few) window_.narrow();
    return result;
  }

 private:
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
    const Vector losses = aim_values(run_, scores).values;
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
    excesses_.add((losses.array() - origin_).max(0) * weights.array());
    Matrix change = Matrix::Zero(losses.size(), 1);
    learned_.apply_controls(points.ratios, change);
    corrections_(replicate, run_.measure.corrected) -= change.sum();
  }

  const TailRun& run_;
  const Learned& learned_;
  TailWindow window_;
  Matrix corrections_;
  Extremes excesses_;  // over the origin, and weighted
  double origin_ = not_a_number;
};

LOWVAR_INLINE VectorEstimate run(const TailRun& plan) {
  Deadline clock;
  const RunOptions& o = plan.options;
  const Ladder& ladder = plan.ladder;
  require(o.resume.empty(),
          "a quantile or a tail mean cannot be resumed; give the earlier result as adapt");
  require(o.replicates >= 2, "replicates must be at least 2 here, for an error estimate");
  Count least = o.n > 0 || !open_ended(o) ? ladder.size_for(o.n, o.max_n) : 0;
  Learned learned = plan.aim ? learn(plan, *plan.aim->objective(), clock) : Learned{};
  // Losses that are cut off still lie beyond the quantile, so they move only the mean.
  learned.unresolved *= real(plan.measure.corrected) / plan.chance;
  if (plan.aim && least > 0) least = size_after_pilots(plan, learned.evaluations);
  const Count most =
      open_ended(o)
          ? std::max({least,
                      (o.max_n - std::min(o.max_n, learned.evaluations)) / ladder.replicates(),
                      Count{1}})
          : least;

  auto sample = std::make_unique<TailSample>(plan, learned);
  VectorEstimate result;
  Count size = 0;
  Count spent = learned.evaluations;
  bool met = false;
  while (!met) {
    const bool in_one_go = !open_ended(o) && !ladder.traits().extensible;
    const Count next = in_one_go      ? least
                       : size < least ? ladder.towards(size, least)
                                      : ladder.next(size, most);
    if (next <= size) break;
    if (ladder.reusable(size) == 0) sample = std::make_unique<TailSample>(plan, learned);
    try {
      sample->extend(ladder.reusable(size), next, clock);
    } catch (const OutOfTime&) {
      break;
    }
    spent += (next - ladder.reusable(size)) * ladder.replicates();
    const Vector earlier_errors = result.standard_error;
    result = sample->read(next);
    result.standard_error *= allowance_for_stopping(o, result.degrees_of_freedom);
    met = next >= least && (has_tolerance(o) ? size > 0 && !result.has_diagnostic("rare_event") &&
                                                   within_tolerance(o, result, earlier_errors,
                                                                    real(next) / real(size))
                                             : !open_ended(o));
    size = next;
    clock.limit = o.time_limit;  // the first stage is always finished
    if (o.progress) {
      o.progress({spent, std::max(spent, learned.evaluations + least * ladder.replicates()),
                  clock.seconds()});
    }
  }
  require(size > 0, "max_n = ", o.max_n,
          " is less than the smallest balanced design of this sampler");
  result.n = spent;
  result.seed = plan.simulation.seed;
  if (plan.aim) describe(learned, plan.simulation.problem.domain, result);
  if (!met && (has_tolerance(o) || !open_ended(o))) {
    stop_short(clock.seconds() > o.time_limit ? "time_limit" : "max_n",
               has_tolerance(o) ? "tolerance" : "n", result);
  }
  return result;
}

}  // namespace lowvar::detail
