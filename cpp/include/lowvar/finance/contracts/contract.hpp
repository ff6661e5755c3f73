// A contract of your own, recorded once and then run at native speed.
#pragma once

#include "lowvar/finance/contracts/book.hpp"

namespace lowvar {
namespace detail {

/// Payments in the prices of some assets, before there is a model.
class ContractRecord {
 public:
  static constexpr Index most_operations = 500'000;  // the reverse sweep keeps a column for each

  explicit ContractRecord(Index assets);

  void pay(double time, const Symbol& amount);

  void check() const;

  /// Reads the record, and never adds to it, so threads may share it.
  std::function<void(Book&)> terms() const;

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
    Symbol lowest(double from, double to, Index asset) const;
    Symbol highest(double from, double to, Index asset) const;

   private:
    friend detail::Access;
    explicit Spot(detail::Fixings* fixings) : impl_(fixings) {}

    Index only_asset() const;

    detail::Fixings* impl_;
  };
  using Pay = std::function<void(double time, const Symbol& amount)>;

  explicit Contract(const std::function<void(const Spot&, const Pay&)>& terms, Index assets = 1);

 private:
  static detail::ContractRecord recorded(const std::function<void(const Spot&, const Pay&)>& terms,
                                         Index assets);
};

}  // namespace finance
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/contract.ipp"
#endif
