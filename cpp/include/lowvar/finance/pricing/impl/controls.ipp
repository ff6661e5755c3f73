#pragma once

#include "lowvar/finance/market/fourier.hpp"
#include "lowvar/finance/pricing/controls.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Portfolio::Portfolio(const Symbol& underlying, const Setting& setting)
    : form_(underlying), shares_(Vector::Zero(setting.dynamics->prices)) {
  for (const LinearForm::Term& term : form_.terms) {
    const Index j = setting.column(impl(term.of).slot());
    shares_[j] = term.weight * std::exp(setting.dynamics->log_forwards[j]);
  }
  size_ = shares_.lpNorm<1>();
  if (size_ > 0) shares_ /= size_;
}

LOWVAR_INLINE bool Portfolio::all_long() const { return size_ > 0 && shares_.minCoeff() >= 0; }

LOWVAR_INLINE Symbol Portfolio::forward(Setting& setting) const {
  Symbol total = form_.offset;
  for (const LinearForm::Term& term : form_.terms) {
    total += term.weight * setting.known.forward(setting.column(impl(term.of).slot()));
  }
  return total;
}

LOWVAR_INLINE Control Portfolio::twin_option(const Vanilla& option, Setting& setting) const {
  KnownNumbers& known = setting.known;
  const Index still = known.still_path();
  const Index moved = known.path(setting.dynamics->lognormal()->path_towards(shares_));
  const double level = std::log(size_) - shares_.dot(setting.dynamics->log_forwards);
  Symbol log_twin = level;
  Symbol centre = level;
  Symbol deviation = 0;
  for (const LinearForm::Term& term : form_.terms) {
    const Index j = setting.column(impl(term.of).slot());
    log_twin = multiply_add(log(term.of), shares_[j], log_twin);
    centre += shares_[j] * known.log_price(still, j);
    deviation += shares_[j] * (known.log_price(moved, j) - known.log_price(still, j));
  }
  const LinearForm::Term& first = form_.terms[0];
  const Vanilla net{option.strike - form_.offset, option.sign};
  return {net.on(form_.terms.size() == 1 ? first.weight * first.of : exp(log_twin)),
          black(net, centre, deviation)};
}

LOWVAR_INLINE std::optional<Control> Portfolio::known_option(const Vanilla& option,
                                                             const Setting& setting) const {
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

LOWVAR_INLINE Symbol Portfolio::black(const Vanilla& option, const Symbol& centre,
                                      const Symbol& deviation) {
  const Symbol forward = exp(centre + deviation * deviation / 2);
  if (option.strike <= 0 || impl(deviation).value() <= 0) return option.on(forward);
  const Symbol d = (centre - std::log(option.strike)) / deviation;
  return option.sign * (forward * normal_cdf(option.sign * (d + deviation)) -
                        option.strike * normal_cdf(option.sign * d));
}

LOWVAR_INLINE bool prices_option(const Likeness& likeness, const Setting& setting) {
  return likeness.option && !likeness.itself && setting.dynamics->lognormal() != nullptr &&
         Portfolio(likeness.underlying, setting).all_long();
}

LOWVAR_INLINE Control control_for(const Likeness& likeness, double time, Setting& setting) {
  const Portfolio portfolio(likeness.underlying, setting);
  std::optional<Control> option;
  if (likeness.option) {
    option = prices_option(likeness, setting) ? portfolio.twin_option(*likeness.option, setting)
                                              : portfolio.known_option(*likeness.option, setting);
  }
  const Control control =
      option ? *option : Control{likeness.underlying, portfolio.forward(setting)};
  const Symbol discount = setting.known.discount(time);
  return {discount * control.value, discount * control.mean,
          impl(discount).value() * control.error};
}

}  // namespace lowvar::detail
