// What pilot rounds have shown of the objective's density, as weighted points. While a round's
// weights are too uneven to fit, they are tempered, so that the search climbs by safe steps.
#pragma once

#include "lowvar/adaptation/fitting/density_model.hpp"
#include "lowvar/adaptation/pilots/objective.hpp"

namespace lowvar::detail {

class Evidence {
 public:
  Evidence(Objective& objective, Index dim) : objective_(objective), dim_(dim) {}

  /// Whether any point has had weight.
  bool found() const { return data_.size() > 0; }
  /// Whether the objective has reached its last aim.
  bool aimed() const { return aimed_; }
  /// Whether so few points of the last round had weight that it says little.
  bool scarce() const { return scarce_; }
  /// Whether the last round found no more mass, and yet had uneven weights.
  bool stalled() const { return stalled_ && settled_ == 0; }
  /// For how many rounds in a row the data have stood for that aim itself, untempered.
  Index settled() const { return settled_; }

  const WeightedPoints& data() const { return data_; }
  /// See DensityModel::bend_axes.
  const Vector& log_volumes() const { return log_volumes_; }
  const GradedPoints& graded() const { return graded_; }
  /// The latest rounds, which know most of where the mass is.
  const std::vector<Round>& witnesses() const { return witnesses_; }

  /// The log of the objective's density of normal scores, over the mass that has been found.
  Vector log_density(const Round& round) const {
    return (objective_.log_heights(round.values) +
            Gaussian::spherical(dim_).log_density(round.scores))
               .array() -
           latest_.log_mass;
  }

  /// The higher half of each round until the search first settled.
  const Round& highest_early_points() const { return early_; }

  /// Of the last round, by their weights.
  Round outliers() const {
    constexpr double outstanding = 8;  // times the mean
    const Round& round = witnesses_.back();
    Round some;
    append(round, objective_.log_heights(round.values) + round.log_weights,
           latest_.log_mass + std::log(outstanding), some);
    return some;
  }

  /// For when mass is known to lie where the rounds so far had no points.
  void reopen() {
    pool_.clear();
    settled_ = 0;
  }

  void absorb(const Round& round) {
    constexpr Index most_witnesses = 2;  // one for each model
    if (length(witnesses_) == most_witnesses) witnesses_.erase(witnesses_.begin());
    witnesses_.push_back(round);
    aimed_ = objective_.advance(round);
    const Vector heights = objective_.log_heights(round.values);
    const double hits = real((heights.array() > -infinity).count());
    scarce_ = hits < wanted_count(round) / 2;
    if (hits == 0) return;
    if (!ever_settled_ && dim_ <= few_dimensions) {
      append(round, heights, std::max(order_statistic(heights, 0.5), vanishing), early_);
    }
    grade(round);
    const Summary summary(heights + round.log_weights);
    note_progress(summary);
    const double wanted = wanted_count(round);
    constexpr double poolable = 0.2;  // of the effective size that is wanted of all the data
    const bool usable = aimed_ && summary.count >= poolable * wanted;
    if (usable) pool(round);
    settled_ = usable && effective_count(data_.weights) >= wanted ? settled_ + 1 : 0;
    ever_settled_ = ever_settled_ || settled_ > 0;
    if (settled_ > 0) return;
    constexpr double most_of_hits =
        0.6;  // that the weights of a few points can be asked to count for
    data_ = {round.scores,
             tempered_weights(heights, round.log_weights, std::min(wanted, most_of_hits * hits))};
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

  /// The scores and values of the points whose key is at least `least`.
  static void append(const Round& round, const Vector& keys, double least, Round& all) {
    Indices rows;
    for (Index i = 0; i < keys.size(); ++i) {
      if (keys[i] >= least) rows.push_back(i);
    }
    const auto extend = [&](const Matrix& from, Matrix& to) {
      to.conservativeResize(to.rows() + length(rows), from.cols());
      to.bottomRows(length(rows)) = from(rows, Eigen::indexing::all);
    };
    extend(round.scores, all.scores);
    extend(round.values, all.values);
  }

  /// A larger effective size keeps more peaks; a smaller one takes longer steps, which many
  /// dimensions need.
  double wanted_count(const Round& round) const {
    constexpr double fewest = 30;
    const double size = real(round.size());
    const double dim = real(dim_);
    const double usual =
        std::max(size * std::clamp(1 / dim, 0.05, 0.25), std::min(size / 4, 4 * dim + 20));
    return std::max(usual * demand_, std::min(usual, std::max(fewest, dim)));
  }

  /// Where the weights cannot be made even, tempering would only blur the density, so a search that
  /// has stopped finding mass asks less of them.
  void note_progress(const Summary& now) {
    constexpr double relief = 0.75;
    constexpr double least_demand = 0.3;
    constexpr double clear = 3;  // errors
    if (!aimed_) return;
    const bool more = now.log_mass > latest_.log_mass + 0.1 + clear / std::sqrt(latest_.count);
    if (more) pool_.clear();  // those rounds missed something
    stalled_ = std::abs(now.log_mass - latest_.log_mass) < 2 && !power_rose_ && settled_ == 0;
    if (stalled_) demand_ = std::max(demand_ * relief, least_demand);
    latest_ = now;
  }

  /// The weights for the highest power of the heights that leaves the effective size `wanted`,
  /// which corrects them for the map. If none is above the last such power, a power of the weights.
  Vector tempered_weights(const Vector& heights, const Vector& log_weights, double wanted) {
    constexpr double step = 0.8;
    const double lowest = std::max(height_power_ / step, 1e-12);
    const bool graded =
        heights.maxCoeff() > heights.array().isFinite().select(heights, infinity).minCoeff();
    power_rose_ = false;
    double power = 1;
    while (graded && power >= lowest) {
      Vector weights = normalized_weights(power * heights + log_weights);
      if (effective_count(weights) >= wanted) {
        height_power_ = power;
        power_rose_ = true;
        return weights;
      }
      power *= power < 100 * lowest ? step : step * step;
    }
    const Vector logs = heights + log_weights;
    return normalized_weights(tempering_power(logs, wanted) * logs);
  }

  /// Each round counts by its effective size.
  void pool(const Round& round) {
    const Index most_pooled =
        latest_.count > real(round.size()) / 4 ? 4 : 6;  // even rounds soon know enough
    if (length(pool_) >= most_pooled) pool_.erase(pool_.begin(), pool_.end() - (most_pooled - 1));
    pool_.push_back(round);
    Index rows = 0;
    for (const Round& each : pool_) rows += each.size();
    data_ = {Matrix(rows, dim_), Vector::Zero(rows)};
    log_volumes_.setConstant(rows, -infinity);
    rows = 0;
    for (const Round& each : pool_) {
      const Index first = std::exchange(rows, rows + each.size());
      data_.points.middleRows(first, each.size()) = each.scores;
      const Vector logs = objective_.log_heights(each.values) + each.log_weights;
      if (logs.maxCoeff() == -infinity) continue;  // the aim has moved past it
      const Vector weights = normalized_weights(logs);
      const double count = effective_count(weights);
      data_.weights.segment(first, each.size()) = count * weights;
      log_volumes_.segment(first, each.size()) =
          (each.log_weights - Gaussian::spherical(dim_).log_density(each.scores)).array() +
          (std::log(count) - log_sum_exp(logs));
    }
    data_.weights /= data_.weights.sum();
  }

  void grade(const Round& round) {
    if (dim_ <= few_dimensions) return;
    const Vector grades = objective_.grades(round.values);
    Indices rows;
    for (Index i = 0; i < grades.size(); ++i) {
      if (std::isfinite(grades[i])) rows.push_back(i);
    }
    graded_ = {round.scores(rows, Eigen::indexing::all), grades(rows)};
  }

  Objective& objective_;
  Index dim_;
  WeightedPoints data_;
  Vector log_volumes_;
  GradedPoints graded_;
  Round early_;
  std::vector<Round> pool_, witnesses_;
  Summary latest_;
  Index settled_ = 0;
  double demand_ = 1;  // the share of the usual effective size that is wanted
  double height_power_ = 0;
  bool ever_settled_ = false;
  bool power_rose_ = false;
  bool aimed_ = false;
  bool scarce_ = false;
  bool stalled_ = false;
};

}  // namespace lowvar::detail
