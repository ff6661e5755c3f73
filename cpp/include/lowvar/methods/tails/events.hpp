// Events in the upper tail of a loss. Rounds climb to one by levels, each of which the leading
// points passed, as in the cross-entropy method (Rubinstein 1997).
#pragma once

#include <numeric>

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/pilots/objective.hpp"
#include "lowvar/core/special/elementary.hpp"

namespace lowvar::detail {

class Climb : public Objective {
 public:
  bool advance(const Round& round) override {
    const double last = goal(round);
    level_ = std::min(next_level(grades(round.values)), last);
    return level_ == last;
  }

  Vector log_heights(const Matrix& values) const override { return passed(values).log(); }
  Vector grades(const Matrix& values) const override { return values.col(0); }
  Matrix varying(const Round& round, Matrix /*residuals*/) const override { return round.values; }

 protected:
  /// The last level, as far as this round can tell.
  virtual double goal(const Round& round) = 0;

  double level() const { return level_; }
  Eigen::ArrayXd passed(const Matrix& values) const {
    return (grades(values).array() > level_).cast<double>();
  }

 private:
  /// A loss may take few values, so a level stays under a tie unless enough points are above it.
  double next_level(const Vector& losses) const {
    constexpr double leading = 0.15;
    constexpr Index fewest = 8;
    const double rung = order_statistic(losses, 1 - leading);
    const double under = std::nextafter(rung, -infinity);
    const Index above = (losses.array() > rung).count();
    const bool stuck = under <= level_ || rung == losses.minCoeff();
    const bool enough = real(above) >= leading / 3 * real(losses.size()) ||
                        (stuck && (above >= fewest || rung == losses.minCoeff()));
    return std::max(level_, enough ? rung : under);
  }

  double level_ = -infinity;
};

/// P(loss > threshold). If most points are in the event, it climbs to the rest.
class Exceedance : public Climb {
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
    return Climb::advance(round);
  }

  Vector grades(const Matrix& values) const override { return sign_ * values.col(0); }

  Matrix weighted(const Round& round) const override {
    const Eigen::ArrayXd inside = passed(round.values);
    return (sign_ > 0 ? inside : 1 - inside) * exp_or_zero(round.log_weights.array());
  }

 private:
  double goal(const Round& /*round*/) override {
    return sign_ > 0 ? threshold_ : std::nextafter(-threshold_, -infinity);
  }

  double threshold_;
  double sign_ = 0;
};

/// The level that the loss passes with a given chance. Any atom at that level counts as passing.
class TailLevel : public Climb {
 public:
  explicit TailLevel(double chance) : chance_(chance) {}

  Matrix weighted(const Round& round) const override {
    return passed(round.values) * exp_or_zero(round.log_weights.array());
  }

 private:
  double goal(const Round& round) override {
    Indices order(round.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](Index a, Index b) { return round.values(a, 0) > round.values(b, 0); });
    double mass = 0;
    const auto reaches = [&](Index i) {
      return (mass += std::exp(round.log_weights[i])) > chance_ * real(round.size());
    };
    return std::nextafter(round.values(*std::find_if(order.begin(), order.end() - 1, reaches), 0),
                          -infinity);
  }

  double chance_;
};

/// The mean excess over that level. Points must go both to the level and to the large excesses.
class TailExcessMean : public TailLevel {
 public:
  using TailLevel::TailLevel;

  bool advance(const Round& round) override {
    const bool last = TailLevel::advance(round);
    const double mass = TailLevel::weighted(round).sum();
    mean_excess_ = last && mass > 0 ? weighted(round).sum() / mass : 0;
    return last;
  }

  Vector log_heights(const Matrix& values) const override {
    if (!(mean_excess_ > 0)) return TailLevel::log_heights(values);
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
