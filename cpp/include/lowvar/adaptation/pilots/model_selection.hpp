// Selects among maps by trial runs with the user's sampler: the map with the least variance of the
// weights need not have the least QMC error.
#pragma once

#include "lowvar/adaptation/pilots/objective.hpp"
#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/sampling/design/design.hpp"

namespace lowvar::detail {

/// The error of one replicate's mean as a power law in its size.
struct ErrorCurve {
  double size = 1;
  double error = 0;
  double rate = 0.5;

  double at(double other) const { return error * std::pow(other / size, -rate); }
};

/// Fits the curve to replicates of `size` values each. Consecutive blocks of an extensible sequence
/// serve as smaller replicates, which gives the rate.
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
  // Anchor between the two larger sizes: one needs less extrapolation, the other is less noisy.
  return {std::sqrt(real(size) * real(part)), std::sqrt(middle * whole),
          std::clamp(rate, 0.5, 1.5)};
}

/// The predicted error of one output.
struct ErrorForecast {
  ErrorCurve curve;
  // For values larger than any in the trial: their standard deviation, their contribution to the
  // mean, and the part of that contribution that a run is unlikely to sample at all.
  double unseen_deviation = 0;
  double unseen_mass = 0;
  double missed = 0;

  /// `values` are in units of `unit`; each represents a region of that probability under the map.
  void add_unseen(double unit, const Eigen::ArrayXd& values, const Eigen::ArrayXd& probabilities,
                  double run_size) {
    constexpr double seldom = 0.1;
    unseen_deviation =
        std::hypot(unseen_deviation, unit * stable_norm(values * probabilities.sqrt()));
    unseen_mass += unit * (values * probabilities).sum();
    missed += unit * (probabilities * run_size < seldom).select(values * probabilities, 0).sum();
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

class ModelSelection {
 public:
  static constexpr Index replicates = 8;

  /// The validation rounds reveal mass that a map misses. `size` is that of a replicate of the run.
  ModelSelection(const Objective& objective, const std::vector<Round>& validation_rounds,
                 const Traits& traits, double size, int threads)
      : objective_(objective),
        validation_(validation_rounds),
        traits_(traits),
        size_(size),
        threads_(threads) {
    for (const Round& round : validation_rounds) {
      const Matrix values = objective.weighted(round);
      const Index outputs = values.cols() - objective.controls();
      const Vector sizes = values.leftCols(outputs).cwiseAbs().colwise().mean().transpose();
      sizes_ = sizes_.size() == 0 ? sizes : Vector(sizes_.cwiseMax(sizes));
    }
    sizes_ = (sizes_.array() > 0).select(sizes_, 1);
  }

  /// The predicted error of the run, relative to the outputs' mean absolute values.
  double error(const Trial& trial) const {
    return stable_norm(trial.errors(size_, 2 * replicates).cwiseQuotient(sizes_));
  }

  const Objective& objective() const { return objective_; }

  /// `round` holds `replicates` replicates of the map. Control variates are kept only if they help:
  /// the Monte Carlo coefficient can harm QMC (Hickernell, Lemieux and Owen 2005, section 4).
  Trial assess(const LearnedMap& map, const Round& round) const {
    constexpr double preference = 1.3;  // for the map's control variates, as a trial is noisy
    std::vector<Round> reweighted;
    reweighted.reserve(validation_.size());
    for (const Round& other : validation_) {
      reweighted.push_back(
          {map_in_blocks(other.scores, map, &LearnedMap::at, threads_), other.values});
    }
    const auto with_users_controls = [&](const Learned& learned) {
      Trial uncontrolled = measure(learned, {}, round, reweighted);
      if (objective_.controls() == 0) return uncontrolled;
      Trial controlled = measure(learned, slopes(learned, round), round, reweighted);
      controlled.means = uncontrolled.means;
      return error(controlled) < error(uncontrolled) ? controlled : uncontrolled;
    };
    Trial without = with_users_controls({map});
    if (map.plain()) return without;
    Trial with = with_users_controls(
        {map, regression_coefficients(round.ratios, objective_.weighted(round))});
    return error(with) < preference * error(without) ? with : without;
  }

  /// The outputs after the map's control variates and the user's, relative to their sizes.
  Matrix residuals(const Learned& learned, const Round& round, const Matrix& slopes) const {
    Matrix values = objective_.weighted(round);
    learned.apply_controls(round.ratios, values);
    Matrix left = values.leftCols(sizes_.size());
    if (slopes.size() > 0) left -= product(values.rightCols(objective_.controls()), slopes);
    return left.array().rowwise() / sizes_.transpose().array();
  }

  /// The least-squares coefficients of the user's control variates.
  Matrix slopes(const Learned& learned, const Round& round) const {
    if (objective_.controls() == 0) return {};
    Matrix values = objective_.weighted(round);
    learned.apply_controls(round.ratios, values);
    return regression_coefficients(values.rightCols(objective_.controls()),
                                   values.leftCols(sizes_.size()));
  }

 private:
  /// `reweighted` holds the validation points with this map's densities.
  Trial measure(Learned learned, const Matrix& slopes, const Round& round,
                const std::vector<Round>& reweighted) const {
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
      // Shrink the rate towards a typical one: a small trial estimates it badly. In high dimension
      // it also overrates the plain map, which converges fast only on the main effects.
      constexpr double usual_rate = 0.75;
      const double shrinkage = !learned.map.plain()                ? 0.4
                               : round.scores.cols() > max_low_dim ? 0.5
                                                                   : 1;
      if (traits_.extensible && !traits_.independent) {
        curve.rate = usual_rate + shrinkage * (curve.rate - usual_rate);
      }
    }
    // A map that misses mass looks good in its own trial, so check it on the validation points.
    const Eigen::ArrayXd largest = 2 * left.cwiseAbs().colwise().maxCoeff().transpose();
    for (Index w = 0; w < length(reweighted); ++w) {
      const double count = real(reweighted[w].size() * length(reweighted));
      const Eigen::ArrayXd probabilities =
          exp_or_zero((validation_[w].log_weights - reweighted[w].log_weights).array().min(700)) /
          count;
      const Matrix gaps = (residuals(learned, reweighted[w], slopes).rowwise() - means).cwiseAbs();
      for (Index j = 0; j < left.cols(); ++j) {
        const Eigen::ArrayXd beyond =
            (gaps.col(j).array() > largest[j]).select(gaps.col(j).array(), 0);
        trial.forecasts[j].add_unseen(sizes_[j], beyond, probabilities, 2 * replicates * size_);
      }
    }
    return trial;
  }

  const Objective& objective_;
  const std::vector<Round>& validation_;
  Traits traits_;
  double size_;
  int threads_;
  Vector sizes_;
};

}  // namespace lowvar::detail
