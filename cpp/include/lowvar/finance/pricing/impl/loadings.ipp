#pragma once

#include "lowvar/finance/pricing/loadings.hpp"

namespace lowvar::detail {

LOWVAR_INLINE bool Loadings::exist(const Dynamics& dynamics) {
  return dynamics.lognormal() != nullptr || dynamics.loadings;
}

LOWVAR_INLINE Loadings::Loadings(Setting& setting)
    : setting_(setting), first_(setting.dynamics->loadings) {
  const Dynamics& dynamics = *setting.dynamics;
  if (first_) {
    typical_.setZero(dynamics.columns);
    typical_.head(dynamics.prices) =
        setting.pilot_log_prices().middleCols(*first_, dynamics.prices).colwise().mean();
    return;
  }
  const Eigen::RowVectorXd response = setting.plain_draws.response();
  still_ = setting.known.still_path();
  response_ = setting.known.path(response);
  typical_ = (dynamics.log_prices(response) - dynamics.log_prices(0 * response)).transpose();
}

LOWVAR_INLINE Symbol Loadings::operator()(Index price) const {
  if (first_) return setting_.input(*first_ + price);
  return setting_.known.log_price(response_, price) - setting_.known.log_price(still_, price);
}

LOWVAR_INLINE std::optional<double> Loadings::sign_of(const Symbol& slope) const {
  constexpr double rounding = 1e-12;
  const LinearForm form(slope);
  std::map<Index, double, std::greater<>> weights;  // from the last price
  for (const auto& [term, weight] : form.terms) {
    if (impl(term).op() != Op::input) return {};
    weights[impl(term).slot() - first_.value()] = weight;
  }
  Vector later = Vector::Zero(setting_.assets());
  bool rises = false;
  bool falls = false;
  for (const auto& [price, weight] : weights) {
    const double total =
        (later[price % later.size()] += weight) * std::copysign(1, typical_[price]);
    rises = rises || total > rounding;
    falls = falls || total < -rounding;
  }
  if (rises && falls) return {};
  return rises ? 1 : falls ? -1 : 0;
}

}  // namespace lowvar::detail
