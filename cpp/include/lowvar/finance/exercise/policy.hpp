// The exercise policy: a continuation value for each date, by backward induction on separate paths.
#pragma once

#include "lowvar/finance/exercise/aim.hpp"
#include "lowvar/finance/exercise/continuation.hpp"
#include "lowvar/finance/exercise/period.hpp"
#include "lowvar/formulas/stages.hpp"
#include "lowvar/platform/parallel.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

class ExercisePolicy {
 public:
  static constexpr Index max_refinement = 3;  // each level costs about six times the last

  struct Date {
    double time, discount;
    Symbol amount;  // this and the features are formulas in the book's fixings
    Features features;
    Period period;                                  // from the previous date to this one
    std::optional<Continuation> continuation = {};  // the last date has none
  };

  /// The exercise value and the estimated continuation value, discounted to today.
  struct Choice {
    Symbol exercise_value, continuation_value;

    Symbol value() const { return max(exercise_value, continuation_value); }
    Symbol exercises() const { return exercise_value > continuation_value; }
  };

  /// Each level of `coarsening` removes knots from the basis.
  ExercisePolicy(const std::vector<ExerciseDate>& exercise_dates, Setting& setting, int threads,
                 Index coarsening = 0)
      : refinement_(std::max<Index>(setting.request.refinement, 0)),
        detail_(refinement_ - coarsening),
        threads_(threads) {
    require(refinement_ <= max_refinement, "the exercise policy cannot be refined further");
    const ExerciseAim aim(exercise_dates, setting);
    findings_ = aim.findings;
    aimed_ = aim.drifts.size() > 0;
    FeatureSearch search(exercise_dates, setting);
    for (const ExerciseDate& exercise : exercise_dates) {
      const double start = dates_.empty() ? 0 : dates_.back().time;
      dates_.push_back(
          {exercise.time, std::exp(-integral(setting.dynamics->rate, 0, exercise.time)),
           exercise.amount, search(exercise),
           Period(setting.dynamics->noises, aim.drifts, start, exercise.time, refinement_)});
    }
    fit(stages_on(*setting.dynamics, setting), setting);
  }

  /// A policy with different errors: the default basis in place of the user's, or a coarser one.
  static ExercisePolicy alternative(std::vector<ExerciseDate> exercise_dates, Setting& setting,
                                    int threads) {
    const Index coarsening = exercise_dates[0].regressors.empty() ? 1 : 0;
    for (ExerciseDate& exercise : exercise_dates) exercise.regressors.clear();
    return {exercise_dates, setting, threads, coarsening};
  }

  const std::vector<Date>& dates() const { return dates_; }
  const Findings& findings() const { return findings_; }

  /// One stage for each date, whose outputs are the exercise value and the features.
  std::vector<Stage> stages_on(const Dynamics& dynamics, const Setting& setting) const {
    Symbols all;
    for (const Date& date : dates_) {
      all.push_back(date.amount);
      all.insert(all.end(), date.features.values.begin(), date.features.values.end());
    }
    const Symbols images = Graph(all).with_inputs([&](Index slot) {
      return setting.from_column(slot, dynamics.record[setting.column(slot)]);
    });
    // Making each column an output at its own time keeps its operations out of later stages.
    std::vector<Symbols> outputs;
    auto next = images.begin();
    for (const Date& date : dates_) {
      outputs.emplace_back(next, next + 1 + length(date.features.values));
      next += length(outputs.back());
    }
    setting.for_each_column([&](Index column, double time) {
      const auto date = std::find_if(dates_.begin(), dates_.end(),
                                     [&](const Date& d) { return time <= d.time + same_time; });
      if (date != dates_.end()) outputs[date - dates_.begin()].push_back(dynamics.record[column]);
    });
    std::vector<Stage> stages = StageSplitter(outputs, [this](Index k, Index slot) {
                                  return dates_[k].period.place_of(slot);
                                }).stages();
    for (Index k = 0; k < length(stages); ++k) {
      stages[k].outputs.resize(1 + dates_[k].features.values.size());
    }
    return stages;
  }

  Choice choice(Index k, const Symbol& amount, const Symbols& features) const {
    const Date& date = dates_[k];
    return {date.discount * amount, date.continuation ? (*date.continuation)(amount, features) : 0};
  }
  Choice choice(Index k, const Stage& stage) const {
    return choice(k, stage.outputs[0], {stage.outputs.begin() + 1, stage.outputs.end()});
  }

  /// The cash flows to a holder who follows the policy.
  std::vector<Payment> payments() const {
    std::vector<Payment> all;
    Symbol alive = 1;
    for (Index k = 0; k < length(dates_); ++k) {
      const Date& date = dates_[k];
      if (!date.continuation) {
        all.push_back({date.time, alive * max(date.amount, 0)});
        continue;
      }
      const Symbol exercises = choice(k, date.amount, date.features.values).exercises();
      all.push_back({date.time, alive * exercises * date.amount});
      alive &= !exercises;
    }
    return all;
  }

 private:
  /// The regression target is the inner mean of the next date's value, plus the residuals of the
  /// later fits up to exercise. That is the cash flow of Longstaff and Schwartz (2001), with most
  /// of its noise removed. The training paths are slightly overdispersed, to cover the tails.
  /// If they drift, the residuals are weighted by each period's likelihood ratio.
  void fit(const std::vector<Stage>& stages, const Setting& setting) {
    constexpr double spread = 1.1;
    const Index dim = setting.dynamics->dim();
    const Index features = length(dates_[dates_.size() / 2].features.values);
    const Index n = Index{features <= 1 ? 2048 : features <= 2 ? 4096 : 8192} << refinement_;
    require_memory(3 * real(n) * real(dim), "use fewer exercise dates");
    Matrix paths = cube_points(Sobol(), replicate_key(0, pilot_replicate + 3), n, dim, threads_);
    const Matrix uniforms =
        cube_points(IID(), replicate_key(0, pilot_replicate + 4), n, dim, threads_);
    const CubeMap domain = setting.plain_draws.map();
    for_each_tile(n, [&](Index first, Index count) { domain(paths.middleRows(first, count)); });
    paths *= spread;
    std::vector<Matrix> ends;          // for each stage: its outputs, then the state it carries out
    Matrix ratios(n, length(stages));  // the likelihood ratio of each period
    const auto inputs = [&](Index k, Index first, Index count) {
      Matrix all(count, stages[k].carried_in + dates_[k].period.dim());
      if (k > 0) {
        all.leftCols(stages[k].carried_in) =
            ends[k - 1].middleRows(first, count).rightCols(stages[k].carried_in);
      }
      dates_[k].period.cut(paths.middleRows(first, count), all.rightCols(dates_[k].period.dim()));
      return all;
    };
    for (Index k = 0; k < length(stages); ++k) {
      Symbols outputs = stages[k].outputs;
      outputs.insert(outputs.end(), stages[k].carried_out.begin(), stages[k].carried_out.end());
      const Tape tape(outputs, {});
      ends.emplace_back(n, tape.outputs());
      for_each_tile(n, [&](Index first, Index count) {
        const Matrix some = inputs(k, first, count);
        const Period& period = dates_[k].period;
        tape.evaluate(some, ends[k].middleRows(first, count));
        ratios.col(k).segment(first, count) =
            period.likelihood_ratios(some.rightCols(period.dim()));
      });
      require_finite_at(ends[k], k);
    }
    Vector targets = Vector::Zero(n);
    for (Index k = length(stages) - 1; k > 0; --k) {
      const Choice own = choice(k, stages[k]);
      const Tape value({own.value()}, {});
      const Tape outer({!own.exercises(), own.continuation_value}, {});
      for_each_tile(n, [&](Index first, Index count) {
        Matrix some = inputs(k, first, count);
        const Matrix then = outer(some);
        auto part = targets.segment(first, count);
        part = then.col(0)
                   .cwiseProduct(ratios.col(k).segment(first, count))
                   .cwiseProduct(part - then.col(1)) +
               dates_[k].period.mean(value, some, uniforms.middleRows(first, count));
      });
      require_finite_at(targets, k);
      const Vector log_scales =
          aimed_ ? Vector(-ratios.leftCols(k).array().log().rowwise().sum()) : Vector();
      dates_[k - 1].continuation.emplace(dates_[k - 1].features,
                                         ends[k - 1].leftCols(length(stages[k - 1].outputs)),
                                         targets, log_scales, detail_);
    }
  }

  void for_each_tile(Index rows, const std::function<void(Index first, Index count)>& task) const {
    parallel_for(rows / tile_rows, threads_, [&](Index k, int) { task(k * tile_rows, tile_rows); });
  }

  void require_finite_at(const ConstMatrixRef& values, Index k) const {
    require(values.allFinite(), "the payoff or the basis at ", dates_[k].time,
            " is not finite at some prices; guard a log, a root or a division with where");
  }

  std::vector<Date> dates_;
  Index refinement_, detail_;
  int threads_;
  bool aimed_ = false;
  Findings findings_;
};

}  // namespace lowvar::detail
