#pragma once

#include "lowvar/finance/contracts/bermudan.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE std::function<void(Book&)> exercise_terms(const ContractRecord& record) {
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

LOWVAR_INLINE void require_exercise_times(const Vector& times) {
  require(times.size() > 0, "times must hold at least one time");
  for (Index k = 0; k < times.size(); ++k) {
    require_years(times[k], text("times[", k, "]"));
    require(k == 0 || times[k] > times[k - 1] + same_time,
            "times must be strictly increasing, but times[", k, "] is ", times[k]);
  }
}

}  // namespace detail

namespace finance {

LOWVAR_INLINE Bermudan::Bermudan(const Amount& payoff, const Vector& times, Index assets,
                                 const Basis& basis)
    : Product(detail::exercise_terms(recorded(payoff, times, assets, basis))) {}

LOWVAR_INLINE detail::ContractRecord Bermudan::recorded(const Amount& payoff, const Vector& times,
                                                        Index assets, const Basis& basis) {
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

}  // namespace finance
}  // namespace lowvar
