#pragma once

#include "lowvar/engine/run.hpp"
#include "lowvar/engine/stopping.hpp"
#include "lowvar/methods/multilevel/level_run.hpp"
#include "lowvar/methods/multilevel/level_sum.hpp"

namespace lowvar::detail {

class LevelRun {
 public:
  explicit LevelRun(const Hierarchy& hierarchy)
      : hierarchy_(hierarchy), options_(hierarchy.options) {}

  /// The sum, and then each level.
  std::vector<VectorEstimate> finish() {
    while (length(levels_) <= std::min<Index>(options_.max_level, 2)) {
      add_level(hierarchy_.domain_at(length(levels_)));
    }
    clock_.limit = options_.time_limit;  // those are always finished
    const char* obstacle = nullptr;
    try {
      obstacle = climb();
    } catch (const OutOfTime&) {
      obstacle = "time_limit";
    }
    for (Level& level : levels_) diagnose_tails(level.state.ledger, level.measured.estimate);
    const std::vector<Conclusion> terms = conclusions();
    std::vector<VectorEstimate> all{LevelSum(terms).total().estimate};
    all[0].n = spent_;
    all[0].seed = options_.seed;
    if (obstacle != nullptr && (has_tolerance(options_) || least_n() > 0)) {
      stop_short(obstacle, has_tolerance(options_) ? "tolerance" : "n", all[0]);
    }
    for (const Conclusion& level : terms) all.push_back(level.estimate);
    return all;
  }

 private:
  static constexpr Count first_size = 32;  // fewer would say too little of a level's variance

  struct Level {
    Plan plan;
    RunState state;
    double cost;
    Conclusion measured = {};
    Vector errors = {};  // as the replicates gave them
    Vector ranges = {};  // of each output's values
  };

  Count least_n() const {
    return options_.n > 0 || in_stages(options_) ? options_.n : Ladder::default_n;
  }
  bool affords(Count more) const { return spent_ < least_n() || spent_ + more <= options_.max_n; }

  bool met(const VectorEstimate& result) const {
    if (spent_ < least_n()) return false;
    if (!has_tolerance(options_)) return least_n() > 0;
    return !rests_on_little(result) && within_tolerance(options_, result);
  }

  /// Returns the limit that stopped it, if one did.
  const char* climb() {
    for (const char* no_finer = nullptr;;) {
      const LevelSum sum(conclusions());
      const Conclusion& now = sum.total();
      if (met(now.estimate)) return nullptr;
      if (no_finer == nullptr && calls_for_refinement(options_, now)) {
        no_finer = refine();
        continue;
      }
      if (spent_ >= least_n() && at_floor(options_, now.estimate, now.biases)) return no_finer;
      if (spent_ >= least_n() && at_floor(options_, now.estimate, now.least_errors)) {
        return "the rounding of values in low precision (return float64, or loosen the tolerance)";
      }
      const Index l = most_rewarding(sum.errors(neediest(now.estimate)));
      const Ladder& ladder = levels_[l].plan.ladder;
      const Count size = levels_[l].state.size;
      const Count next = ladder.next(size, max_points);
      if (next <= size) return "the limit of the sampler (raise replicates)";
      if (!affords((next - ladder.reusable(size)) * ladder.replicates())) return "max_n";
      extend(levels_[l], next);
    }
  }

  /// Adds a level, or returns the limit that forbids it.
  const char* refine() {
    if (length(levels_) > options_.max_level) return "max_level";
    if (!affords(first_size * options_.replicates)) return "max_n";
    const Domain domain = hierarchy_.domain_at(length(levels_));
    try {
      impl(options_.sampler)->traits(domain.dim());
    } catch (const std::invalid_argument&) {
      return "the most dimensions that the sampler has";
    }
    add_level(domain);
    return nullptr;
  }

  void add_level(const Domain& domain) {
    const Index l = length(levels_);
    Level level{hierarchy_.plan(l, domain),
                {},
                hierarchy_.cost(l, domain.dim(), l > 0 ? levels_.back().cost : 0)};
    level.state.refinement = l;
    const Ladder& ladder = level.plan.ladder;
    extend(level, ladder.size_for(first_size * ladder.replicates(), options_.max_n));
    levels_.push_back(std::move(level));
  }

  void extend(Level& level, Count size) {
    const Ladder& ladder = level.plan.ladder;
    const Count more = (size - ladder.reusable(level.state.size)) * ladder.replicates();
    const double growth = real(size) / real(level.state.size);
    level.state = advance(level.plan, level.state, size, clock_);
    spent_ += more;
    if (options_.progress) {
      options_.progress({spent_, std::max(spent_, least_n()), clock_.seconds()});
    }
    Conclusion own = conclusion_at(level.plan, level.state);
    VectorEstimate& result = own.estimate;
    const Index outputs = levels_.empty() ? result.size() : levels_[0].ranges.size();
    require(result.size() == outputs, "level ", level.state.refinement, " has ", result.size(),
            " outputs, but level 0 has ", outputs);
    level.ranges.resize(outputs);
    for (Index k = 0; k < outputs; ++k) {
      const Extremes& extremes = level.state.ledger.extremes[k];
      level.ranges[k] = extremes.high.largest() + extremes.low.largest();
      Provenance rare;
      warn_of_rare_event(extremes, real(result.n), rare, values_of(k, outputs));
      attribute(rare, k, result);
    }
    distrust_luck(std::exchange(level.errors, result.standard_error), growth, own);
    level.measured = std::move(own);
  }

  /// A level whose error is small by chance would be left alone, so none may fall too fast.
  static void distrust_luck(const Vector& earlier, double growth, Conclusion& own) {
    constexpr double fair_rate = 0.7;
    for (Index k = 0; k < earlier.size(); ++k) {
      const double error = own.estimate.standard_error[k];
      if (error > 0) {
        own.error_rows.col(k) *= std::max(1.0, std::pow(growth, -fair_rate) * earlier[k] / error);
      }
    }
  }

  std::vector<Conclusion> conclusions() const {
    Vector widest = levels_[0].ranges;
    for (const Level& level : levels_) widest = widest.cwiseMax(level.ranges);
    std::vector<Conclusion> all;
    all.reserve(levels_.size());
    for (const Level& level : levels_) all.push_back(with_unmet_values(level, widest));
    return all;
  }

  /// Where a level is seldom other than 0, as for a digital payoff, its points may have missed a
  /// place or two where it is. One that is constant, and not 0, is taken to be exact.
  static Conclusion with_unmet_values(const Level& level, const Vector& widest) {
    constexpr double missed = 1.5;  // points
    Conclusion own = level.measured;
    VectorEstimate& result = own.estimate;
    for (Index k = 0; k < result.size(); ++k) {
      const Estimate one = result[k];
      const bool flat = one.has_diagnostic("no_variation");
      if (widest[k] == 0 || !(flat || one.has_diagnostic("rare_event"))) continue;
      if (flat) excuse(k, result);
      if (level.ranges[k] == 0 && one.value != 0) continue;
      own.error_rows.conservativeResizeLike(Matrix::Zero(own.error_rows.rows() + 1, result.size()));
      own.error_rows(own.error_rows.rows() - 1, k) =
          missed * (level.ranges[k] > 0 ? level.ranges[k] : widest[k]) / real(result.n);
    }
    set_error_rows(result, own.error_rows);
    return own;
  }

  /// The output that is furthest from the tolerance.
  Index neediest(const VectorEstimate& result) const {
    const double rtol = has_tolerance(options_) ? options_.rtol : 1;
    const Eigen::ArrayXd allowed = (rtol * result.value.array().abs()).max(options_.atol);
    Index output = 0;
    (result.standard_error.array() / allowed.max(1e-300)).maxCoeff(&output);
    return output;
  }

  Index most_rewarding(Vector errors) const {
    for (Index l = 0; l < errors.size(); ++l) {
      errors[l] /= std::sqrt(levels_[l].cost * real(levels_[l].state.size));
    }
    Index best = 0;
    errors.maxCoeff(&best);
    return best;
  }

  const Hierarchy& hierarchy_;
  const MultilevelOptions& options_;
  Deadline clock_;
  std::vector<Level> levels_;
  Count spent_ = 0;
};

LOWVAR_INLINE std::vector<VectorEstimate> run(const Hierarchy& hierarchy) {
  return LevelRun(hierarchy).finish();
}

}  // namespace lowvar::detail
