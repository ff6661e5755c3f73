// Discount factors, forwards and other deterministic values, as parameters of a contract's formula.
#pragma once

#include <map>

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar::detail {

class KnownNumbers {
 public:
  KnownNumbers(Recorder recorder, std::shared_ptr<const Dynamics> dynamics);

  Symbol discount(double time) { return entry(discounts_, time, discount_under(*dynamics_, time)); }

  Symbol forward(Index price);

  /// Registers a deterministic Brownian path, and returns its index.
  Index path(const Eigen::RowVectorXd& brownian);
  Index zero_path();
  Symbol log_price(Index path, Index price);

  Index size() const { return size_; }
  Vector values() const;

  /// The same values under a model with other parameters.
  Vector values_under(const Dynamics& dynamics) const;

  /// Propagates their adjoints, except those of the discount factors, to the model's accumulator.
  void reverse(const Vector& adjoints, VectorRef accumulator) const;

  /// The discount factors' contribution to the gradient in the rate curve.
  Vector rate_gradient(const Vector& adjoints) const;

 private:
  static double discount_under(const Dynamics& dynamics, double time);

  template <class Key>
  Symbol entry(std::map<Key, Symbol>& table, const Key& key, double value) {
    const auto [found, inserted] = table.try_emplace(key);
    if (inserted) found->second = recorder_.parameter(size_++, value);
    return found->second;
  }

  Recorder recorder_;
  std::shared_ptr<const Dynamics> dynamics_;
  Matrix paths_;
  std::vector<Vector> on_paths_;
  std::map<double, Symbol> discounts_;
  std::map<Index, Symbol> log_forwards_;
  std::map<std::pair<Index, Index>, Symbol> log_prices_;
  Index size_ = 0;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/simulation/impl/known_numbers.ipp"
#endif
