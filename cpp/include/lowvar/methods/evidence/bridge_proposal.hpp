// The proposal of bridge sampling: a sinh-transformed normal distribution, or a learned map if that
// fits held-out draws clearly better.
#pragma once

#include "lowvar/adaptation/fitting/map_of_draws.hpp"
#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/methods/evidence/posterior_proposal.hpp"

namespace lowvar::detail {

struct BridgeProposal {
  std::function<Matrix(Matrix)> transform;  // from the cube
  std::function<Vector(const Matrix&)> log_density;
  Vector mean;
  double heaviness;      // see PosteriorProposal::tail_weight
  double unreached = 0;  // the share of the posterior that may lie beyond the proposal
};

inline BridgeProposal symmetric_proposal(const Matrix& draws, const ParameterSpace& space) {
  const PosteriorProposal one(draws, space);
  return {[one](Matrix cube) { return one.transform(std::move(cube)); },
          [one](const Matrix& points) { return one.log_density(points); }, one.mean(),
          one.tail_weight()};
}

/// Draws standardized by their median and interquartile range, and thinned to near independence.
class StandardDraws {
 public:
  explicit StandardDraws(const Matrix& draws) : centres_(draws.cols()), units_(draws.cols()) {
    constexpr Index max_draws = 1 << 13;
    constexpr double quartiles_apart = 1.349;  // of a standard normal variable
    Matrix some = every(divide_up(draws.rows(), max_draws), draws);
    for (Index j = 0; j < some.cols(); ++j) {
      centres_[j] = order_statistic(some.col(j), 0.5);
      units_[j] = (order_statistic(some.col(j), 0.75) - order_statistic(some.col(j), 0.25)) /
                  quartiles_apart;
      if (units_[j] == 0) units_[j] = 1;
    }
    Matrix bounded =
        standardize(some).leftCols(std::min<Index>(some.cols(), 8)).cwiseMin(2).cwiseMax(-2);
    // Thin by the median time: mode jumps make a few parameters slow, yet the draws still inform.
    Vector times(bounded.cols());
    centre_columns(bounded);
    for (Index j = 0; j < bounded.cols(); ++j) times[j] = autocorrelation_time(bounded.col(j));
    constexpr double longest_step = 16;
    points_ = standardize(every(
        static_cast<Index>(std::clamp(order_statistic(times, 0.5) / 2, 1.0, longest_step)), some));
  }

  const Matrix& points() const { return points_; }
  const Vector& units() const { return units_; }

  Matrix standardize(const Matrix& x) const {
    return (x.rowwise() - centres_.transpose()) * units_.cwiseInverse().asDiagonal();
  }
  Matrix restore(const Matrix& z) const {
    return (z * units_.asDiagonal()).rowwise() + centres_.transpose();
  }

  BridgeProposal proposal(const LearnedMap& map, int threads) const {
    constexpr double heaviness = 0.5;  // QMC gains less on a mixture than on one normal
    const auto transform = [*this, map, threads](const Matrix& cube) {
      return restore(map_in_blocks(cube, map, &LearnedMap::draw, threads).scores);
    };
    const auto log_density = [*this, map, threads](const Matrix& x) {
      Vector logs(x.rows());
      for_each_row_block(x.rows(), x.cols(), threads, [&](Index first, Index count) {
        logs.segment(first, count) = map.log_density(standardize(x.middleRows(first, count)));
      });
      return Vector(logs.array() - units_.array().log().sum());
    };
    return {transform, log_density, centres_, heaviness};
  }

 private:
  static Matrix every(Index step, const Matrix& rows) {
    return rows(Eigen::seqN(0, divide_up(rows.rows(), step), step), Eigen::indexing::all);
  }

  Vector centres_, units_;
  Matrix points_;
};

/// Whether a few draws lie far beyond the rest, as in a thin, wide tail that no fitted proposal
/// follows.
inline bool has_far_outliers(const Matrix& draws) {
  constexpr Index most_dims = 8;  // in more, Cauchy points are seldom near the posterior
  constexpr double far = 2.5;     // times the 99th percentile; the farthest normal draw is at 1.5
  for (Index j = 0; j < draws.cols() && draws.cols() <= most_dims; ++j) {
    const Eigen::ArrayXd distances = (draws.col(j).array() - draws.col(j).mean()).abs();
    if (100 * (far * distances > distances.maxCoeff()).count() < draws.rows()) return true;
  }
  return false;
}

/// An equal mixture of a proposal and a Cauchy distribution, which reaches any tail. The first
/// coordinate picks between them, so that each gets a net.
inline BridgeProposal with_heavy_tails(const BridgeProposal& own, const Matrix& draws) {
  const Vector scale = StandardDraws(draws).units();
  const auto transform = [own, scale](Matrix cube) {
    const Eigen::ArrayXd half = (2 * cube.col(0).array()).floor();
    cube.col(0) = 2 * cube.col(0).array() - half;
    Matrix points = own.transform(cube);
    for (Index j = 0; j < cube.cols(); ++j) {
      const Eigen::ArrayXd cauchy =
          own.mean[j] + scale[j] * (pi * (cube.col(j).array() - 0.5)).tan();
      points.col(j) = (half > 0).select(cauchy, points.col(j));
    }
    return points;
  };
  const auto log_density = [own, scale](const Matrix& x) {
    Matrix both = Matrix::Zero(x.rows(), 2);
    both.col(0) = own.log_density(x);
    for (Index j = 0; j < x.cols(); ++j) {
      const Eigen::ArrayXd z = (x.col(j).array() - own.mean[j]) / scale[j];
      both.col(1).array() -= z.square().log1p() + std::log(pi * scale[j]);
    }
    return Vector(rowwise_log_sum_exp(both).array() - std::log(2.0));
  };
  return {transform, log_density, own.mean, own.heaviness};
}

inline BridgeProposal best_proposal(const Matrix& draws, const ParameterSpace& space, int threads) {
  constexpr Index min_draws_per_dim = 40;
  constexpr double min_gain = 0.05;  // in mean log density
  constexpr Index blocks = 20;       // of which each fourth is held out
  BridgeProposal symmetric = symmetric_proposal(draws, space);
  if (draws.rows() < min_draws_per_dim * draws.cols() || draws.cols() > max_dense_dim) {
    return symmetric;
  }
  const StandardDraws standard(draws);
  const Matrix& points = standard.points();
  if (points.rows() < std::max(min_draws_per_dim * points.cols(), 5 * blocks)) return symmetric;
  Indices fitted, held;
  for (Index i = 0; i < points.rows(); ++i) {
    (i * blocks / points.rows() % 4 == 3 ? held : fitted).push_back(i);
  }
  const Matrix held_out = standard.restore(points(held, Eigen::indexing::all));
  const Vector baseline = symmetric.log_density(held_out);
  int best_steps = -1;
  double best_gain = min_gain;
  for (const int axis_steps : {0, 4}) {
    const LearnedMap map = map_of_draws(points(fitted, Eigen::indexing::all), axis_steps);
    // Clipped, as the terms of the bridge estimator are bounded too.
    const Eigen::ArrayXd gains =
        (standard.proposal(map, threads).log_density(held_out) - baseline).cwiseMin(5).cwiseMax(-5);
    const double lower_bound =
        gains.mean() - std::sqrt((gains - gains.mean()).square().sum()) / real(gains.size());
    if (!(lower_bound > best_gain)) continue;
    best_gain = lower_bound;
    best_steps = axis_steps;
  }
  if (best_steps < 0) return symmetric;
  BridgeProposal learned = standard.proposal(map_of_draws(points, best_steps), threads);
  // A map ends about where its draws do, and a heavy tail has the mass of one draw beyond. A
  // chain's extremes are less dependent than its bulk, so they count between all draws and the
  // thinned ones.
  learned.unreached = symmetric.heaviness * (1 / real(draws.rows()) + 1 / real(points.rows())) / 2;
  return learned;
}

}  // namespace lowvar::detail
