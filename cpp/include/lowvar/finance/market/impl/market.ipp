#pragma once

#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/finance/market/market.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void require_assets(Index count) {
  require(count >= 1 && count <= 512, "spot must hold from 1 to 512 assets, not ", count);
}

LOWVAR_INLINE void require_not_negative(double value, const char* name) {
  require(value >= 0 && value < infinity, name, " must be finite and not negative, but is ", value);
}

LOWVAR_INLINE void check_jumps(const finance::Jumps& jumps) {
  require_not_negative(jumps.rate, "the rate of jumps");
  require_not_negative(jumps.deviation, "the deviation of jumps");
  constexpr double largest = 20;
  require(std::abs(jumps.mean) + jumps.deviation <= largest,
          "the mean and deviation of jumps are those of the log price, so write -0.1 for a fall of "
          "about 10%, not ",
          jumps.mean, " and ", jumps.deviation);
}

LOWVAR_INLINE void Asset::check(const finance::Curve& rate) const {
  require(spot > 0 && spot < infinity, "spot must be positive and finite, not ", spot);
  if (jumps) check_jumps(*jumps);
  double left = spot;
  for (const auto& [time, amount] : cash_dividends) {
    require(time > same_time && time < infinity, "a cash dividend is at ", time,
            ", but must be at a time in years after today; leave out those that were paid");
    require_not_negative(amount, "a cash dividend");
    left -= amount * std::exp(integral(dividend, 0, time) - integral(rate, 0, time));
    require(left > 0, "the cash dividends up to ", time, " are worth more than the spot, ", spot);
  }
}

LOWVAR_INLINE void Market::check() const {
  for (const Asset& asset : assets) asset.check(rate);
  correlation_components(correlation, length(assets));
}

LOWVAR_INLINE bool Market::plain() const {
  return std::none_of(assets.begin(), assets.end(),
                      [](const Asset& a) { return a.jumps || !a.cash_dividends.empty(); });
}

LOWVAR_INLINE AnyModel Market::model(const std::function<void(ParameterList&)>& add_own) const {
  AnyModel any{Vector(length(assets)), {}};
  ParameterList& list = any.parameters;
  for (Index a = 0; a < length(assets); ++a) any.spot[a] = assets[a].spot;
  list.add("spot", any.spot);
  list.add_curve("rate", rate);
  any.findings += check_rate_units(rate, "rate");
  add_own(list);
  for (const Asset& asset : assets) {
    list.add_curve("dividend", asset.dividend);
    any.findings += check_rate_units(asset.dividend, "dividend");
  }
  if (assets.size() > 1) list.add(correlation_name, upper_pairs(correlation));
  for (const Asset& asset : assets) {
    if (const auto& j = asset.jumps) {
      list.add("jumps", Eigen::Vector3d(j->rate, j->mean, j->deviation));
    }
  }
  for (const Asset& asset : assets) {
    for (const auto& paid : asset.cash_dividends) list.add("cash_dividends", paid.second);
  }
  return any;
}

LOWVAR_INLINE Market joined(const std::vector<Market>& each, const Matrix& correlation) {
  const Index count = length(each);
  require_assets(count);
  Market all{
      each[0].rate, {}, correlation.size() > 0 ? correlation : Matrix::Identity(count, count)};
  for (const Market& one : each) {
    require(one.rate.times().size() == all.rate.times().size() &&
                one.rate.times() == all.rate.times() && one.rate.values() == all.rate.values(),
            "the assets must all have the same rate");
    all.assets.push_back(one.assets[0]);
  }
  all.check();
  return all;
}

}  // namespace lowvar::detail
