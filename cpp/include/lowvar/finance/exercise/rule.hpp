// When to exercise: a value of waiting for each date, fitted backwards on paths of its own.
#pragma once

#include "lowvar/finance/exercise/continuation.hpp"
#include "lowvar/finance/exercise/period.hpp"
#include "lowvar/formulas/stages.hpp"
#include "lowvar/platform/parallel.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

class ExerciseRule {
 public:
  static constexpr Index most_refinement = 3;  // each level costs about six times the last

  struct Date {
    double time, discount;
    Symbol amount;  // in the book's symbols, as the features are
    Features features;
    Period period;                             // that ends here
    std::optional<Continuation> waiting = {};  // the last date has none
  };

  /// What exercise gives, and what waiting is thought to give, in today's money.
  struct Choice {
    Symbol now, later;

    Symbol value() const { return max(now, later); }
    Symbol exercises() const { return now > later; }
  };

  /// Each level of `coarsening` takes knots from the basis.
  ExerciseRule(const std::vector<Offer>& offers, Setting& setting, int threads,
               Index coarsening = 0)
      : refinement_(std::max<Index>(setting.asked.refinement, 0)),
        detail_(refinement_ - coarsening),
        threads_(threads) {
    require(refinement_ <= most_refinement, "the exercise rule cannot be refined further");
    FeatureSearch search(offers, setting);
    for (const Offer& offer : offers) {
      const double start = dates_.empty() ? 0 : dates_.back().time;
      dates_.push_back({offer.time, std::exp(-integral(setting.dynamics->rate, 0, offer.time)),
                        offer.amount, search(offer),
                        Period(setting.dynamics->noises, start, offer.time, refinement_)});
    }
    fit(stages_on(*setting.dynamics, setting), setting);
  }

  /// Another rule, which errs otherwise: ours in the place of the user's, or a cruder one.
  static ExerciseRule rival(std::vector<Offer> offers, Setting& setting, int threads) {
    const Index coarsening = offers[0].regressors.empty() ? 1 : 0;
    for (Offer& offer : offers) offer.regressors.clear();
    return {offers, setting, threads, coarsening};
  }

  const std::vector<Date>& dates() const { return dates_; }

  /// The outputs of a stage are its date's amount and features.
  std::vector<Stage> stages_on(const Dynamics& dynamics, const Setting& setting) const {
    Symbols all;
    for (const Date& date : dates_) {
      all.push_back(date.amount);
      all.insert(all.end(), date.features.values.begin(), date.features.values.end());
    }
    const Symbols images = Graph(all).with_inputs([&](Index slot) {
      return setting.from_column(slot, dynamics.record[setting.column(slot)]);
    });
    // Every column is an output of its own time, so that no later stage holds any of that time.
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
    std::vector<Stage> stages = StageCutter(outputs, [this](Index k, Index slot) {
                                  return dates_[k].period.place_of(slot);
                                }).stages();
    for (Index k = 0; k < length(stages); ++k) {
      stages[k].outputs.resize(1 + dates_[k].features.values.size());
    }
    return stages;
  }

  Choice choice(Index k, const Symbol& amount, const Symbols& features) const {
    const Date& date = dates_[k];
    return {date.discount * amount, date.waiting ? (*date.waiting)(amount, features) : 0};
  }
  Choice choice(Index k, const Stage& stage) const {
    return choice(k, stage.outputs[0], {stage.outputs.begin() + 1, stage.outputs.end()});
  }

  /// What a holder who follows the rule is paid.
  std::vector<Payment> payments() const {
    std::vector<Payment> all;
    Symbol alive = 1;
    for (Index k = 0; k < length(dates_); ++k) {
      const Date& date = dates_[k];
      if (!date.waiting) {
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
  /// The target on each date is the inner mean of the next date's value, and what the later fits
  /// miss until the path exercises. That is the cash flow of Longstaff and Schwartz (2001), without
  /// most of its noise. The paths are spread a little wider than those that will be met.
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
    each_stretch(n, [&](Index first, Index count) { domain(paths.middleRows(first, count)); });
    paths *= spread;
    std::vector<Matrix> ends;  // of each stage: its outputs, and then what it hands on
    const auto inputs = [&](Index k, Index first, Index count) {
      Matrix all(count, stages[k].received + dates_[k].period.dim());
      if (k > 0) {
        all.leftCols(stages[k].received) =
            ends[k - 1].middleRows(first, count).rightCols(stages[k].received);
      }
      dates_[k].period.cut(paths.middleRows(first, count), all.rightCols(dates_[k].period.dim()));
      return all;
    };
    for (Index k = 0; k < length(stages); ++k) {
      Symbols outputs = stages[k].outputs;
      outputs.insert(outputs.end(), stages[k].handed_on.begin(), stages[k].handed_on.end());
      const Tape tape(outputs, {});
      ends.emplace_back(n, tape.outputs());
      each_stretch(n, [&](Index first, Index count) {
        tape.evaluate(inputs(k, first, count), ends[k].middleRows(first, count));
      });
      require_sound(ends[k], k);
    }
    Vector targets = Vector::Zero(n);
    for (Index k = length(stages) - 1; k > 0; --k) {
      const Choice own = choice(k, stages[k]);
      const Tape value({own.value()}, {});
      const Tape outer({!own.exercises(), own.later}, {});
      each_stretch(n, [&](Index first, Index count) {
        Matrix some = inputs(k, first, count);
        const Matrix then = outer(some);
        auto part = targets.segment(first, count);
        part = then.col(0).cwiseProduct(part - then.col(1)) +
               dates_[k].period.mean(value, some, uniforms.middleRows(first, count));
      });
      require_sound(targets, k);
      dates_[k - 1].waiting.emplace(dates_[k - 1].features,
                                    ends[k - 1].leftCols(length(stages[k - 1].outputs)), targets,
                                    detail_);
    }
  }

  void each_stretch(Index rows, const std::function<void(Index first, Index count)>& task) const {
    parallel_for(rows / tile_rows, threads_, [&](Index k, int) { task(k * tile_rows, tile_rows); });
  }

  void require_sound(const ConstMatrixRef& values, Index k) const {
    require(values.allFinite(), "the payoff or the basis at ", dates_[k].time,
            " is not finite at some prices; guard a log, a root or a division with where");
  }

  std::vector<Date> dates_;
  Index refinement_, detail_;
  int threads_;
};

}  // namespace lowvar::detail
