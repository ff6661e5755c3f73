// User-defined contracts, recorded once and then run at native speed.
#pragma once

#include "lowvar/finance/contracts/book.hpp"

namespace lowvar {
namespace detail {

/// The recorded payments of a contract, independent of any model.
class ContractRecord {
 public:
  static constexpr Index most_operations = 500'000;  // the adjoint pass stores a column for each

  explicit ContractRecord(Index assets);
  void pay(double time, const Symbol& amount);

  /// The result only reads the record, so threads may share it.
  std::function<void(Book&)> terms() const;
  /// The same for early exercise: each date's entries are the exercise value, then the regressors.
  std::function<void(Book&)> exercise_terms() const;

  Fixings fixings;

 private:
  std::vector<double> times_;
  Symbols amounts_;
};

void require_exercise_times(const Vector& times);

}  // namespace detail

namespace finance {

/// Payments on any dates, each discounted from its own. `terms` is called once, here, with symbols:
///
///     Contract digital([](const auto& spot, const auto& pay) { pay(1.0, spot(1.0) > 100); });
class Contract : public Product {
 public:
  /// The asset prices. The price at time 0 is a past fixing, and does not move with the spot.
  class Spot {
   public:
    Symbol operator()(double time) const { return (*this)(time, only_asset()); }
    Symbol operator()(double time, Index asset) const { return impl_->price(time, asset); }
    std::vector<Symbol> all(double time) const { return impl_->prices(time); }
    Index assets() const { return impl_->assets(); }

    /// The continuously monitored extremes between two times.
    Symbol lowest(double from, double to) const { return lowest(from, to, only_asset()); }
    Symbol highest(double from, double to) const { return highest(from, to, only_asset()); }
    Symbol lowest(double from, double to, Index asset) const {
      return impl_->monitored({from, to, asset, -1});
    }
    Symbol highest(double from, double to, Index asset) const {
      return impl_->monitored({from, to, asset, 1});
    }

   private:
    friend detail::Access;
    explicit Spot(detail::Fixings* fixings) : impl_(fixings) {}

    Index only_asset() const;

    detail::Fixings* impl_;
  };
  using Pay = std::function<void(double time, const Symbol& amount)>;

  explicit Contract(const std::function<void(const Spot&, const Pay&)>& terms, Index assets = 1);
};

/// Pays `payoff(spot, time)` at the one of `times` that its holder chooses, or nothing. The
/// functions are recorded as a Contract is, and may read any price up to `time`.
///
///     Bermudan put([](const auto& spot, double t) { return max(40 - spot(t), 0); }, times);
class Bermudan : public Product {
 public:
  using Amount = std::function<Symbol(const Contract::Spot&, double time)>;
  /// The regressors for the continuation value. If empty, they are chosen automatically.
  using Basis = std::function<std::vector<Symbol>(const Contract::Spot&, double time)>;

  Bermudan(const Amount& payoff, const Vector& times, Index assets = 1, const Basis& basis = {});
};

}  // namespace finance
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/contract.ipp"
#endif
