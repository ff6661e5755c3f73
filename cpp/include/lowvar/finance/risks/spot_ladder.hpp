// Delta and vega by a reverse sweep, and gamma from two more with the spot moved. This serves
// values without jumps, under a model whose prices are proportional to the spot.
#pragma once

#include "lowvar/finance/pricing/valuer.hpp"
#include "lowvar/finance/risks/adjoint.hpp"

namespace lowvar::detail {

class SpotLadder {
 public:
  SpotLadder(const std::vector<Valued>& claims, std::shared_ptr<Valuation> valuation, Index asset)
      : valuation_(std::move(valuation)),
        asset_(asset),
        spot_(valuation_->setting.model.spot[asset]),
        vega_(valuation_->setting.model.volatility_direction(asset)) {
    Setting& setting = valuation_->setting;
    constexpr double short_step = 1e-3;  // of the reach, where delta is smooth
    constexpr double long_step = 0.15;   // where it jumps, which makes a short step noisy
    constexpr double rule_step = 0.05;
    step_ = spot_ * reach() *
            (setting.asked.restarts    ? rule_step
             : delta_is_smooth(claims) ? short_step
                                       : long_step);
    const Vector& parameters = setting.model.parameters.values;
    const Vector unit =
        Vector::Unit(parameters.size(), setting.model.parameters["spot"].first + asset);
    std::vector<Vector> known;
    for (const double side : sides) {
      const auto dynamics = setting.dynamics_under(parameters + side * step_ * unit);
      known.push_back(setting.known.values_under(*dynamics));
    }
    // Each known number either moves with the log of the spot, or stays.
    follows_ =
        ((known[2] - known[0]) / std::log((spot_ + step_) / (spot_ - step_))).array().round();
    for (const Vector& values : known) {
      for (const Valued& claim : claims) sweeps_.emplace_back(Symbols{claim.value}, values);
    }
  }

  /// Each claim's delta, then each one's gamma, then each one's vega.
  RiskSums operator()(const ConstBlock& points, const Vector& weights, Grid grid) const {
    thread_local ThreadScratch log_prices, adjoints;
    const Setting& setting = valuation_->setting;
    const Index claims = length(sweeps_) / 3;
    Block y = simulate_log_prices(setting.dynamics->on(grid), points, log_prices);
    RiskSums sums(3 * claims);
    Matrix values(claims, 3);
    Matrix deltas(claims, 3);
    double spot = spot_;
    for (Index side = 0; side < 3; ++side) {
      const double next = spot_ + sides[side] * step_;
      own_prices(y).array() += std::log(next / std::exchange(spot, next));
      for (Index k = 0; k < claims; ++k) {
        BlockAdjoints by(y, setting, adjoints);
        values(k, side) = sweeps_[side * claims + k].differentiate(y, weights, by.target());
        deltas(k, side) = (own_prices(by.prices).sum() + by.known.dot(follows_)) / spot;
        if (sides[side] != 0) continue;
        if (k == 0) sums.note(by.sizes());
        sums.risks[2 * claims + k] = by.gradient(points, setting, grid).dot(vega_);
      }
    }
    // The two differences err by f'''' h^2 / 12 and by twice that, which Hermite's formula cancels.
    // What it leaves is under a tenth of their gap, while the step is shorter than the price's
    // bends.
    const Vector of_values = (values.col(0) - 2 * values.col(1) + values.col(2)) / (step_ * step_);
    const Vector of_deltas = (deltas.col(2) - deltas.col(0)) / (2 * step_);
    sums.risks.head(claims) = deltas.col(1);
    sums.risks.segment(claims, claims) = 2 * of_values - of_deltas;
    sums.gaps.segment(claims, claims) = (of_values - of_deltas) / 10;
    if (!setting.asked.restarts) return sums;
    // Under an exercise rule the values jump, and only the deltas are quiet enough.
    sums.risks.segment(claims, claims) = of_deltas;
    sums.gaps.segment(claims, claims) =
        (deltas.col(0) - 2 * deltas.col(1) + deltas.col(2)) / (10 * step_);
    return sums;
  }

 private:
  static constexpr double sides[] = {-1, 0, 1};

  Block own_prices(Block& all) const {
    const Setting& setting = valuation_->setting;
    return {all.col(asset_).data(), all.rows(), setting.dates().size(),
            Eigen::OuterStride<>(all.outerStride() * setting.assets())};
  }

  /// How far the log of the spot moves before the price bends: the deviation of what the claims
  /// depend on, over how fast that follows the spot. It is short for a spread of close assets, and
  /// for a barrier that the first dates decide.
  double reach() const {
    constexpr double shortest = 1e-4;
    Setting& setting = valuation_->setting;
    Scratch scratch;
    const Matrix& plain = setting.pilot_log_prices();
    const Matrix moves = (plain.rowwise() - plain.colwise().mean()).colwise().reverse();
    const Matrix y = simulate_log_prices(*setting.dynamics, valuation_->draws.pilot(), scratch);
    Block slopes = scratch.block(y.rows(), y.cols());
    slopes = setting.slopes(total_of(valuation_->claims).value, y);
    const double spread = slopes.leftCols(moves.cols()).cwiseProduct(moves).rowwise().sum().norm();
    const double speed = own_prices(slopes).rowwise().sum().norm();
    const double whole =
        std::sqrt(variance_of(plain.col(setting.dynamics->prices - setting.assets() + asset_)));
    return std::clamp(speed > 0 ? std::min(spread / speed, whole) : whole, shortest, 1.0);
  }

  bool delta_is_smooth(const std::vector<Valued>& claims) const {
    for (Index k = 0; k < length(claims); ++k) {
      const Graph run({claims[k].value});
      if (!run.kinks().empty() || !run.jumps().empty()) return false;
      if (!claims[k].smoothed) continue;
      const Graph plain({valuation_->unsmoothed[k]});
      const Surfaces kinks(plain, plain.kinks(), valuation_->setting);
      if (kinks.obliqueness(valuation_->loadings) > square_enough) return false;
    }
    return true;
  }

  std::shared_ptr<Valuation> valuation_;
  Index asset_;
  double spot_, step_;
  Vector vega_, follows_;
  std::vector<ReverseSweep> sweeps_;
};

}  // namespace lowvar::detail
