// Maps are judged by trials under the user's own sampler, for the one with the most even weights
// need not be the one that even points integrate best.
#pragma once

#include "lowvar/adaptation/maps/learned.hpp"
#include "lowvar/adaptation/pilots/objective.hpp"
#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/sampling/design/design.hpp"

namespace lowvar::detail {

/// error(size) = error (size / this size)^-rate, for the mean of one replicate.
struct ErrorCurve {
  double size = 1;
  double error = 0;
  double rate = 0.5;

  double at(double other) const { return error * std::pow(other / size, -rate); }
};

/// From replicates of `size` values each. In a sequence their parts are replicates too, of which
/// there are more, and these show how fast the error falls.
inline ErrorCurve error_curve(const Vector& values, Index size, const Traits& traits) {
  const auto deviation = [&](Index part) {
    const Index parts = size / part;
    Matrix means(parts, values.size() / size);
    for (Index k = 0; k < means.size(); ++k) {
      means(k) = values.segment(k / parts * size + k % parts * part, part).mean();
    }
    return stable_norm(means.reshaped().array() - means.mean()) / std::sqrt(real(means.size() - 1));
  };
  if (traits.independent) return {1, deviation(1), 0.5};
  const Index step = traits.base > 2 ? static_cast<Index>(traits.base) : 4;
  const Index part =
      traits.base > 2 ? static_cast<Index>(power_at_most(traits.base, size)) / step : size / step;
  const double whole = deviation(size);
  if (!traits.extensible || part < step || whole == 0) return {real(size), whole, 0.5};
  const double middle = deviation(part);
  const double rate = std::log(deviation(part / step) / std::sqrt(middle * whole)) /
                      std::log(real(step) * std::sqrt(real(size) / real(part)));
  // Anchored between the two larger sizes: one is the nearer, the other the surer.
  return {std::sqrt(real(size) * real(part)), std::sqrt(middle * whole),
          std::clamp(rate, 0.5, 1.5)};
}

/// Of one output.
struct ErrorForecast {
  ErrorCurve curve;
  // Of values larger than any in the trial: their deviation, their part of the mean, and as much of
  // that as lies where a run would seldom draw even one point.
  double unseen_deviation = 0;
  double unseen_mass = 0;
  double missed = 0;

  /// From such values, in units of `unit`, and the chance under the map that each stands for.
  void add_unseen(double unit, const Eigen::ArrayXd& values, const Eigen::ArrayXd& chances,
                  double run_size) {
    constexpr double seldom = 0.1;
    unseen_deviation = std::hypot(unseen_deviation, unit * stable_norm(values * chances.sqrt()));
    unseen_mass += unit * (values * chances).sum();
    missed += unit * (chances * run_size < seldom).select(values * chances, 0).sum();
  }

  /// Of the mean of `replicates` replicates.
  double at(double size, double replicates) const {
    return std::hypot(curve.at(size) / std::sqrt(replicates),
                      std::min(unseen_deviation / std::sqrt(size * replicates), unseen_mass));
  }
};

struct Trial {
  Learned learned;
  Vector means;
  std::vector<ErrorForecast> forecasts;

  Vector errors(double size, double replicates) const {
    Vector all(means.size());
    for (Index j = 0; j < all.size(); ++j) all[j] = forecasts[j].at(size, replicates);
    return all;
  }
};

class Contest {
 public:
  static constexpr Index replicates = 8;

  /// The witnesses are rounds that know where the mass is. The run will have replicates of `size`.
  Contest(const Objective& objective, const std::vector<Round>& witnesses, const Traits& traits,
          double size, int threads)
      : objective_(objective),
        witnesses_(witnesses),
        traits_(traits),
        size_(size),
        threads_(threads) {
    for (const Round& round : witnesses) {
      const Matrix values = objective.weighted(round);
      const Vector sizes = values.leftCols(values.cols() - objective.controls())
                               .cwiseAbs()
                               .colwise()
                               .mean()
                               .transpose();
      sizes_ = sizes_.size() == 0 ? sizes : Vector(sizes_.cwiseMax(sizes));
    }
    sizes_ = (sizes_.array() > 0).select(sizes_, 1);
  }

  /// The error that the run would have, relative to the sizes of the outputs.
  double score(const Trial& trial) const {
    return stable_norm(trial.errors(size_, 2 * replicates).cwiseQuotient(sizes_));
  }

  const Objective& objective() const { return objective_; }

  /// From a round of `replicates` replicates of the map. Controls serve only if they help: the best
  /// coefficient for independent points can harm even ones (HLO, section 4).
  Trial judge(const LearnedMap& map, const Round& round) const {
    constexpr double trust = 1.3;  // that the map's controls help, against the noise of a trial
    std::vector<Round> seen;
    seen.reserve(witnesses_.size());
    for (const Round& witness : witnesses_) {
      seen.push_back(
          {map_stretches(witness.scores, map, &LearnedMap::at, threads_), witness.values});
    }
    const auto with_users_controls = [&](const Learned& learned) {
      Trial bare = measure(learned, {}, round, seen);
      if (objective_.controls() == 0) return bare;
      Trial controlled = measure(learned, slopes(learned, round), round, seen);
      controlled.means = bare.means;
      return score(controlled) < score(bare) ? controlled : bare;
    };
    Trial without = with_users_controls({map});
    if (map.plain()) return without;
    Trial with = with_users_controls(
        {map, regression_coefficients(round.ratios, objective_.weighted(round))});
    return score(with) < trust * score(without) ? with : without;
  }

  /// What is left of the outputs, in units of their sizes, after the map's controls and the user's.
  Matrix residuals(const Learned& learned, const Round& round, const Matrix& slopes) const {
    Matrix values = objective_.weighted(round);
    learned.apply_controls(round.ratios, values);
    Matrix left = values.leftCols(sizes_.size());
    if (slopes.size() > 0) left -= product(values.rightCols(objective_.controls()), slopes);
    return left.array().rowwise() / sizes_.transpose().array();
  }

  /// The coefficients of the user's controls, as independent points would have them.
  Matrix slopes(const Learned& learned, const Round& round) const {
    if (objective_.controls() == 0) return {};
    Matrix values = objective_.weighted(round);
    learned.apply_controls(round.ratios, values);
    return regression_coefficients(values.rightCols(objective_.controls()),
                                   values.leftCols(sizes_.size()));
  }

 private:
  /// `seen` holds the witnesses' points, with this map's densities.
  Trial measure(Learned learned, const Matrix& slopes, const Round& round,
                const std::vector<Round>& seen) const {
    Matrix left = residuals(learned, round, slopes);
    const Eigen::RowVectorXd means = left.colwise().mean();
    left.rowwise() -= means;
    learned.spread = stable_norm(left.reshaped()) / std::sqrt(real(left.rows()));
    Trial trial{learned, means.transpose().cwiseProduct(sizes_),
                std::vector<ErrorForecast>(left.cols())};
    for (Index j = 0; j < left.cols(); ++j) {
      ErrorCurve& curve = trial.forecasts[j].curve =
          error_curve(left.col(j), left.rows() / replicates, traits_);
      curve.error *= sizes_[j];
      // Learned maps have much the same rate, and a small trial measures it badly. In many
      // dimensions it flatters plain points too, whose error falls fast only until the main effects
      // are gone.
      constexpr double usual_rate = 0.75;
      const double credence = !learned.map.plain()                   ? 0.4
                              : round.scores.cols() > few_dimensions ? 0.5
                                                                     : 1;
      if (traits_.extensible && !traits_.independent) {
        curve.rate = usual_rate + credence * (curve.rate - usual_rate);
      }
    }
    // A map that misses mass has a small error in its own trial, so ask the witnesses too.
    const Eigen::ArrayXd largest = 2 * left.cwiseAbs().colwise().maxCoeff().transpose();
    for (Index w = 0; w < length(seen); ++w) {
      const double count = real(seen[w].size() * length(seen));
      const Eigen::ArrayXd chances =
          exp_or_zero((witnesses_[w].log_weights - seen[w].log_weights).array().min(700)) / count;
      const Matrix gaps = (residuals(learned, seen[w], slopes).rowwise() - means).cwiseAbs();
      for (Index j = 0; j < left.cols(); ++j) {
        const Eigen::ArrayXd beyond =
            (gaps.col(j).array() > largest[j]).select(gaps.col(j).array(), 0);
        trial.forecasts[j].add_unseen(sizes_[j], beyond, chances, 2 * replicates * size_);
      }
    }
    return trial;
  }

  const Objective& objective_;
  const std::vector<Round>& witnesses_;
  Traits traits_;
  double size_;
  int threads_;
  Vector sizes_;
};

}  // namespace lowvar::detail
