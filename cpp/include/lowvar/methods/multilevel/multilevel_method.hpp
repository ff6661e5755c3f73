// Giles and Waterhouse's (2009) rule: add a level while the bias is in the way, and otherwise
// double the one that has the most variance for its cost.
#pragma once

#include "lowvar/core/special/student.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/engine/loop/stages.hpp"
#include "lowvar/engine/run.hpp"
#include "lowvar/error/finer_levels.hpp"
#include "lowvar/methods/multilevel/hierarchy.hpp"

namespace lowvar::detail {

/// One term of the sum.
class Level {
 public:
  Level(Plan plan, Index number, double cost) : plan_(std::move(plan)), cost_(cost) {
    state_.refinement = number;
  }

  const Schedule& schedule() const { return plan_.schedule; }
  Count size() const { return state_.size; }
  double cost() const { return cost_; }
  /// Of each output's values.
  const Vector& ranges() const { return ranges_; }

  /// `spent` counts the evaluations of all the levels.
  void grow(Count size, Count& spent, const Monitor& monitor) {
    const Count before = state_.spent + state_.size * schedule().replicates();
    const double growth = real(size) / real(state_.size);
    plan_.simulation.problem.evaluations.before = spent - before;
    state_ = advance(plan_, state_, size, monitor);
    spent += state_.spent + size * schedule().replicates() - before;
    now_ = Estimator().estimate(plan_, state_);
    ranges_.resize(now_.estimate.size());
    for (Index k = 0; k < ranges_.size(); ++k) {
      const Extremes& extremes = state_.accumulators.extremes[k];
      ranges_[k] = extremes.high.largest() + extremes.low.largest();
      now_.findings += check_rare_event(extremes, real(now_.estimate.n)).about(k);
    }
    // A level whose error is small by chance would be left alone, so none may fall too fast.
    constexpr double fastest_rate = 0.7;
    ErrorBudget budget = budget_of(now_.estimate);
    Vector& errors = budget[ErrorSource::sampling].size;
    const Vector earlier = std::exchange(measured_errors_, errors);
    if (earlier.size() > 0) {
      errors = (errors.array() > 0)
                   .select(errors.cwiseMax(std::pow(growth, -fastest_rate) * earlier), 0);
    }
    set_budget(std::move(budget), now_.estimate);
  }

  /// Where a level is seldom other than 0, as for a digital payoff, its points may have missed a
  /// place or two where it is. `widest` holds the largest range of any level.
  Analysis estimate(const Vector& widest) const {
    constexpr double missed = 1.5;  // points
    Analysis own = now_;
    Vector unseen = Vector::Zero(widest.size());
    for (const Finding& finding : now_.findings.list) {
      const Index k = finding.output.value_or(0);
      const bool exact = ranges_[k] == 0 && own.estimate.value[k] != 0;
      if (!exact) {
        unseen[k] = missed * (ranges_[k] > 0 ? ranges_[k] : widest[k]) / real(own.estimate.n);
      }
    }
    add_error(ErrorSource::unseen_mass, {unseen}, own.estimate);
    own.findings = now_.findings.where([&](const Finding& finding) {
      return finding.cause.code != Code::no_variation || widest[*finding.output] == 0;
    });
    return own;
  }

  Findings check_tails() const {
    return check_extremes(state_.accumulators.extremes, real(now_.estimate.n), now_.estimate);
  }

 private:
  Plan plan_;
  double cost_;
  RunState state_;
  StageEstimate now_;  // without controls, its findings are of rare events and of equal values
  Vector measured_errors_, ranges_;
};

class MultilevelMethod : public Method {
 public:
  explicit MultilevelMethod(const Hierarchy& hierarchy)
      : hierarchy_(hierarchy), options_(hierarchy.options) {}

  void draw_first_stage(const Monitor& monitor) override {
    while (length(levels_) <= std::min<Index>(options_.max_level, 2)) {
      add_level(hierarchy_.domain_at(length(levels_)), monitor);
    }
  }

  /// Doubles the level with the most variance for its cost, in the output furthest from its
  /// tolerance.
  std::optional<Stop> draw_next_stage(const StageEstimate& now, const Monitor& monitor) override {
    const double rtol = has_tolerance(options_) ? options_.rtol : 1;
    const Eigen::ArrayXd allowed = (rtol * now.estimate.value.array().abs()).max(options_.atol);
    Index output = 0;
    (now.estimate.standard_error.array() / allowed.max(1e-300)).maxCoeff(&output);
    Vector gains(length(levels_));
    for (Index l = 0; l < gains.size(); ++l) {
      gains[l] = now.parts[l].standard_error[output] /
                 std::sqrt(levels_[l].cost() * real(levels_[l].size()));
    }
    Level& level = levels_[std::max_element(gains.begin(), gains.end()) - gains.begin()];
    const Schedule& schedule = level.schedule();
    const Count next = schedule.next(level.size(), max_points);
    if (next <= level.size()) return stop::sampler_size;
    if (!affords((next - schedule.reusable(level.size())) * schedule.replicates())) {
      return stop::max_n;
    }
    level.grow(next, spent_, monitor);
    return {};
  }

  std::optional<Stop> refine(const Monitor& monitor) override {
    if (length(levels_) > options_.max_level) return stop::max_level;
    if (!affords(first_size * options_.replicates)) return stop::max_n;
    const Domain domain = hierarchy_.domain_at(length(levels_));
    if (!runs_without_error([&] { impl(options_.sampler)->traits(domain.dim()); })) {
      return stop::sampler_dimensions;
    }
    add_level(domain, monitor);
    return {};
  }

  /// The levels are independent, so each term of their budgets adds in quadrature.
  StageEstimate estimate() override {
    StageEstimate now;
    VectorEstimate& total = now.estimate;
    for (const Analysis& level : level_estimates()) now.parts.push_back(level.estimate);
    total = now.parts[0];
    Matrix means(length(levels_), total.size());
    Matrix errors(length(levels_), total.size());
    for (Index l = 0; l < means.rows(); ++l) {
      means.row(l) = now.parts[l].value;
      errors.row(l) = now.parts[l].standard_error;
      if (l == 0) continue;
      total.value += now.parts[l].value;
      for (const auto& [source, term] : budget_of(now.parts[l])) add_error(source, term, total);
    }
    total.n = spent_;
    total.degrees_of_freedom = infinity;
    Vector biases(total.size());
    for (Index k = 0; k < total.size(); ++k) {
      VarianceSum noise;
      for (Index l = 0; l < means.rows(); ++l) {
        noise.add(errors(l, k), now.parts[l].degrees_of_freedom);
      }
      total.degrees_of_freedom = std::min(total.degrees_of_freedom, noise.degrees());
      const Remainder rest(means.col(k), errors.col(k));
      biases[k] = rest.bias();
      if (rest.hardly_shrinks()) {
        now.findings += Findings(cause::slow_levels, {listed(means.col(k).tail(2))}).about(k);
      }
    }
    // A bias calls for another level only once the noise is not much larger.
    constexpr double of_noise = 0.75;
    now.bias = (biases.array().abs() > of_noise * total.standard_error.array())
                   .select(biases.cwiseAbs(), 0);
    add_error(ErrorSource::finer_levels, ErrorTerm::of_bias(biases), total);
    now.has_least_size = spent_ >= least_n();
    return now;
  }

  /// Only a level that makes much of the error passes on its findings. So does the first if its
  /// tail is heavy, for then its error says little.
  Findings diagnose(const StageEstimate& now) const override {
    constexpr double much = 0.5;
    Findings found = now.findings;
    const std::vector<Analysis> levels = checked_levels();
    for (Index l = 0; l < length(levels); ++l) {
      const auto matters = [&](const Finding& finding) {
        const Index k = *finding.output;
        return (l == 0 && finding.cause.code == Code::heavy_tail) ||
               levels[l].estimate.standard_error[k] >= much * now.estimate.standard_error[k];
      };
      found += levels[l].findings.where(matters).at(text("at level ", l));
    }
    return found;
  }

  std::vector<Analysis> checked_levels() const {
    std::vector<Analysis> all = level_estimates();
    for (Index l = 0; l < length(all); ++l) all[l].findings += levels_[l].check_tails();
    return all;
  }

 private:
  static constexpr Count first_size = 32;  // fewer would say too little of a level's variance

  Count least_n() const {
    return options_.n > 0 || in_stages(options_) ? options_.n : Schedule::default_n;
  }
  bool affords(Count more) const { return spent_ < least_n() || spent_ + more <= options_.max_n; }

  void add_level(const Domain& domain, const Monitor& monitor) {
    const Index l = length(levels_);
    Level level(hierarchy_.plan(l, domain), l,
                hierarchy_.cost(l, domain.dim(), l > 0 ? levels_.back().cost() : 0));
    level.grow(level.schedule().size_for(first_size * options_.replicates, options_.max_n), spent_,
               monitor);
    const Index outputs = (l > 0 ? levels_[0] : level).ranges().size();
    require(level.ranges().size() == outputs, "level ", l, " has ", level.ranges().size(),
            " outputs, but level 0 has ", outputs);
    levels_.push_back(std::move(level));
  }

  std::vector<Analysis> level_estimates() const {
    Vector widest = levels_[0].ranges();
    for (const Level& level : levels_) widest = widest.cwiseMax(level.ranges());
    std::vector<Analysis> all;
    all.reserve(levels_.size());
    for (const Level& level : levels_) all.push_back(level.estimate(widest));
    return all;
  }

  const Hierarchy& hierarchy_;
  const MultilevelOptions& options_;
  std::vector<Level> levels_;
  Count spent_ = 0;
};

}  // namespace lowvar::detail
