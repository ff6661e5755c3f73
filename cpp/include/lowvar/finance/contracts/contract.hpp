// A contract of your own, recorded once and then run at native speed.
#pragma once

#include "lowvar/finance/contracts/book.hpp"

namespace lowvar {
namespace detail {

/// Payments in the prices of some assets, before there is a model.
class ContractRecord {
 public:
  static constexpr Index most_operations = 500'000;  // the reverse sweep keeps a column for each

  explicit ContractRecord(Index assets) : fixings(assets, {}, Recorder(Formula(most_operations))) {
    require(assets >= 1, "assets must be at least 1, not ", assets);
  }

  void pay(double time, const Symbol& amount) {
    require(time >= 0 && time < infinity, "a payment is at ", time,
            ", but must be at a time in years from today; leave out those that were made");
    require(impl(amount).varies() || std::isfinite(impl(amount).value()), "the payment at ", time,
            " is ", flaw_name(impl(amount).value()));
    fixings.recorder().require_own(amount);
    times_.push_back(time);
    amounts_.push_back(amount);
  }

  void check() const {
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

  /// Reads the record, and never adds to it, so threads may share it.
  std::function<void(Book&)> terms() const {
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

  Fixings fixings;

 private:
  std::vector<double> times_;
  Symbols amounts_;
};

}  // namespace detail

namespace finance {

/// Payments on any dates, each discounted from its own. `terms` is called once, here, with symbols:
///
///     Contract digital([](const auto& spot, const auto& pay) { pay(1.0, spot(1.0) > 100); });
class Contract : public Product {
 public:
  /// The prices. One at time 0 is a fixing that has been made, and does not move with the spot.
  class Spot {
   public:
    Symbol operator()(double time) const { return (*this)(time, only_asset()); }
    Symbol operator()(double time, Index asset) const { return impl_->price(time, asset); }
    std::vector<Symbol> all(double time) const { return impl_->prices(time); }
    Index assets() const { return impl_->assets(); }

    /// The extremes of the whole path between two times.
    Symbol lowest(double from, double to) const { return lowest(from, to, only_asset()); }
    Symbol highest(double from, double to) const { return highest(from, to, only_asset()); }
    Symbol lowest(double from, double to, Index asset) const {
      return impl_->watched({from, to, asset, -1});
    }
    Symbol highest(double from, double to, Index asset) const {
      return impl_->watched({from, to, asset, 1});
    }

   private:
    friend detail::Access;
    explicit Spot(detail::Fixings* fixings) : impl_(fixings) {}

    Index only_asset() const {
      detail::require(assets() == 1, "there are ", assets(),
                      " assets, so name one, as in spot(time, asset), or write spot.all(time)");
      return 0;
    }

    detail::Fixings* impl_;
  };
  using Pay = std::function<void(double time, const Symbol& amount)>;

  explicit Contract(const std::function<void(const Spot&, const Pay&)>& terms, Index assets = 1)
      : Product(recorded(terms, assets).terms()) {}

 private:
  static detail::ContractRecord recorded(const std::function<void(const Spot&, const Pay&)>& terms,
                                         Index assets) {
    detail::require(static_cast<bool>(terms), "the contract's function is missing");
    detail::ContractRecord record(assets);
    terms(detail::Access::wrap<Spot>(&record.fixings),
          [&](double time, const Symbol& amount) { record.pay(time, amount); });
    return record;
  }
};

}  // namespace finance
}  // namespace lowvar
