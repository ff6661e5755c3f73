// How fast each log price follows the leading normal variable. Under a lognormal model that is a
// known number; given a stochastic variance or jumps, it is a column of the path.
#pragma once

#include "lowvar/finance/simulation/setting.hpp"

namespace lowvar::detail {

class Loadings {
 public:
  static bool exist(const Dynamics& dynamics);

  explicit Loadings(Setting& setting);

  /// As a move of all the columns.
  const Vector& typical() const { return typical_; }

  Symbol operator()(Index price) const;

  /// A sum of loadings is a sum of their changes from date to date, whose signs are known.
  std::optional<double> sign_of(const Symbol& slope) const;

 private:
  Setting& setting_;
  std::optional<Index> first_;
  Vector typical_;
  Index still_ = 0, response_ = 0;  // fixed paths
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/pricing/impl/loadings.ipp"
#endif
