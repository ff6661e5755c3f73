#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/finance/contracts/contract.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE ContractRecord::ContractRecord(Index assets)
    : fixings(assets, {}, Recorder(Formula(most_operations))) {
  require(assets >= 1, "assets must be at least 1, not ", assets);
}

LOWVAR_INLINE void ContractRecord::pay(double time, const Symbol& amount) {
  require(time >= 0 && time < infinity, "a payment is at ", time,
          ", but must be at a time in years from today; leave out those that were made");
  require(impl(amount).varies() || std::isfinite(impl(amount).value()), "the payment at ", time,
          " is ", nonfinite_name(impl(amount).value()));
  fixings.recorder().require_own(amount);
  times_.push_back(time);
  amounts_.push_back(amount);
}

LOWVAR_INLINE std::function<void(Book&)> ContractRecord::terms() const {
  require(!times_.empty(), "the contract makes no payment");
  const Graph graph(amounts_);
  const std::vector<double> known_at = fixings.times_known(graph);
  for (Index p = 0; p < length(times_); ++p) {
    const double needed = known_at[graph.outputs()[p]];
    require(needed <= times_[p] + same_time, "the payment at ", times_[p],
            " looks into the future: it depends on the price at ", needed, ". Pay it at ", needed,
            " or later");
  }
  return [own = fixings, times = times_, graph](Book& book) {
    require(book.fixings.assets() == own.assets(), "the contract is on ", own.assets(),
            " asset(s), but the model has ", book.fixings.assets());
    const Symbols amounts =
        graph.with_inputs([&](Index slot) { return book.fixings.input_for(own[slot]); });
    Claim& claim = book.claims.emplace_back();
    for (Index p = 0; p < length(times); ++p) claim.payments.push_back({times[p], amounts[p]});
  };
}

LOWVAR_INLINE std::function<void(Book&)> ContractRecord::exercise_terms() const {
  return [enter = terms()](Book& book) {
    enter(book);
    Claim& claim = book.claims.back();
    for (const Payment& entry : std::exchange(claim.payments, {})) {
      if (claim.exercise_dates.empty() || entry.time != claim.exercise_dates.back().time) {
        claim.exercise_dates.push_back({entry.time, entry.amount});
        book.fixings.prices(entry.time);  // the holder observes them, whatever the payoff
      } else {
        claim.exercise_dates.back().regressors.push_back(entry.amount);
      }
    }
  };
}

LOWVAR_INLINE void require_exercise_times(const Vector& times) {
  require(times.size() > 0, "times must hold at least one time");
  constexpr Index most = 20'000;  // as for time steps
  require(times.size() <= most, "there can be at most ", most, " exercise dates, not ",
          times.size());
  for (Index k = 0; k < times.size(); ++k) {
    require_years(times[k], text("times[", k, "]"));
    require(k == 0 || times[k] > times[k - 1] + same_time,
            "times must be strictly increasing, but times[", k, "] is ", times[k]);
  }
}

inline ContractRecord record_contract(
    const std::function<void(const finance::Contract::Spot&, const finance::Contract::Pay&)>& terms,
    Index assets) {
  require(static_cast<bool>(terms), "the contract's function is missing");
  ContractRecord record(assets);
  terms(Access::wrap<finance::Contract::Spot>(&record.fixings),
        [&](double time, const Symbol& amount) { record.pay(time, amount); });
  return record;
}

inline ContractRecord record_bermudan(const finance::Bermudan::Amount& payoff, const Vector& times,
                                      Index assets, const finance::Bermudan::Basis& basis) {
  require(static_cast<bool>(payoff), "the payoff is missing");
  require_exercise_times(times);
  ContractRecord record(assets);
  const auto spot = Access::wrap<finance::Contract::Spot>(&record.fixings);
  for (const double time : times) {
    record.pay(time, payoff(spot, time));
    if (!basis) continue;
    for (const Symbol& regressor : basis(spot, time)) record.pay(time, regressor);
  }
  return record;
}

}  // namespace detail

namespace finance {

LOWVAR_INLINE Index Contract::Spot::only_asset() const {
  detail::require(assets() == 1, "there are ", assets(),
                  " assets, so name one, as in spot(time, asset), or write spot.all(time)");
  return 0;
}

LOWVAR_INLINE Contract::Contract(const std::function<void(const Spot&, const Pay&)>& terms,
                                 Index assets)
    : Product(detail::record_contract(terms, assets).terms()) {}

LOWVAR_INLINE Bermudan::Bermudan(const Amount& payoff, const Vector& times, Index assets,
                                 const Basis& basis)
    : Product(detail::record_bermudan(payoff, times, assets, basis).exercise_terms()) {}

}  // namespace finance
}  // namespace lowvar
