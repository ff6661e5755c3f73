// How fast each log price follows the leading normal variable. Under a lognormal model that is a
// known number; given a stochastic variance or jumps, it is a column of the path.
#pragma once

#include "lowvar/finance/pricing/setting.hpp"

namespace lowvar::detail {

class Loadings {
 public:
  static bool exist(const Dynamics& dynamics) {
    return dynamics.lognormal() != nullptr || dynamics.loadings;
  }

  explicit Loadings(Setting& setting) : setting_(setting), first_(setting.dynamics->loadings) {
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

  /// As a move of all the columns.
  const Vector& typical() const { return typical_; }

  Symbol operator()(Index price) const {
    if (first_) return setting_.input(*first_ + price);
    return setting_.known.log_price(response_, price) - setting_.known.log_price(still_, price);
  }

  /// A sum of loadings is a sum of their changes from date to date, whose signs are known.
  std::optional<double> sign_of(const Symbol& slope) const {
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

 private:
  Setting& setting_;
  std::optional<Index> first_;
  Vector typical_;
  Index still_ = 0, response_ = 0;  // fixed paths
};

}  // namespace lowvar::detail
