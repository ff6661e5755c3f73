// The pilot rounds so far, as a weighted sample of the target density. The weights are tempered
// while their effective sample size is too small for a fit.
#pragma once

#include "lowvar/adaptation/fitting/density_model.hpp"
#include "lowvar/adaptation/pilots/objective.hpp"

namespace lowvar::detail {

class PilotSample {
 public:
  PilotSample(Objective& objective, Index dim) : objective_(objective), dim_(dim) {}

  /// Whether any point has had positive weight.
  bool found() const { return data_.size() > 0; }
  /// Whether the objective has passed its intermediate levels.
  bool at_final_target() const { return at_final_target_; }
  /// Whether too few points of the last round had positive weight.
  bool few_hits() const { return few_hits_; }
  /// Whether the estimate of the mass has stopped changing, though tempering is still needed.
  bool stalled() const { return stalled_ && untempered_ == 0; }
  /// The number of consecutive rounds at the final target that needed no tempering.
  Index untempered() const { return untempered_; }

  const WeightedPoints& data() const { return data_; }
  /// See DensityModel::fit_axis_maps.
  const Vector& log_volumes() const { return log_volumes_; }
  const PerformanceSample& performance_sample() const { return performance_; }
  const std::vector<Round>& validation() const { return validation_; }

  /// The log target density of the normal scores, normalized by the latest estimate of its mass.
  Vector log_density(const Round& round) const {
    return (objective_.log_importance(round.values) +
            Gaussian::spherical(dim_).log_density(round.scores))
               .array() -
           latest_.log_mass;
  }

  /// The better half of each round until tempering first ended.
  const Round& highest_early_points() const { return early_; }

  /// The points of the last round with very large weights.
  Round outliers() const {
    constexpr double outlier_ratio = 8;  // times the mean
    const Round& round = validation_.back();
    Round some;
    append(round, objective_.log_importance(round.values) + round.log_weights,
           latest_.log_mass + std::log(outlier_ratio), some);
    return some;
  }

  /// For when a new mode shows that the pooled rounds missed some mass.
  void clear_pool() {
    pool_.clear();
    untempered_ = 0;
  }

  void add_round(const Round& round) {
    constexpr Index max_validation_rounds = 2;  // one for each model
    if (length(validation_) == max_validation_rounds) validation_.erase(validation_.begin());
    validation_.push_back(round);
    at_final_target_ = objective_.advance(round);
    const Vector log_target = objective_.log_importance(round.values);
    const double hits = real((log_target.array() > -infinity).count());
    few_hits_ = hits < target_ess(round) / 2;
    if (hits == 0) return;
    if (dim_ > max_low_dim) {
      const Vector values = objective_.performance(round.values);
      const Indices rows = rows_where(values.array().isFinite());
      performance_ = {round.scores(rows, Eigen::indexing::all), values(rows)};
    } else if (!tempering_ended_) {
      append(round, log_target, std::max(order_statistic(log_target, 0.5), log_zero), early_);
    }
    const Summary summary(log_target + round.log_weights);
    check_progress(summary);
    const double wanted = target_ess(round);
    constexpr double poolable = 0.2;  // of the effective size that is wanted of all the data
    const bool usable = at_final_target_ && summary.count >= poolable * wanted;
    if (usable) pool(round);
    untempered_ = usable && effective_count(data_.weights) >= wanted ? untempered_ + 1 : 0;
    tempering_ended_ = tempering_ended_ || untempered_ > 0;
    if (untempered_ > 0) return;
    constexpr double max_hit_fraction = 0.6;  // caps the effective size if there are few hits
    data_ = {round.scores, tempered_weights(log_target, round.log_weights,
                                            std::min(wanted, max_hit_fraction * hits))};
    log_volumes_ = {};
  }

 private:
  struct Summary {
    double log_mass = -infinity;
    double count = 1;

    Summary() = default;
    explicit Summary(const Vector& log_weights)
        : log_mass(log_sum_exp(log_weights) - std::log(real(log_weights.size()))),
          count(effective_count(normalized_weights(log_weights))) {}
  };

  /// Appends the points whose key is at least `least`.
  static void append(const Round& round, const Vector& keys, double least, Round& all) {
    const Indices rows = rows_where(keys.array() >= least);
    const auto extend = [&](const Matrix& from, Matrix& to) {
      to.conservativeResize(to.rows() + length(rows), from.cols());
      to.bottomRows(length(rows)) = from(rows, Eigen::indexing::all);
    };
    extend(round.scores, all.scores);
    extend(round.values, all.values);
  }

  /// The effective sample size that tempering aims at. A larger one preserves more modes; a smaller
  /// one takes longer steps, as high dimensions need.
  double target_ess(const Round& round) const {
    constexpr double fewest = 30;
    const double size = real(round.size());
    const double dim = real(dim_);
    const double usual =
        std::max(size * std::clamp(1 / dim, 0.05, 0.25), std::min(size / 4, 4 * dim + 20));
    return std::max(usual * ess_factor_, std::min(usual, std::max(fewest, dim)));
  }

  /// Lowers the required effective size when the search stalls: if the weights cannot be equalized,
  /// further tempering only blurs the target.
  void check_progress(const Summary& now) {
    constexpr double reduction = 0.75;
    constexpr double min_ess_factor = 0.3;
    constexpr double significant = 3;  // standard errors
    if (!at_final_target_) return;
    const bool more =
        now.log_mass > latest_.log_mass + 0.1 + significant / std::sqrt(latest_.count);
    if (more) pool_.clear();  // the earlier rounds missed some mass
    stalled_ = std::abs(now.log_mass - latest_.log_mass) < 2 && !power_rose_ && untempered_ == 0;
    if (stalled_) ess_factor_ = std::max(ess_factor_ * reduction, min_ess_factor);
    latest_ = now;
  }

  /// Tempers the importance function by the largest power that leaves the effective size `wanted`.
  /// If that power would not exceed the previous one, tempers the whole weights instead.
  Vector tempered_weights(const Vector& log_target, const Vector& log_weights, double wanted) {
    constexpr double step = 0.8;
    const double lowest = std::max(power_ / step, 1e-12);
    const bool varies = log_target.maxCoeff() >
                        log_target.array().isFinite().select(log_target, infinity).minCoeff();
    power_rose_ = false;
    double power = 1;
    while (varies && power >= lowest) {
      Vector weights = normalized_weights(power * log_target + log_weights);
      if (effective_count(weights) >= wanted) {
        power_ = power;
        power_rose_ = true;
        return weights;
      }
      power *= power < 100 * lowest ? step : step * step;
    }
    const Vector logs = log_target + log_weights;
    return normalized_weights(tempering_power(logs, wanted) * logs);
  }

  /// Pools the recent rounds in proportion to their effective sizes.
  void pool(const Round& round) {
    const Index max_pooled = latest_.count > real(round.size()) / 4 ? 4 : 6;
    if (length(pool_) >= max_pooled) pool_.erase(pool_.begin(), pool_.end() - (max_pooled - 1));
    pool_.push_back(round);
    Index rows = 0;
    for (const Round& each : pool_) rows += each.size();
    data_ = {Matrix(rows, dim_), Vector::Zero(rows)};
    log_volumes_.setConstant(rows, -infinity);
    rows = 0;
    for (const Round& each : pool_) {
      const Index first = std::exchange(rows, rows + each.size());
      data_.points.middleRows(first, each.size()) = each.scores;
      const Vector logs = objective_.log_importance(each.values) + each.log_weights;
      if (logs.maxCoeff() == -infinity) continue;  // the level has risen above all its points
      const Vector weights = normalized_weights(logs);
      const double count = effective_count(weights);
      data_.weights.segment(first, each.size()) = count * weights;
      log_volumes_.segment(first, each.size()) =
          (each.log_weights - Gaussian::spherical(dim_).log_density(each.scores)).array() +
          (std::log(count) - log_sum_exp(logs));
    }
    data_.weights /= data_.weights.sum();
  }

  Objective& objective_;
  Index dim_;
  WeightedPoints data_;
  Vector log_volumes_;
  PerformanceSample performance_;
  Round early_;
  std::vector<Round> pool_, validation_;
  Summary latest_;
  Index untempered_ = 0;
  double ess_factor_ = 1;  // the fraction of the usual effective size that is required
  double power_ = 0;
  bool tempering_ended_ = false;
  bool power_rose_ = false;
  bool at_final_target_ = false;
  bool few_hits_ = false;
  bool stalled_ = false;
};

}  // namespace lowvar::detail
