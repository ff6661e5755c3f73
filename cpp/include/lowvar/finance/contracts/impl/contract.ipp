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
          " is ", flaw_name(impl(amount).value()));
  fixings.recorder().require_own(amount);
  times_.push_back(time);
  amounts_.push_back(amount);
}

LOWVAR_INLINE void ContractRecord::check() const {
  require(!times_.empty(), "the contract makes no payment");
  const Graph graph(amounts_);
  const std::vector<double> known_at = fixings.times_known(graph);
  for (Index p = 0; p < length(times_); ++p) {
    const double needed = known_at[graph.outputs()[p]];
    require(needed <= times_[p] + same_time, "the payment at ", times_[p],
            " looks into the future: it depends on the price at ", needed, ". Pay it at ", needed,
            " or later");
  }
}

LOWVAR_INLINE std::function<void(Book&)> ContractRecord::terms() const {
  check();
  return [own = fixings, times = times_, graph = Graph(amounts_)](Book& book) {
    require(book.fixings.assets() == own.assets(), "the contract is on ", own.assets(),
            " asset(s), but the model has ", book.fixings.assets());
    const Symbols amounts =
        graph.with_inputs([&](Index slot) { return book.fixings.same_as(own[slot]); });
    Claim& claim = book.claims.emplace_back();
    for (Index p = 0; p < length(times); ++p) claim.payments.push_back({times[p], amounts[p]});
  };
}

}  // namespace detail

namespace finance {

LOWVAR_INLINE Symbol Contract::Spot::lowest(double from, double to, Index asset) const {
  return impl_->watched({from, to, asset, -1});
}

LOWVAR_INLINE Symbol Contract::Spot::highest(double from, double to, Index asset) const {
  return impl_->watched({from, to, asset, 1});
}

LOWVAR_INLINE Index Contract::Spot::only_asset() const {
  detail::require(assets() == 1, "there are ", assets(),
                  " assets, so name one, as in spot(time, asset), or write spot.all(time)");
  return 0;
}

LOWVAR_INLINE Contract::Contract(const std::function<void(const Spot&, const Pay&)>& terms,
                                 Index assets)
    : Product(recorded(terms, assets).terms()) {}

LOWVAR_INLINE detail::ContractRecord Contract::recorded(
    const std::function<void(const Spot&, const Pay&)>& terms, Index assets) {
  detail::require(static_cast<bool>(terms), "the contract's function is missing");
  detail::ContractRecord record(assets);
  terms(detail::Access::wrap<Spot>(&record.fixings),
        [&](double time, const Symbol& amount) { record.pay(time, amount); });
  return record;
}

}  // namespace finance
}  // namespace lowvar
