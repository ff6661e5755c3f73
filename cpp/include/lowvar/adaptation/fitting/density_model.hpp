// A model of the target density in normal scores, from which proposals are built.
#pragma once

#include <numeric>

#include "lowvar/adaptation/fitting/modes.hpp"
#include "lowvar/adaptation/maps/learned.hpp"
#include "lowvar/core/evaluate.hpp"

namespace lowvar::detail {

/// Points with their values of Objective::performance, including points of zero weight.
struct PerformanceSample {
  Matrix points;
  Vector values;
};

/// A Gaussian mixture followed by marginal transforms, which may be the identity.
class DensityModel {
 public:
  static constexpr double defensive_width = 4;  // see `widened`

  /// `background` is the least initial weight of the standard normal component in each fit.
  DensityModel(Index dim, int threads, double background = 0)
      : mixture_{{Gaussian::spherical(dim)}, {1}},
        tails_{{Vector::Zero(dim), {}}},
        overall_(mixture_.laws[0]),
        overall_tails_(tails_[0]),
        background_(background),
        threads_(threads) {}

  const GaussianMixture& mixture() const { return mixture_; }
  const AxisMaps& axes() const { return axes_; }

  /// Whether there are several components that hardly overlap.
  bool has_separate_modes() const { return mixture_.size() > 1 && overlap_ < 0.02; }

  /// The model with the same marginal transforms and independent coordinates.
  DensityModel independent() const {
    DensityModel model(overall_.dim(), threads_);
    model.axes_ = axes_;
    for (Index j = 0; j < overall_.dim(); ++j) {
      model.overall_.mean[j] = overall_.mean[j];
      model.overall_.scales[j] = std::sqrt(overall_.variance(j));
    }
    model.mixture_.laws = {model.overall_};
    return model;
  }

  /// Starts from another model's overall mean and covariance. There must be no axis maps yet.
  void start_from(const DensityModel& other) {
    overall_ = other.overall_;
    mixture_.laws = {overall_};
  }

  /// Laplace's approximation is rough, so the masses are clamped and the components widened.
  void add(const std::vector<Mode>& modes) {
    constexpr double wider = 1.2;
    for (const Mode& mode : modes) {
      mixture_.laws.push_back(mode.law);
      mixture_.laws.back().scales *= wider;
      mixture_.masses.push_back(std::clamp(std::exp(mode.log_mass()), 0.1, 3.0));
      tails_.push_back({Vector::Zero(overall_.dim()), {}});
    }
    const double total =
        std::accumulate(mixture_.masses.begin(), mixture_.masses.end(), mixture_.background);
    for (double& mass : mixture_.masses) mass /= total;
    mixture_.background /= total;
  }

  /// Updates each marginal transform once. `log_volumes`, if given, are the points' log weights for
  /// a target density of 1. The model is then a control variate for the histograms, whose noise
  /// falls as the fit improves.
  void fit_axis_maps(const WeightedPoints& data, const Vector& log_volumes) {
    Matrix points = data.points;
    Vector log_densities(data.size());
    for_each_row_block(data.size(), data.dim(), threads_, [&](Index first, Index rows) {
      const Vector log_jacobian = axes_.backward(points.middleRows(first, rows));
      log_densities.segment(first, rows) =
          mixture_.log_density(points.middleRows(first, rows)) - log_jacobian;
    });
    Vector residual_weights = data.weights;
    double coefficient = 0;
    if (log_volumes.size() > 0) {
      const Vector own = normalized_weights(log_densities + log_volumes);
      coefficient = std::min(own.dot(data.weights) / own.squaredNorm(), 1.0);
      residual_weights -= coefficient * own;
    }
    for (Index j = 0; j < data.dim(); ++j) {
      poll_before_pass(points.size());
      double mean = 0;
      double deviation = 1;
      if (!axes_.is_active(j)) {
        mean = points.col(j).dot(data.weights);
        deviation = std::sqrt((points.col(j).array() - mean).square().matrix().dot(data.weights));
        if (!(deviation > 1e-9)) continue;
      }
      Histogram observed{coefficient * marginal_masses(j, mean, deviation),
                         Eigen::ArrayXd::Zero(NormalBins::knots + 1),
                         effective_count(data.weights)};
      const Vector standard = (points.col(j).array() - mean) / deviation;
      for (Index i = 0; i < data.size(); ++i) {
        const Index bin = NormalBins::of(standard[i]);
        observed.masses[bin] += residual_weights[i];
        observed.squares[bin] += residual_weights[i] * residual_weights[i];
      }
      if (!axes_.improve(j, observed, mean, deviation)) continue;
      for (Gaussian& law : mixture_.laws) law.rescale(j, mean, deviation);
      overall_.rescale(j, mean, deviation);
    }
  }

  double mean_log_density(WeightedPoints data) const {
    const double log_jacobian = axes_.backward(data.points).dot(data.weights);
    return mixture_.mean_log_density(data) - log_jacobian;
  }

  /// Fits to a subsample, for speed. Returns whether the number of components changed.
  bool fit(const WeightedPoints& data, PerformanceSample performance = {}, bool may_split = true) {
    constexpr Index enough = 1200;
    const WeightedPoints some = to_latent(data.thinned(std::max(enough, 10 * data.dim())));
    mixture_.background = std::max(mixture_.background / 2, background_);
    const Index before = mixture_.size();
    em_step(some, mixture_);
    if (may_split) split_and_merge(some, mixture_, threads_);
    finish(some, std::move(performance));
    return mixture_.size() != before;
  }

  /// Refines the existing components on a larger subsample.
  void refine(const WeightedPoints& data, PerformanceSample performance = {}) {
    const Index enough = std::min<Index>(mixture_.size(), 4) << 12;
    const WeightedPoints all = to_latent(data.thinned(std::max(enough, 200 * data.dim())));
    finish(all, std::move(performance));
    if (mixture_.size() != 1) return;
    // The marginal transforms are more accurate than sample moments, so a single component keeps
    // standard normal margins unless its own differ significantly.
    const double significant = 4 / std::sqrt(effective_count(all.weights));
    Gaussian& law = mixture_.laws[0];
    for (const Index j : axes_.active()) {
      const double deviation = std::sqrt(law.variance(j));
      if (std::abs(law.mean[j]) < significant && std::abs(deviation - 1) < significant) {
        law.rescale(j, law.mean[j], deviation);
      }
    }
    overall_ = law;
  }

  /// The components, widened by `width`. They divide `weight` in proportion to mass^power.
  std::vector<MixtureTerm> terms(double weight, double width, double power = 1) const {
    const Eigen::ArrayXd masses = Eigen::ArrayXd::Map(mixture_.masses.data(), mixture_.size());
    const Eigen::ArrayXd weights =
        weight * masses.sum() * masses.pow(power) / masses.pow(power).sum();
    std::vector<MixtureTerm> all;
    for (Index k = 0; k < mixture_.size(); ++k) {
      const Gaussian& law = mixture_.laws[k];
      all.push_back({width > 0 ? widened(law, tails_[k], important_axes(law), width) : law,
                     weights[k], width > 0 ? 0 : masses[k]});
    }
    return all;
  }

  /// One wide component that covers all the others.
  MixtureTerm defensive_component(double weight) const {
    return {widened(overall_, overall_tails_, important_axes(overall_), defensive_width), weight};
  }

 private:
  WeightedPoints to_latent(WeightedPoints data) const {
    constexpr double farthest = 8;  // beyond this the axis map is at fault, not the mixture
    for_each_row_block(data.size(), data.dim(), threads_, [&](Index first, Index rows) {
      axes_.backward(data.points.middleRows(first, rows));
    });
    for (const Index j : axes_.active()) {
      data.points.col(j) = data.points.col(j).cwiseMax(-farthest).cwiseMin(farthest);
    }
    return data;
  }

  Eigen::ArrayXd marginal_masses(Index axis, double mean, double deviation) const {
    Eigen::ArrayXd masses = Eigen::ArrayXd::Zero(NormalBins::knots + 1);
    for (Index k = 0; k < mixture_.size(); ++k) {
      const Gaussian& law = mixture_.laws[k];
      masses +=
          mixture_.counted_mass(k) * NormalBins::masses((law.mean[axis] - mean) / deviation,
                                                        std::sqrt(law.variance(axis)) / deviation);
    }
    return masses / masses.sum();
  }

  /// 1 for each axis whose marginal is not standard normal, otherwise 0.
  Eigen::ArrayXd important_axes(const Gaussian& law) const {
    constexpr double slight = 0.1;
    Eigen::ArrayXd marks =
        (law.mean.array().abs().max(law.scales.array().log().abs()) > slight).cast<double>();
    marks(axes_.active()).setOnes();
    return marks;
  }

  /// The regression slope of the performance function, or empty. In high dimension it gives the
  /// mean's direction better than the weighted points do, as it also uses those outside the event.
  static Vector guide(const Cluster& cluster, const PerformanceSample& performance,
                      const Vector& responsibility) {
    constexpr double enough_per_dim = 200;  // points per dimension
    const Index dim = cluster.members.dim();
    if (dim <= max_low_dim || cluster.count() > enough_per_dim * real(dim) ||
        !(responsibility.sum() > 0)) {
      return {};
    }
    return regression_slope(performance.points, performance.values,
                            responsibility / responsibility.sum());
  }

  /// A final EM step, which also measures the kurtosis.
  void finish(const WeightedPoints& data, PerformanceSample performance) {
    axes_.backward(performance.points);
    const Matrix membership = mixture_.responsibilities(data.points);
    const auto own = membership.leftCols(mixture_.size());
    overlap_ = (own.rowwise().sum() - own.rowwise().maxCoeff()).dot(data.weights);
    GaussianMixture without_background = mixture_;
    without_background.background = 0;
    const Matrix performance_membership =
        performance.values.size() > 0 ? without_background.responsibilities(performance.points)
                                      : Matrix(0, mixture_.size());
    tails_.assign(mixture_.size(), {Vector::Zero(data.dim()), {}});
    for (Index k = 0; k < mixture_.size(); ++k) {
      Gaussian& law = mixture_.laws[k];
      const Cluster cluster(data, membership.col(k));
      tails_[k].directions.setZero(law.rank());
      mixture_.masses[k] = std::max(cluster.mass, 1e-300);
      if (cluster.mass == 0) continue;
      law = cluster.fit(law, guide(cluster, performance, performance_membership.col(k)));
      tails_[k] = tail_excess(law, cluster.members);
    }
    if (mixture_.background > 0) {
      mixture_.background = membership.col(mixture_.size()).dot(data.weights);
    }
    overall_ =
        mixture_.size() == 1 ? mixture_.laws[0] : fit_gaussian(data.points, data.weights, overall_);
    overall_tails_ = mixture_.size() == 1 ? tails_[0] : tail_excess(overall_, data);
  }

  AxisMaps axes_;
  GaussianMixture mixture_;
  std::vector<TailExcess> tails_;
  Gaussian overall_;
  TailExcess overall_tails_;
  double overlap_ = 0;  // mean responsibility of all but each point's likeliest component
  double background_;
  int threads_;
};

}  // namespace lowvar::detail
