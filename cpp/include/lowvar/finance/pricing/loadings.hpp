// The loading of each log price on the leading normal variable. Under a lognormal model it is
// deterministic; under stochastic volatility or jumps, it is a column of the path.
#pragma once

#include "lowvar/finance/simulation/setting.hpp"

namespace lowvar::detail {

class Loadings {
 public:
  explicit Loadings(Setting& setting) : setting_(setting), first_(setting.dynamics->loadings) {
    const Dynamics& dynamics = *setting.dynamics;
    if (first_) {
      typical_.setZero(dynamics.columns);
      typical_.head(dynamics.prices) =
          setting.pilot_log_prices().middleCols(*first_, dynamics.prices).colwise().mean();
      return;
    }
    const Eigen::RowVectorXd response = setting.plain_draws.response();
    zero_ = setting.known.zero_path();
    response_ = setting.known.path(response);
    typical_ = (dynamics.log_prices(response) - dynamics.log_prices(0 * response)).transpose();
  }

  /// The mean loadings, padded with 0 to all the columns.
  const Vector& typical() const { return typical_; }

  Symbol operator()(Index price) const {
    if (first_) return setting_.input(*first_ + price);
    return setting_.known.log_price(response_, price) - setting_.known.log_price(zero_, price);
  }

  /// The sign of a combination of loadings, by summation by parts: their increments have one sign.
  std::optional<double> sign_of(const Symbol& slope) const {
    constexpr double rounding = 1e-12;
    const LinearForm form(slope);
    std::map<Index, double, std::greater<>> weights;  // latest price first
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

 private:
  Setting& setting_;
  std::optional<Index> first_;
  Vector typical_;
  Index zero_ = 0, response_ = 0;  // indices of deterministic paths
};

}  // namespace lowvar::detail
