// Targets for rare events in the upper tail of a loss. As in the cross-entropy method (Rubinstein
// 1997), each round raises an intermediate level to the quantile of its elite points.
#pragma once

#include <numeric>

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/pilots/objective.hpp"
#include "lowvar/core/special/elementary.hpp"

namespace lowvar::detail {

class CrossEntropyLevels : public Objective {
 public:
  bool advance(const Round& round) override {
    const double last = final_level(round);
    level_ = std::min(next_level(performance(round.values)), last);
    return level_ == last;
  }

  Vector log_importance(const Matrix& values) const override { return passed(values).log(); }
  Vector performance(const Matrix& values) const override { return values.col(0); }
  Matrix gradient_source(const Round& round, Matrix /*residuals*/) const override {
    return round.values;
  }

 protected:
  /// The final level, as estimated from this round.
  virtual double final_level(const Round& round) = 0;

  double level() const { return level_; }
  Eigen::ArrayXd passed(const Matrix& values) const {
    return (performance(values).array() > level_).cast<double>();
  }

 private:
  /// For a discrete loss, the level stays just below a tie unless enough points exceed it.
  double next_level(const Vector& losses) const {
    constexpr double elite_fraction = 0.15;
    constexpr Index min_elite = 8;
    const double quantile = order_statistic(losses, 1 - elite_fraction);
    const double under = std::nextafter(quantile, -infinity);
    const Index above = (losses.array() > quantile).count();
    const bool stuck = under <= level_ || quantile == losses.minCoeff();
    const bool enough = real(above) >= elite_fraction / 3 * real(losses.size()) ||
                        (stuck && (above >= min_elite || quantile == losses.minCoeff()));
    return std::max(level_, enough ? quantile : under);
  }

  double level_ = -infinity;
};

/// P(loss > threshold). If the event is likely, the target is its complement.
class Exceedance : public CrossEntropyLevels {
 public:
  explicit Exceedance(double threshold) : threshold_(threshold) {}

  bool advance(const Round& round) override {
    constexpr double most = 0.8;
    const Eigen::ArrayXd weights = exp_or_zero(round.log_weights.array());
    if (sign_ == 0) {
      sign_ =
          (round.values.col(0).array() > threshold_).select(weights, 0).sum() > most * weights.sum()
              ? -1
              : 1;
    }
    return CrossEntropyLevels::advance(round);
  }

  Vector performance(const Matrix& values) const override { return sign_ * values.col(0); }

  Matrix weighted(const Round& round) const override {
    const Eigen::ArrayXd inside = passed(round.values);
    return (sign_ > 0 ? inside : 1 - inside) * exp_or_zero(round.log_weights.array());
  }

 private:
  double final_level(const Round& /*round*/) override {
    return sign_ > 0 ? threshold_ : std::nextafter(-threshold_, -infinity);
  }

  double threshold_;
  double sign_ = 0;
};

/// The quantile that the loss exceeds with a given probability. An atom there counts as exceeding.
class TailLevel : public CrossEntropyLevels {
 public:
  explicit TailLevel(double probability) : probability_(probability) {}

  Matrix weighted(const Round& round) const override {
    return passed(round.values) * exp_or_zero(round.log_weights.array());
  }

 private:
  double final_level(const Round& round) override {
    Indices order(round.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](Index a, Index b) { return round.values(a, 0) > round.values(b, 0); });
    double mass = 0;
    const auto reaches = [&](Index i) {
      return (mass += std::exp(round.log_weights[i])) > probability_ * real(round.size());
    };
    return std::nextafter(round.values(*std::find_if(order.begin(), order.end() - 1, reaches), 0),
                          -infinity);
  }

  double probability_;
};

/// The mean excess over that quantile. The target covers both the quantile and the large excesses.
class TailExcessMean : public TailLevel {
 public:
  using TailLevel::TailLevel;

  bool advance(const Round& round) override {
    const bool last = TailLevel::advance(round);
    const double mass = TailLevel::weighted(round).sum();
    mean_excess_ = last && mass > 0 ? weighted(round).sum() / mass : 0;
    return last;
  }

  Vector log_importance(const Matrix& values) const override {
    if (!(mean_excess_ > 0)) return TailLevel::log_importance(values);
    return (passed(values) * (0.5 + excess(values) / mean_excess_)).log();
  }

  Matrix weighted(const Round& round) const override {
    return excess(round.values) * exp_or_zero(round.log_weights.array());
  }

 private:
  Eigen::ArrayXd excess(const Matrix& values) const {
    return (values.col(0).array() - level()).max(0);
  }

  double mean_excess_ = 0;
};

}  // namespace lowvar::detail
