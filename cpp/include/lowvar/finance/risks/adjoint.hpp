// All first derivatives by one adjoint pass, through the contracts and then the model.
#pragma once

#include "lowvar/finance/risks/directions.hpp"
#include "lowvar/finance/risks/risk_run.hpp"
#include "lowvar/formulas/adjoint_tape.hpp"

namespace lowvar::detail {

/// The adjoints of one block's log prices, and of the known numbers.
struct BlockAdjoints {
  Block prices;
  Vector known;

  BlockAdjoints(const Block& y, const Setting& setting, Scratch& scratch)
      : prices(scratch.block(y.rows(), y.cols())), known(Vector::Zero(setting.known.size())) {
    std::fill_n(prices.data(), prices.outerStride() * prices.cols(), 0.0);
  }

  Adjoints target() { return {prices, known}; }

  Eigen::ArrayXd sizes() const {
    Eigen::ArrayXd total = Eigen::ArrayXd::Zero(prices.rows());
    for (const auto& column : prices.colwise()) total += column.array().abs();
    return total;
  }

  /// The gradient in the model's inputs, summed over the paths. Overwrites `prices`.
  Vector gradient(const ConstBlock& points, const Setting& setting, Grid grid) {
    const Dynamics& dynamics = setting.dynamics->on(grid);
    Vector accumulator = Vector::Zero(dynamics.accumulator_size());
    dynamics.reverse(points.leftCols(dynamics.dim()), prices.leftCols(dynamics.columns),
                     accumulator);
    setting.known.reverse(known, accumulator);
    Vector all = dynamics.gradient(accumulator);
    const ParameterList::Group& rate = setting.model.parameters["rate"];
    all.segment(rate.first, rate.size) += setting.known.rate_gradient(known);
    return setting.model.parameters.input_gradient(all);
  }
};

inline bool keeps_jumps(Valuation& valuation, Index claim) {
  const Symbol& plain = valuation.plain_values[claim];
  return !valuation.claims[claim].preintegrated && !valuation.claims[claim].policy_gap &&
         (!Graph({plain}).jumps().empty() || is_steep(plain, valuation.setting));
}

/// Differentiates discontinuous payoffs that could not be preintegrated, by a short secant through
/// each path. The bias is of first or second order in its length, so a secant twice as long has at
/// least twice the bias, and the difference between the two bounds it.
class Secants {
 public:
  /// Each secant runs from -reach to +reach around the path.
  Secants(const Symbol& value, const Vector& known, Vector reach)
      : adjoint_({value}, known), reach_(std::move(reach)) {}

  /// In standard deviations. Balancing the variance 1 / (n h) against the bias h^2 gives n^(-1/5).
  static double half_length(const RunOptions& options) {
    constexpr double long_run = 0x1p22;
    const double n =
        std::max(real(options.n), in_stages(options) ? long_run : real(Schedule::default_n));
    return 0.08 * std::pow(real(Schedule::default_n) / n, 0.2);
  }

  /// Adds the slopes of the secants, lengthened by the factor `times`.
  void differentiate(const Block& y, const Vector& weights, double times,
                     BlockAdjoints& bar) const {
    thread_local ThreadScratch low, high;
    const auto moved = [&](double side, Scratch& scratch) {
      Block end = scratch.block(y.rows(), y.cols());
      for (Index j = 0; j < y.cols(); ++j) {
        end.col(j) = y.col(j).array() + (j < reach_.size() ? side * times * reach_[j] : 0);
      }
      return end;
    };
    adjoint_.differentiate_between(moved(-1, low), moved(1, high), weights, bar.target());
  }

 private:
  AdjointTape adjoint_;
  Vector reach_;
};

/// The risk to which each parameter contributes. One input may set several parameters.
struct RiskMap {
  Indices risk_of;

  Index size() const { return *std::max_element(risk_of.begin(), risk_of.end()) + 1; }

  Vector operator()(const Vector& gradient) const {
    Vector risks = Vector::Zero(size());
    for (Index k = 0; k < gradient.size(); ++k) risks[risk_of[k]] += gradient[k];
    return risks;
  }
};

class AdjointRisks {
 public:
  AdjointRisks(const std::vector<Valued>& claims, std::shared_ptr<Valuation> valuation, RiskMap map,
               const RunOptions& options)
      : valuation_(std::move(valuation)), map_(std::move(map)) {
    Setting& setting = valuation_->setting;
    Symbol continuous = 0;
    Symbol jumping = 0;
    Symbol plain_jumping = 0;
    for (Index k = 0; k < length(claims); ++k) {
      const bool jumps = impl(claims[k].value).varies() && keeps_jumps(*valuation_, k);
      (jumps ? jumping : continuous) += claims[k].value;
      if (jumps) plain_jumping += valuation_->plain_values[k];
    }
    if (const auto& score = setting.dynamics->score) {
      // The score has mean 0, so centring the value reduces the variance without bias.
      const Symbol value = continuous + jumping;
      Scratch scratch;
      const Block y = simulate_log_prices(*setting.dynamics, valuation_->draws.pilot(), scratch);
      continuous +=
          (value - Tape({value}, setting.known.values())(y).mean()) * setting.input(*score);
    }
    adjoint_.emplace(Symbols{continuous}, setting.known.values());
    if (!impl(jumping).varies()) return;
    constexpr double of_spacing = 0.25;  // a longer secant would blur neighbouring vegas
    const Vector direction = crossing_direction(plain_jumping, setting);
    const double usual = Secants::half_length({});
    const double fitting = of_spacing * setting.dynamics->knot_spacing /
                           largest_magnitude(direction.head(setting.dynamics->prices));
    secants_.emplace(jumping, setting.known.values(),
                     Secants::half_length(options) * std::min(fitting / usual, 1.0) * direction);
  }

  RiskSums operator()(const ConstBlock& points, const Vector& weights, Grid grid) const {
    thread_local ThreadScratch log_prices, adjoints, gaps;
    const Setting& setting = valuation_->setting;
    const Dynamics& dynamics = setting.dynamics->on(grid);
    const Block y = simulate_log_prices(dynamics, points, log_prices);
    RiskSums sums(map_.size());
    BlockAdjoints estimate(y, setting, adjoints);
    if (secants_) secants_->differentiate(y, weights, 1, estimate);
    if (secants_ && !dynamics.check) {
      BlockAdjoints gap(y, setting, gaps);
      gap.prices = estimate.prices;
      gap.known = estimate.known;
      secants_->differentiate(y, -weights, 2, gap);
      sums.note(gap.sizes());
      sums.gaps = map_(gap.gradient(points, setting, grid));
    }
    adjoint_->differentiate(y, weights, estimate.target());
    if (!secants_) sums.note(estimate.sizes());
    sums.risks = map_(estimate.gradient(points, setting, grid));
    return sums;
  }

 private:
  std::shared_ptr<Valuation> valuation_;
  RiskMap map_;
  std::optional<AdjointTape> adjoint_;
  std::optional<Secants> secants_;
};

/// Applies `method` to the claims, and adds the risks of any `policy_gap` to the bias bounds.
inline RiskSummer with_policy_bias(
    std::vector<Valued> claims,
    const std::function<RiskSummer(const std::vector<Valued>&)>& method) {
  RiskSummer own = method(claims);
  if (std::none_of(claims.begin(), claims.end(), [](const Valued& c) { return c.policy_gap; })) {
    return own;
  }
  for (Valued& claim : claims) claim.value = claim.policy_gap.value_or(0);
  return [own, gaps = method(claims)](const ConstBlock& points, const Vector& weights, Grid grid) {
    RiskSums sums = own(points, weights, grid);
    sums.gaps += gaps(points, weights, grid).risks;
    return sums;
  };
}

/// The relative rounding error of derivatives through closed forms, which subtract log prices.
inline constexpr double adjoint_rounding = 1e-10;

}  // namespace lowvar::detail
