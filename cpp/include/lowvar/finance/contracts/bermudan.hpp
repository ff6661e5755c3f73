// Options that their holder may exercise on any one of several dates.
#pragma once

#include "lowvar/finance/contracts/contract.hpp"

namespace lowvar {
namespace detail {

/// The record holds, date by date, what exercise pays and then the regressors.
std::function<void(Book&)> exercise_terms(const ContractRecord& record);

void require_exercise_times(const Vector& times);

}  // namespace detail

namespace finance {

/// Pays `payoff(spot, time)` at the one of `times` that its holder chooses, or nothing. The
/// functions are recorded as a Contract is, and may read any price up to `time`.
///
///     Bermudan put([](const auto& spot, double t) { return max(40 - spot(t), 0); }, times);
class Bermudan : public Product {
 public:
  using Amount = std::function<Symbol(const Contract::Spot&, double time)>;
  /// The regressors for the value of waiting. If it is empty, they are chosen.
  using Basis = std::function<std::vector<Symbol>(const Contract::Spot&, double time)>;

  Bermudan(const Amount& payoff, const Vector& times, Index assets = 1, const Basis& basis = {});

 private:
  static detail::ContractRecord recorded(const Amount& payoff, const Vector& times, Index assets,
                                         const Basis& basis);
};

}  // namespace finance
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/bermudan.ipp"
#endif
