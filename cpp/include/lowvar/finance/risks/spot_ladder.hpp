// Delta and vega by an adjoint pass, and gamma from two more at bumped spots. It needs continuous
// payoffs, and a model whose prices are proportional to the spot.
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
    constexpr double short_step = 1e-3;  // relative to reach(), if delta is smooth
    constexpr double long_step = 0.15;   // if delta jumps, since a short step is then noisy
    constexpr double policy_step = 0.05;
    constexpr double shortest = 1e-9;  // a log price is rounded by about 1e-15
    const double scale = reach();
    const double wanted = scale * (setting.request.nested    ? policy_step
                                   : delta_is_smooth(claims) ? short_step
                                                             : long_step);
    step_ = spot_ * std::max(wanted, shortest);
    // With so little volatility, rounding spoils the step or its floor is no longer short.
    if (wanted < 1e3 * shortest) least_error_ = std::min(1e-5 + std::pow(shortest / scale, 2), 1.0);
    const Vector& parameters = setting.model.parameters.values;
    const Vector unit =
        Vector::Unit(parameters.size(), setting.model.parameters["spot"].first + asset);
    std::vector<Vector> known;
    for (const double side : sides) {
      const auto dynamics = setting.dynamics_under(parameters + side * step_ * unit);
      known.push_back(setting.known.values_under(*dynamics));
    }
    // The derivative of each known number in the log spot is 0 or 1.
    log_spot_slopes_ =
        ((known[2] - known[0]) / std::log((spot_ + step_) / (spot_ - step_))).array().round();
    for (const Vector& values : known) {
      for (const Valued& claim : claims) adjoints_.emplace_back(Symbols{claim.value}, values);
    }
  }

  /// The deltas of all the claims, then the gammas, then the vegas.
  RiskSums operator()(const ConstBlock& points, const Vector& weights, Grid grid) const {
    thread_local ThreadScratch log_prices, adjoints;
    const Setting& setting = valuation_->setting;
    const Index claims = length(adjoints_) / 3;
    Block y = simulate_log_prices(setting.dynamics->on(grid), points, log_prices);
    RiskSums sums(3 * claims);
    Matrix values(claims, 3);
    Matrix deltas(claims, 3);
    double spot = spot_;
    for (Index side = 0; side < 3; ++side) {
      const double next = spot_ + sides[side] * step_;
      own_prices(y).array() += std::log(next / std::exchange(spot, next));
      for (Index k = 0; k < claims; ++k) {
        BlockAdjoints bar(y, setting, adjoints);
        values(k, side) = adjoints_[side * claims + k].differentiate(y, weights, bar.target());
        deltas(k, side) = (own_prices(bar.prices).sum() + bar.known.dot(log_spot_slopes_)) / spot;
        if (sides[side] != 0) continue;
        if (k == 0) sums.note(bar.sizes());
        sums.risks[2 * claims + k] = bar.gradient(points, setting, grid).dot(vega_);
      }
    }
    // The two differences have errors f'''' h^2 / 12 and twice that, which Hermite's formula
    // cancels. For a step within reach(), the remainder is under a tenth of their gap.
    Vector of_values = (values.col(0) - 2 * values.col(1) + values.col(2)) / (step_ * step_);
    Vector of_deltas = (deltas.col(2) - deltas.col(0)) / (2 * step_);
    // A short step magnifies rounding, most of all in the values. What is below it counts as 0.
    for (Index k = 0; k < claims; ++k) {
      const double rounding =
          32 * epsilon * (std::abs(values(k, 1)) + spot_ * std::abs(deltas(k, 1)));
      if (std::abs(of_deltas[k]) < rounding / (spot_ * step_)) of_deltas[k] = 0;
      if (std::abs(of_values[k] - of_deltas[k]) < rounding / (step_ * step_)) {
        of_values[k] = of_deltas[k];
      }
    }
    sums.risks.head(claims) = deltas.col(1);
    sums.risks.segment(claims, claims) = 2 * of_values - of_deltas;
    sums.gaps.segment(claims, claims) = (of_values - of_deltas) / 10 + of_deltas * least_error_;
    if (!setting.request.nested) return sums;
    // Under an exercise policy the values are discontinuous, so only the deltas are differenced.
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

  /// The scale in log spot on which the price is smooth: the standard deviation of the linearized
  /// payoff over its derivative in the log spot. It is short for a spread of close assets, and for
  /// a barrier that the first dates decide.
  double reach() const {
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
    return std::min({speed > 0 ? spread / speed : whole, whole, 1.0});
  }

  bool delta_is_smooth(const std::vector<Valued>& claims) const {
    for (Index k = 0; k < length(claims); ++k) {
      const Graph run({claims[k].value});
      if (!run.kinks().empty() || !run.jumps().empty()) return false;
      if (!claims[k].preintegrated) continue;
      const Graph plain({valuation_->plain_values[k]});
      const SwitchingSurfaces kinks(plain, plain.kinks(), valuation_->setting);
      if (kinks.obliqueness(valuation_->loadings) > max_obliqueness) return false;
    }
    return true;
  }

  std::shared_ptr<Valuation> valuation_;
  Index asset_;
  double spot_, step_;
  double least_error_ = 0;  // of gamma, as a share of it
  Vector vega_, log_spot_slopes_;
  std::vector<AdjointTape> adjoints_;
};

}  // namespace lowvar::detail
