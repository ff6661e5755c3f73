// What has been learned of a density in normal scores, and the maps that draw from near it.
#pragma once

#include "lowvar/adaptation/fitting/summits.hpp"
#include "lowvar/adaptation/maps/learned_map.hpp"
#include "lowvar/core/evaluate.hpp"

namespace lowvar::detail {

/// Points with a number that rises towards the mass, whether or not they have weight.
struct GradedPoints {
  Matrix points;
  Vector grades;
};

/// A mixture, behind maps of the axes that may be the identity.
class DensityModel {
 public:
  static constexpr double halo_width = 4;  // see `widened`

  /// `background` is the mass at which the plain map enters each fit; see GaussianMixture.
  DensityModel(Index dim, int threads, double background = 0)
      : mixture_{{Gaussian::spherical(dim)}, {1}},
        tails_{{Vector::Zero(dim), {}}},
        whole_(mixture_.laws[0]),
        whole_tails_(tails_[0]),
        background_(background),
        threads_(threads) {}

  const GaussianMixture& mixture() const { return mixture_; }
  const AxisMaps& axes() const { return axes_; }

  /// Whether there are several components, and nearly every point belongs clearly to one.
  bool has_separate_peaks() const { return mixture_.size() > 1 && ambiguity_ < 0.02; }

  /// The density with these maps of the axes, and no dependence between them.
  DensityModel independent() const {
    DensityModel model(whole_.dim(), threads_);
    model.axes_ = axes_;
    for (Index j = 0; j < whole_.dim(); ++j) {
      model.whole_.mean[j] = whole_.mean[j];
      model.whole_.scales[j] = std::sqrt(whole_.variance(j));
    }
    model.mixture_.laws = {model.whole_};
    return model;
  }

  /// Carries over what another model found of the same points, before any axis is bent.
  void start_from(const DensityModel& other) {
    whole_ = other.whole_;
    mixture_.laws = {whole_};
  }

  /// Their masses are rough, so each gets a fair part of the points, and is made wider.
  void add(const std::vector<Summit>& summits) {
    constexpr double wider = 1.2;
    for (const Summit& summit : summits) {
      mixture_.laws.push_back(summit.law);
      mixture_.laws.back().scales *= wider;
      mixture_.masses.push_back(std::clamp(std::exp(summit.log_mass()), 0.1, 3.0));
      tails_.push_back({Vector::Zero(whole_.dim()), {}});
    }
    const double total =
        std::accumulate(mixture_.masses.begin(), mixture_.masses.end(), mixture_.background);
    for (double& mass : mixture_.masses) mass /= total;
    mixture_.background /= total;
  }

  /// One step for the map of each axis. `log_volumes`, unless empty, are the logs of the weights
  /// that the points would have for the density 1. The model itself is then a control variate for
  /// the histograms, so that their noise falls as the fit improves.
  void bend_axes(const WeightedPoints& data, const Vector& log_volumes) {
    Matrix points = data.points;
    Vector log_densities(data.size());
    for_each_stretch(data.size(), data.dim(), threads_, [&](Index first, Index rows) {
      const Vector log_jacobian = axes_.backward(points.middleRows(first, rows));
      log_densities.segment(first, rows) =
          mixture_.log_density(points.middleRows(first, rows)) - log_jacobian;
    });
    Vector left = data.weights;
    double coefficient = 0;
    if (log_volumes.size() > 0) {
      const Vector own = normalized_weights(log_densities + log_volumes);
      coefficient = std::min(own.dot(data.weights) / own.squaredNorm(), 1.0);
      left -= coefficient * own;
    }
    for (Index j = 0; j < data.dim(); ++j) {
      poll_before_pass(points.size());
      double mean = 0;
      double deviation = 1;
      if (!axes_.is_bent(j)) {
        mean = points.col(j).dot(data.weights);
        deviation = std::sqrt((points.col(j).array() - mean).square().matrix().dot(data.weights));
        if (!(deviation > 1e-9)) continue;
      }
      Histogram seen{coefficient * marginal_masses(j, mean, deviation),
                     Eigen::ArrayXd::Zero(NormalBins::knots + 1), effective_count(data.weights)};
      const Vector standard = (points.col(j).array() - mean) / deviation;
      for (Index i = 0; i < data.size(); ++i) {
        const Index bin = NormalBins::of(standard[i]);
        seen.masses[bin] += left[i];
        seen.squares[bin] += left[i] * left[i];
      }
      if (!axes_.improve(j, seen, mean, deviation)) continue;
      for (Gaussian& law : mixture_.laws) law.rescale(j, mean, deviation);
      whole_.rescale(j, mean, deviation);
    }
  }

  double mean_log_density(WeightedPoints data) const {
    const double log_jacobian = axes_.backward(data.points).dot(data.weights);
    return mixture_.mean_log_density(data) - log_jacobian;
  }

  /// On few enough of the points to be quick. Returns whether the number of components changed.
  bool fit(const WeightedPoints& data, GradedPoints graded = {}, bool may_split = true) {
    constexpr Index enough = 1200;
    const WeightedPoints some = unbent(data.thinned(std::max(enough, 10 * data.dim())));
    mixture_.background = std::max(mixture_.background / 2, background_);
    const Index before = mixture_.size();
    em_step(some, mixture_);
    if (may_split) restructure(some, mixture_, threads_);
    axes_.backward(graded.points);
    finish(some, graded);
    return mixture_.size() != before;
  }

  /// Refines the components that there are, on more of the points.
  void polish(const WeightedPoints& data, GradedPoints graded = {}) {
    const Index enough = std::min<Index>(mixture_.size(), 4) << 12;
    const WeightedPoints all = unbent(data.thinned(std::max(enough, 200 * data.dim())));
    axes_.backward(graded.points);
    finish(all, graded);
    if (mixture_.size() == 1) trust_axes(effective_count(all.weights));
  }

  /// The components with the given part of the points, each in proportion to its mass to a power.
  std::vector<Share> shares(double part, double width, double power = 1) const {
    const Eigen::ArrayXd masses = Eigen::ArrayXd::Map(mixture_.masses.data(), mixture_.size());
    const Eigen::ArrayXd parts = part * masses.sum() * masses.pow(power) / masses.pow(power).sum();
    std::vector<Share> all;
    for (Index k = 0; k < mixture_.size(); ++k) {
      const Gaussian& law = mixture_.laws[k];
      all.push_back({width > 0 ? widened(law, tails_[k], shaped(law), width) : law, parts[k],
                     width > 0 ? 0 : masses[k]});
    }
    return all;
  }

  /// One wide component around all of them, for what lies between and just beyond.
  Share halo(double part) const {
    return {widened(whole_, whole_tails_, shaped(whole_), halo_width), part};
  }

 private:
  WeightedPoints unbent(WeightedPoints data) const {
    constexpr double farthest =
        8;  // a point beyond shows a fault of the axis's map, not of the mixture
    for_each_stretch(data.size(), data.dim(), threads_, [&](Index first, Index rows) {
      axes_.backward(data.points.middleRows(first, rows));
    });
    for (const Index j : axes_.bent()) {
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

  /// The maps of the axes are surer than moments are, so a lone component keeps the standard normal
  /// margins that they aim at, unless its own differ clearly.
  void trust_axes(double count) {
    const double clear = 4 / std::sqrt(count);
    Gaussian& law = mixture_.laws[0];
    for (const Index j : axes_.bent()) {
      const double deviation = std::sqrt(law.variance(j));
      if (std::abs(law.mean[j]) < clear && std::abs(deviation - 1) < clear) {
        law.rescale(j, law.mean[j], deviation);
      }
    }
    whole_ = law;
  }

  /// 1 for each axis on which the density differs from the plain one.
  Eigen::ArrayXd shaped(const Gaussian& law) const {
    constexpr double slight = 0.1;
    Eigen::ArrayXd marks =
        (law.mean.array().abs().max(law.scales.array().log().abs()) > slight).cast<double>();
    marks(axes_.bent()).setOnes();
    return marks;
  }

  /// Where noise in the mean would matter, the grades say which way it lies. Points on both sides
  /// of an event tell of that, so it is far surer than the mean of those inside.
  static Vector guide(const Cluster& cluster, const GradedPoints& graded,
                      const Vector& responsibility) {
    constexpr double plenty = 200;  // points for each dimension
    constexpr double least_explained = 0.75;
    const Index dim = cluster.members.dim();
    if (dim <= few_dimensions || cluster.count() > plenty * real(dim) ||
        !(responsibility.sum() > 0)) {
      return {};
    }
    const Plane plane =
        fitted_plane(graded.points, graded.grades, responsibility / responsibility.sum());
    return plane.explained > least_explained ? plane.slope : Vector();
  }

  /// A last step of EM, which also measures the tails.
  void finish(const WeightedPoints& data, const GradedPoints& graded) {
    const Matrix shares = mixture_.responsibilities(data.points);
    const auto own = shares.leftCols(mixture_.size());
    ambiguity_ = (own.rowwise().sum() - own.rowwise().maxCoeff()).dot(data.weights);
    GaussianMixture without_background = mixture_;
    without_background.background = 0;
    const Matrix graded_shares = graded.grades.size() > 0
                                     ? without_background.responsibilities(graded.points)
                                     : Matrix(0, mixture_.size());
    tails_.assign(mixture_.size(), {Vector::Zero(data.dim()), {}});
    for (Index k = 0; k < mixture_.size(); ++k) {
      Gaussian& law = mixture_.laws[k];
      const Cluster cluster(data, shares.col(k));
      tails_[k].directions.setZero(law.rank());
      mixture_.masses[k] = std::max(cluster.mass, 1e-300);
      if (cluster.mass == 0) continue;
      law = cluster.fit(law, guide(cluster, graded, graded_shares.col(k)));
      tails_[k] = tail_excess(law, cluster.members);
    }
    if (mixture_.background > 0) {
      mixture_.background = shares.col(mixture_.size()).dot(data.weights);
    }
    whole_ =
        mixture_.size() == 1 ? mixture_.laws[0] : fit_gaussian(data.points, data.weights, whole_);
    whole_tails_ = mixture_.size() == 1 ? tails_[0] : tail_excess(whole_, data);
  }

  AxisMaps axes_;
  GaussianMixture mixture_;
  std::vector<TailExcess> tails_;
  Gaussian whole_;
  TailExcess whole_tails_;
  double ambiguity_ = 0;  // the mean responsibility of components other than a point's likeliest
  double background_;
  int threads_;
};

}  // namespace lowvar::detail
