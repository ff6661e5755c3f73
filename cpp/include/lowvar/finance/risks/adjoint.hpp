// Every first derivative by one reverse sweep, through the contracts and then the model.
#pragma once

#include "lowvar/finance/risks/directions.hpp"
#include "lowvar/finance/risks/risk_run.hpp"
#include "lowvar/formulas/sweep.hpp"

namespace lowvar::detail {

/// Derivatives on one block, by its log prices and by the known numbers.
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

  /// By each of the numbers given to the model, summed over the paths. Spoils `prices`.
  Vector gradient(const ConstBlock& points, const Setting& setting, Grid grid) {
    const Dynamics& dynamics = setting.dynamics->on(grid);
    Vector tally = Vector::Zero(dynamics.tally_size());
    dynamics.reverse(points.leftCols(dynamics.dim()), prices.leftCols(dynamics.columns), tally);
    setting.known.reverse(known, tally);
    Vector all = dynamics.gradient(tally);
    const ParameterList::Group& rate = setting.model.parameters["rate"];
    all.segment(rate.first, rate.size) += setting.known.rate_gradient(known);
    return setting.model.parameters.by_given(all);
  }
};

inline bool keeps_jumps(Valuation& valuation, Index claim) {
  const Symbol& plain = valuation.unsmoothed[claim];
  return !valuation.claims[claim].smoothed && !valuation.claims[claim].lead &&
         (!Graph({plain}).jumps().empty() || is_steep(plain, valuation.setting));
}

/// Jumps that smoothing could not remove are seen by chords across them. That spreads each path
/// over a short stretch, with a bias of the order of its length or its square. A chord twice as
/// long then has at least twice the bias, so the gap between the two bounds it.
class Chords {
 public:
  /// Each chord goes `reach` either way.
  Chords(const Symbol& value, const Vector& known, Vector reach)
      : sweep_({value}, known), reach_(std::move(reach)) {}

  /// In deviations. It balances the noise, which falls with n times it, against the bias.
  static double half_length(const RunOptions& options) {
    constexpr double long_run = 0x1p22;
    const double n =
        std::max(real(options.n), in_stages(options) ? long_run : real(Ladder::default_n));
    return 0.08 * std::pow(real(Ladder::default_n) / n, 0.2);
  }

  /// Adds the slopes of the chords, taken this many times as long.
  void differentiate(const Block& y, const Vector& weights, double times, BlockAdjoints& by) const {
    thread_local ThreadScratch low, high;
    const auto moved = [&](double side, Scratch& scratch) {
      Block end = scratch.block(y.rows(), y.cols());
      for (Index j = 0; j < y.cols(); ++j) {
        end.col(j) = y.col(j).array() + (j < reach_.size() ? side * times * reach_[j] : 0);
      }
      return end;
    };
    sweep_.differentiate_between(moved(-1, low), moved(1, high), weights, by.target());
  }

 private:
  ReverseSweep sweep_;
  Vector reach_;
};

/// Which risk each parameter adds to: a number that was given once may stand for several.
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
      if (jumps) plain_jumping += valuation_->unsmoothed[k];
    }
    if (const auto& score = setting.dynamics->score) {
      // A score has the mean 0, so taking a constant from the value only lessens the noise.
      const Symbol value = continuous + jumping;
      Scratch scratch;
      const Block y = simulate_log_prices(*setting.dynamics, valuation_->draws.pilot(), scratch);
      continuous +=
          (value - Tape({value}, setting.known.values())(y).mean()) * setting.input(*score);
    }
    sweep_.emplace(Symbols{continuous}, setting.known.values());
    if (!impl(jumping).varies()) return;
    constexpr double of_grain = 0.25;  // a longer chord would blur the risks of neighbouring quotes
    const Vector direction = crossing_direction(plain_jumping, setting);
    const double usual = Chords::half_length({});
    const double fitting = of_grain * setting.dynamics->grain /
                           largest_magnitude(direction.head(setting.dynamics->prices));
    chords_.emplace(jumping, setting.known.values(),
                    Chords::half_length(options) * std::min(fitting / usual, 1.0) * direction);
  }

  RiskSums operator()(const ConstBlock& points, const Vector& weights, Grid grid) const {
    thread_local ThreadScratch log_prices, adjoints, gaps;
    const Setting& setting = valuation_->setting;
    const Dynamics& dynamics = setting.dynamics->on(grid);
    const Block y = simulate_log_prices(dynamics, points, log_prices);
    RiskSums sums(map_.size());
    BlockAdjoints estimate(y, setting, adjoints);
    if (chords_) chords_->differentiate(y, weights, 1, estimate);
    if (chords_ && !dynamics.check) {
      BlockAdjoints gap(y, setting, gaps);
      gap.prices = estimate.prices;
      gap.known = estimate.known;
      chords_->differentiate(y, -weights, 2, gap);
      sums.note(gap.sizes());
      sums.gaps = map_(gap.gradient(points, setting, grid));
    }
    sweep_->differentiate(y, weights, estimate.target());
    if (!chords_) sums.note(estimate.sizes());
    sums.risks = map_(estimate.gradient(points, setting, grid));
    return sums;
  }

 private:
  std::shared_ptr<Valuation> valuation_;
  RiskMap map_;
  std::optional<ReverseSweep> sweep_;
  std::optional<Chords> chords_;
};

/// Sweeps the claims. Where any has a rival exercise rule, the risks of its lead add to the gaps.
inline RiskSummer swept(std::vector<Valued> claims,
                        const std::function<RiskSummer(const std::vector<Valued>&)>& method) {
  RiskSummer own = method(claims);
  if (std::none_of(claims.begin(), claims.end(), [](const Valued& c) { return c.lead; })) {
    return own;
  }
  for (Valued& claim : claims) claim.value = claim.lead.value_or(0);
  return [own, leads = method(claims)](const ConstBlock& points, const Vector& weights, Grid grid) {
    RiskSums sums = own(points, weights, grid);
    sums.gaps += leads(points, weights, grid).risks;
    return sums;
  };
}

/// Of a derivative through closed forms, whose slopes are differences of log prices.
inline constexpr double adjoint_rounding = 1e-10;

}  // namespace lowvar::detail
