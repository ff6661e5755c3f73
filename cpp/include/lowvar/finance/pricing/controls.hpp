// Control variates for a claim, with their known means.
#pragma once

#include "lowvar/finance/market/fourier.hpp"
#include "lowvar/finance/simulation/setting.hpp"
#include "lowvar/formulas/tape.hpp"

namespace lowvar::detail {

/// Above this variance of its logarithm, a price is too heavy-tailed to be averaged well.
inline constexpr double heavy_variance = 1;

/// A linear function of the prices.
class Portfolio {
 public:
  Portfolio(const Symbol& underlying, const Setting& setting)
      : form_(underlying), shares_(Vector::Zero(setting.dynamics->prices)) {
    for (const LinearForm::Term& term : form_.terms) {
      const Index j = setting.column(impl(term.of).slot());
      shares_[j] = term.weight * std::exp(setting.dynamics->log_forwards[j]);
    }
    size_ = shares_.lpNorm<1>();
    if (size_ > 0) shares_ /= size_;
  }

  /// Each price's share of the forward value.
  const Vector& shares() const { return shares_; }
  bool all_long() const { return size_ > 0 && shares_.minCoeff() >= 0; }
  double size() const { return size_; }

  Symbol forward(Setting& setting) const {
    Symbol total = form_.offset;
    for (const LinearForm::Term& term : form_.terms) {
      total += term.weight * setting.known.forward(setting.column(impl(term.of).slot()));
    }
    return total;
  }

  /// The option on the geometric approximation, size * product of (price / forward)^share. Under a
  /// lognormal model its price is Black's.
  Control geometric_option(const Vanilla& option, Setting& setting) const {
    KnownNumbers& known = setting.known;
    const Index zero = known.zero_path();
    const Index moved = known.path(setting.dynamics->path_towards(shares_));
    const double level = std::log(size_) - shares_.dot(setting.dynamics->log_forwards);
    Symbol log_geometric = level;
    Symbol centre = level;
    Symbol deviation = 0;
    for (const LinearForm::Term& term : form_.terms) {
      const Index j = setting.column(impl(term.of).slot());
      log_geometric = multiply_add(log(term.of), shares_[j], log_geometric);
      centre += shares_[j] * known.log_price(zero, j);
      deviation += shares_[j] * (known.log_price(moved, j) - known.log_price(zero, j));
    }
    const LinearForm::Term& first = form_.terms[0];
    const Vanilla net{option.strike - form_.offset, option.sign};
    return {net.on(form_.terms.size() == 1 ? first.weight * first.of : exp(log_geometric)),
            black(net, centre, deviation)};
  }

  /// The option itself, if it is on one price and the model has a formula. The mean is recorded as
  /// a constant, so it cannot serve for sensitivities.
  std::optional<Control> known_option(const Vanilla& option, const Setting& setting) const {
    const Dynamics& dynamics = *setting.dynamics;
    const Vanilla net{option.strike - form_.offset, option.sign};
    if (!dynamics.mean_call || form_.terms.size() != 1 || !all_long() || net.strike <= 0) return {};
    const auto& [price, weight] = form_.terms[0];
    const auto call = dynamics.mean_call(setting.column(impl(price).slot()), net.strike / weight);
    if (!call) return {};
    return Control{net.on(weight * price),
                   weight * *call - (option.sign > 0 ? 0 : size_ - net.strike),
                   fourier_error * (size_ + net.strike)};
  }

 private:
  static Symbol black(const Vanilla& option, const Symbol& centre, const Symbol& deviation) {
    const Symbol forward = exp(centre + deviation * deviation / 2);
    if (option.strike <= 0 || impl(deviation).value() <= 0) return option.on(forward);
    const Symbol d = (centre - std::log(option.strike)) / deviation;
    return option.sign * (forward * normal_cdf(option.sign * (d + deviation)) -
                          option.strike * normal_cdf(option.sign * d));
  }

  LinearForm form_;
  Vector shares_;
  double size_;
};

inline bool prices_option(const Proxy& proxy, const Setting& setting) {
  return proxy.option && !proxy.is_contract && setting.dynamics->lognormal &&
         Portfolio(proxy.underlying, setting).all_long();
}

/// Discounted from `time`, so that its coefficient is near 1.
inline Control control_for(const Proxy& proxy, double time, Setting& setting) {
  const Portfolio portfolio(proxy.underlying, setting);
  std::optional<Control> option;
  if (proxy.option) {
    option = prices_option(proxy, setting) ? portfolio.geometric_option(*proxy.option, setting)
                                           : portfolio.known_option(*proxy.option, setting);
  }
  const Control control = option ? *option : Control{proxy.underlying, portfolio.forward(setting)};
  const Symbol discount = setting.known.discount(time);
  return {discount * control.value, discount * control.mean,
          impl(discount).value() * control.error};
}

/// Put-call parity for any contract. If a payoff is asymptotically linear in heavy-tailed prices,
/// subtracts that linear position and adds its forward value. This turns a call into a put.
inline Symbol by_put_call_parity(const Symbol& value, Setting& setting) {
  constexpr double far_up = 12;    // a shift of the log price past any threshold
  constexpr double agreed = 1e-9;  // relative to the largest slope
  const Vector& variances = setting.dynamics->variances;
  if (!(variances.array() > heavy_variance).any() ||
      setting.dynamics->observed > variances.size()) {
    return value;
  }
  Eigen::ArrayXd heavy = Eigen::ArrayXd::Zero(setting.dynamics->columns);
  heavy.head(variances.size()) = (variances.tail(setting.assets()).array() > heavy_variance)
                                     .cast<double>()
                                     .replicate(setting.dates().size(), 1);
  const Matrix& y = setting.pilot_log_prices();
  const Matrix raised = y.rowwise() + far_up * heavy.matrix().transpose();
  const Symbol plain = setting.on_log_prices({value})[0];
  const Matrix slopes = setting.slopes(plain, raised).array() * (-raised).array().exp();
  const Vector weights = slopes.row(0).transpose().array() * heavy;
  const double disagreement =
      ((slopes.rowwise() - weights.transpose()) * heavy.matrix().asDiagonal()).norm();
  if (!(disagreement < agreed * weights.cwiseAbs().maxCoeff())) return value;
  const Vector values = Tape({plain}, setting.known.values())(y);
  const double left =
      variance_of(values - y.array().exp().matrix() * weights) / variance_of(values);
  if (!(left < 1)) return value;
  const Graph graph({value});
  if (left < agreed * agreed && graph.kinks().empty() && graph.jumps().empty()) {  // linear payoff
    return graph.with_inputs(
        [&](Index slot) { return setting.known.forward(setting.column(slot)); })[0];
  }
  Symbol position = 0;
  Symbol cost = 0;
  for (const Index k : graph.inputs()) {
    const Index j = setting.column(graph[k].slot);
    position += weights[j] * graph.at(k);
    cost += weights[j] * setting.known.forward(j);
  }
  return value - (position - cost);
}

}  // namespace lowvar::detail
