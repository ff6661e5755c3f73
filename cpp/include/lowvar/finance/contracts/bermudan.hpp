// Options that their holder may exercise on any one of several dates.
#pragma once

#include "lowvar/finance/contracts/contract.hpp"

namespace lowvar {
namespace detail {

/// The record holds, date by date, what exercise pays and then the regressors.
inline std::function<void(Book&)> exercise_terms(const ContractRecord& record) {
  return [enter = record.terms()](Book& book) {
    enter(book);
    Claim& claim = book.claims.back();
    for (const Payment& entry : std::exchange(claim.payments, {})) {
      if (claim.offers.empty() || entry.time != claim.offers.back().time) {
        claim.offers.push_back({entry.time, entry.amount});
        book.fixings.prices(entry.time);  // the holder sees them, whatever is paid
      } else {
        claim.offers.back().regressors.push_back(entry.amount);
      }
    }
  };
}

inline void require_exercise_times(const Vector& times) {
  require(times.size() > 0, "times must hold at least one time");
  for (Index k = 0; k < times.size(); ++k) {
    require_years(times[k], text("times[", k, "]"));
    require(k == 0 || times[k] > times[k - 1] + same_time,
            "times must be strictly increasing, but times[", k, "] is ", times[k]);
  }
}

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

  Bermudan(const Amount& payoff, const Vector& times, Index assets = 1, const Basis& basis = {})
      : Product(detail::exercise_terms(recorded(payoff, times, assets, basis))) {}

 private:
  static detail::ContractRecord recorded(const Amount& payoff, const Vector& times, Index assets,
                                         const Basis& basis) {
    detail::require(static_cast<bool>(payoff), "the payoff is missing");
    detail::require_exercise_times(times);
    detail::ContractRecord record(assets);
    const auto spot = detail::Access::wrap<Contract::Spot>(&record.fixings);
    for (const double time : times) {
      record.pay(time, payoff(spot, time));
      if (!basis) continue;
      for (const Symbol& regressor : basis(spot, time)) record.pay(time, regressor);
    }
    return record;
  }
};

}  // namespace finance
}  // namespace lowvar
