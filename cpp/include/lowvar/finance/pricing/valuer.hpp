// Claims and their controls on a block of paths.
#pragma once

#include "lowvar/finance/pricing/valuation.hpp"
#include "lowvar/formulas/tape.hpp"

namespace lowvar::detail {

/// Replaces a claim by its closed-form price, where there is one. That price is also its own
/// control, which cancels any importance weights.
std::vector<Valued> as_priced(std::vector<Valued> claims);

/// The sum of some claims, as one.
Valued total_of(const std::vector<Valued>& claims);

class Valuer {
 public:
  Valuer(const std::vector<Valued>& claims, const KnownNumbers& known,
         std::shared_ptr<const Dynamics> dynamics);

  /// All the values, then all the controls. A single Payoff may return several values.
  void operator()(const ConstMatrixRef& points, Matrix& values, Grid grid = Grid::main) const;

  std::vector<Function> functions() const;

 private:
  struct BlackBoxCall {
    Index claim;
    Function amount;
    double discount;
    Tape prices;
  };

  void add_call(const BlackBoxCall& call, const Matrix& prices, Matrix& values) const;

  [[noreturn]] void refuse_values(const Matrix& values, const Block& y) const;

  std::shared_ptr<const Dynamics> dynamics_;
  Vector known_;
  Tape tape_;
  Index claims_;
  std::vector<BlackBoxCall> calls_;
  bool alone_;
};

Problem problem_of(const std::vector<Valued>& claims, const Valuation& valuation);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/pricing/impl/valuer.ipp"
#endif
