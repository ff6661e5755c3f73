// The continuation value on one exercise date, by least-squares regression.
#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/finance/exercise/features.hpp"
#include "lowvar/formulas/tape.hpp"

namespace lowvar::detail {

/// Quadratic splines in the leading features, and their products. Each feature is standardized and,
/// except in its linear term, clipped to the range of the sample.
class Basis {
 public:
  /// `sample` has a column for each feature. Each level of refinement adds knots.
  Basis(const Features& features, const Matrix& sample, Index refinement)
      : runners_up_(features.runners_up), given_(features.given) {
    const Index own_knots = (sample.cols() <= 2 ? 24 : 12) * (2 + refinement) / 2;
    for (Index j = 0; j < sample.cols(); ++j) {
      const Vector x = sample.col(j);
      axes_.emplace_back(x, j == 0 ? own_knots : j <= splined ? 4 + refinement : 0);
    }
    if (sample.cols() > 0) shared_knots_ = Axis(sample.col(0), 9 + 3 * refinement).knots;
    for (Index j = 1; j < std::min(sample.cols(), cubed); ++j) {
      if (std::count(runners_up_.begin(), runners_up_.end(), j) > 0) continue;
      for (const double tilt : {-0.7, -0.25, 0.25, 0.7}) {
        const double slope = axes_[0].unit > 0 ? tilt * axes_[j].unit / axes_[0].unit : 0;
        obliques_.push_back(
            {j, slope, Axis(sample.col(0) + slope * sample.col(j), 10 + 3 * refinement)});
      }
    }
    for (Index r = 0; r < std::min<Index>(length(runners_up_), 2); ++r) {
      margins_.emplace_back((sample.col(0) - sample.col(runners_up_[r])).cwiseAbs(),
                            6 + refinement);
    }
  }

  /// `amount` is the exercise value.
  Symbols operator()(const Symbol& amount, const Symbols& features) const {
    return given_             ? by_moneyness(amount, features)
           : features.empty() ? Symbols()
                              : chosen(features);
  }

 private:
  static constexpr Index splined = 6;     // features after the first that get splines
  static constexpr Index multiplied = 8;  // features that get pairwise products
  static constexpr Index cubed = 3;

  struct Axis {
    double centre, unit, low, high;
    std::vector<double> knots;  // low, high and knots are standardized

    Axis(const Vector& x, Index count) : centre(x.mean()) {
      constexpr double outermost = 2.4;  // the normal score of the outermost knots
      constexpr double outside = 2e-3;
      const double deviation = std::sqrt(variance_of(x));
      unit = deviation > 1e-12 * std::abs(centre) ? 1 / deviation : 0;
      const auto quantile = [&](double p) { return (order_statistic(x, p) - centre) * unit; };
      low = quantile(outside);
      high = quantile(1 - outside);
      for (Index k = 0; k < count; ++k) {
        knots.push_back(quantile(normal_cdf(outermost * (real(2 * k + 1) / real(count) - 1))));
      }
    }

    Symbol scaled(const Symbol& x) const { return multiply_add(x, unit, -centre * unit); }
    Symbol clipped(const Symbol& x) const { return clip(scaled(x), low, high); }
  };

  /// The first feature plus a multiple of another, since exercise boundaries are often oblique.
  struct Oblique {
    Index feature;
    double slope;
    Axis axis;
  };

  static Symbol hinge(const Symbol& x) { return pow(max(x, 0), 2); }

  /// Fits in and out of the money separately, since a few regressors cannot fit both at once.
  Symbols by_moneyness(const Symbol& amount, const Symbols& regressors) const {
    const Symbol in = amount > 0;
    Symbols all{in};
    for (Index j = 0; j < length(regressors); ++j) {
      const Symbol x = axes_[j].scaled(regressors[j]);
      all.insert(all.end(), {in * x, (1 - in) * x});
    }
    return all;
  }

  Symbols chosen(const Symbols& features) const {
    const Index count = length(features);
    Symbols x(count);
    for (Index j = 0; j < count; ++j) x[j] = axes_[j].clipped(features[j]);
    const Symbol own = axes_[0].scaled(features[0]);
    Symbols all{x[0], max(own - axes_[0].high, 0)};
    for (Index i = 0; i < count; ++i) {
      all.insert(all.end(), {axes_[i].scaled(features[i]), x[i] * x[i]});
      for (const double knot : axes_[i].knots) all.push_back(hinge(x[i] - knot));
      for (Index j = 0; j < i && i < multiplied; ++j) all.push_back(x[j] * x[i]);
      for (Index j = 0; j <= i && i < cubed; ++j) {
        for (Index k = 0; k <= j; ++k) all.push_back(x[k] * x[j] * x[i]);
      }
      if (i == 0 || i >= cubed) continue;
      for (const double knot : shared_knots_) all.push_back(hinge(x[0] - knot) * x[i]);
    }
    for (const auto& [j, slope, axis] : obliques_) {
      const Symbol along = axis.clipped(multiply_add(features[j], slope, features[0]));
      for (const double knot : axis.knots) all.push_back(hinge(along - knot));
    }
    for (Index r = 0; r < length(margins_); ++r) {
      const Symbol margin = margins_[r].scaled(abs(features[0] - features[runners_up_[r]]));
      for (const double knot : margins_[r].knots) {
        all.insert(all.end(), {hinge(knot - margin), hinge(knot - margin) * x[0]});
      }
    }
    return all;
  }

  Indices runners_up_;
  bool given_;
  std::vector<Axis> axes_, margins_;  // margins_ are for the distance to a runner-up
  std::vector<double> shared_knots_;
  std::vector<Oblique> obliques_;
};

/// Discounted to today.
class Continuation {
 public:
  /// The columns of `sample` are the exercise value and then the features. The targets of a rare
  /// payment span many orders of magnitude, so they are divided by a fit to their `log_scales`, if
  /// any.
  Continuation(const Features& features, const Matrix& sample, Vector targets,
               const Vector& log_scales, Index refinement)
      : basis_(features, sample.rightCols(sample.cols() - 1), refinement) {
    const Recorder recorder;
    Symbols inputs(features.values.size());
    for (Index j = 0; j < length(inputs); ++j) inputs[j] = recorder.input(j + 1);
    const Symbols symbols = basis_(recorder.input(0), inputs);
    const Matrix terms = Tape(symbols, {})(sample);
    if (log_scales.size() > 0) {
      log_scale_.emplace(terms, log_scales);
      range_ = {log_scales.minCoeff(), log_scales.maxCoeff()};
      targets.array() /= Tape({scale(symbols)}, {})(sample).array();
    }
    value_.emplace(terms, targets);
  }

  Symbol operator()(const Symbol& amount, const Symbols& features) const {
    const Symbols terms = basis_(amount, features);
    return max(value_.value()(terms), 0) * scale(terms);
  }

 private:
  struct Regression {
    Vector weights;
    double constant;

    Regression(const Matrix& terms, const Vector& targets) {
      if (terms.cols() > 0) weights = regression_coefficients(terms, targets);
      constant = targets.mean() - terms.colwise().mean().dot(weights);
    }

    Symbol operator()(const Symbols& terms) const {
      Symbol total = constant;
      for (Index j = 0; j < length(terms); ++j) {
        if (weights[j] != 0) total = multiply_add(terms[j], weights[j], total);
      }
      return total;
    }
  };

  Symbol scale(const Symbols& terms) const {
    return log_scale_ ? exp(clip((*log_scale_)(terms), range_.first, range_.second)) : 1;
  }

  Basis basis_;
  std::optional<Regression> value_, log_scale_;
  std::pair<double, double> range_;  // of the log scales
};

}  // namespace lowvar::detail
