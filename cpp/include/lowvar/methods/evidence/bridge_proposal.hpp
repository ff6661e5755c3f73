// The proposal that posterior draws are bridged to: one bent normal distribution, or a learned map
// if draws that it was not fitted to clearly prefer that.
#pragma once

#include "lowvar/adaptation/fitting/map_of_draws.hpp"
#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/maps/learned.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/methods/evidence/posterior_proposal.hpp"

namespace lowvar::detail {

struct BridgeProposal {
  std::function<Matrix(Matrix)> transform;  // from the cube
  std::function<Vector(const Matrix&)> log_density;
  Vector mean;
  double heaviness;      // see PosteriorProposal
  double unreached = 0;  // the share of the posterior that may lie beyond the proposal
};

inline BridgeProposal symmetric_proposal(const Matrix& draws, const ParameterSpace& space) {
  const PosteriorProposal one(draws, space);
  return {[one](Matrix cube) { return one.transform(std::move(cube)); },
          [one](const Matrix& points) { return one.log_density(points); }, one.mean(),
          one.heaviness()};
}

/// Draws in units of their quartiles, which outliers cannot move, thinned to be nearly independent.
class StandardDraws {
 public:
  explicit StandardDraws(const Matrix& draws) : centres_(draws.cols()), units_(draws.cols()) {
    constexpr Index most = 1 << 13;
    constexpr double quartiles_apart = 1.349;  // of a standard normal variable
    Matrix some = every(divide_up(draws.rows(), most), draws);
    for (Index j = 0; j < some.cols(); ++j) {
      centres_[j] = order_statistic(some.col(j), 0.5);
      units_[j] = (order_statistic(some.col(j), 0.75) - order_statistic(some.col(j), 0.25)) /
                  quartiles_apart;
      if (units_[j] == 0) units_[j] = 1;
    }
    Matrix bounded =
        standardize(some).leftCols(std::min<Index>(some.cols(), 8)).cwiseMin(2).cwiseMax(-2);
    // The median, for jumps between modes make a few parameters slow and yet leave much to learn.
    Vector times(bounded.cols());
    centre_columns(bounded);
    for (Index j = 0; j < bounded.cols(); ++j) times[j] = autocorrelation_time(bounded.col(j));
    constexpr double longest_step = 16;
    points_ = standardize(every(
        static_cast<Index>(std::clamp(order_statistic(times, 0.5) / 2, 1.0, longest_step)), some));
  }

  const Matrix& points() const { return points_; }

  Matrix standardize(const Matrix& x) const {
    return (x.rowwise() - centres_.transpose()) * units_.cwiseInverse().asDiagonal();
  }
  Matrix restore(const Matrix& z) const {
    return (z * units_.asDiagonal()).rowwise() + centres_.transpose();
  }

  BridgeProposal proposal(const LearnedMap& map, int threads) const {
    constexpr double heaviness = 0.5;  // even points gain less on a mixture than on one normal
    const auto transform = [*this, map, threads](const Matrix& cube) {
      return restore(map_stretches(cube, map, &LearnedMap::draw, threads).scores);
    };
    const auto log_density = [*this, map, threads](const Matrix& x) {
      Vector logs(x.rows());
      for_each_stretch(x.rows(), x.cols(), threads, [&](Index first, Index count) {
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

inline BridgeProposal best_proposal(const Matrix& draws, const ParameterSpace& space, int threads) {
  constexpr Index fewest_for_each = 40;  // draws for each parameter
  constexpr double least_gain = 0.05;    // in mean log density
  constexpr Index blocks = 20;           // of which each fourth is held out
  BridgeProposal symmetric = symmetric_proposal(draws, space);
  if (draws.rows() < fewest_for_each * draws.cols() || draws.cols() > most_dense_dim) {
    return symmetric;
  }
  const StandardDraws standard(draws);
  const Matrix& points = standard.points();
  if (points.rows() < std::max(fewest_for_each * points.cols(), 5 * blocks)) return symmetric;
  Indices fitted, held;
  for (Index i = 0; i < points.rows(); ++i) {
    (i * blocks / points.rows() % 4 == 3 ? held : fitted).push_back(i);
  }
  const Matrix judges = standard.restore(points(held, Eigen::indexing::all));
  const Vector baseline = symmetric.log_density(judges);
  int best_bends = -1;
  double best_gain = least_gain;
  for (const int bends : {0, 4}) {
    const LearnedMap map = map_of_draws(points(fitted, Eigen::indexing::all), bends);
    // Bounded, as the terms of the bridge are.
    const Eigen::ArrayXd gains =
        (standard.proposal(map, threads).log_density(judges) - baseline).cwiseMin(5).cwiseMax(-5);
    const double sure_gain =
        gains.mean() - std::sqrt((gains - gains.mean()).square().sum()) / real(gains.size());
    if (!(sure_gain > best_gain)) continue;
    best_gain = sure_gain;
    best_bends = bends;
  }
  if (best_bends < 0) return symmetric;
  BridgeProposal learned = standard.proposal(map_of_draws(points, best_bends), threads);
  // A map ends about where its draws do, and a heavy tail has the mass of one draw beyond. A
  // chain's extremes are less dependent than its bulk, so they count between all draws and the
  // thinned ones.
  learned.unreached = symmetric.heaviness * (1 / real(draws.rows()) + 1 / real(points.rows())) / 2;
  return learned;
}

}  // namespace lowvar::detail
