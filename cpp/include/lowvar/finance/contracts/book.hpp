// What every contract offers: payments, as formulas in the prices on dates.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

/// Times that differ by less are one date, reached by two sums.
inline constexpr double same_time = 1e-12;

inline void require_years(double time, const std::string& name) {
  require(!(time < 0), name, " is ", time,
          ", before today; give a fixing that was made as a number, or in past");
  require(time < infinity, name, " is ", time, ", but must be a finite time in years");
}

/// The prices that have been asked for, each an input of one formula.
class Fixings {
 public:
  struct Fixing {
    double time;
    Index asset;
  };

  /// If today's prices are given, they are constants.
  Fixings(Index assets, Vector today, Recorder recorder = Recorder())
      : assets_(assets), today_(std::move(today)), recorder_(std::move(recorder)) {}

  Index assets() const { return assets_; }
  const Vector& today() const { return today_; }
  const Recorder& recorder() const { return recorder_; }
  const Fixing& operator[](Index slot) const { return fixings_[slot]; }

  Symbol price(double time, Index asset) {
    require_years(time, "the date of a price");
    require(asset >= 0 && asset < assets_, "asset ", asset, " is out of range: there are ", assets_,
            ", numbered from 0");
    if (time <= same_time && today_.size() > 0) return today_[asset];
    auto date = by_date_.lower_bound(time - same_time);
    if (date == by_date_.end() || date->first > time + same_time) {
      date = by_date_.emplace(time, std::map<Index, Symbol>()).first;
    }
    const auto [entry, fresh] = date->second.try_emplace(asset);
    if (fresh) {
      entry->second = recorder_.input(length(fixings_));
      fixings_.push_back({date->first, asset});
    }
    return entry->second;
  }

  Symbols prices(double time) {
    Symbols all(assets_);
    for (Index a = 0; a < assets_; ++a) all[a] = price(time, a);
    return all;
  }

  /// Of the only asset.
  Symbols path(const Vector& times) {
    require(assets_ == 1, "this product is on one asset, but the model has ", assets_,
            "; use Basket or Contract");
    Symbols all(times.size());
    for (Index k = 0; k < times.size(); ++k) all[k] = price(times[k], 0);
    return all;
  }

  /// A contract without dates gets one, so that there is something to simulate.
  Vector dates() const {
    std::vector<double> all;
    all.reserve(by_date_.size());
    for (const auto& date : by_date_) all.push_back(date.first);
    if (all.empty()) all.push_back(1);
    return Vector::Map(all.data(), length(all));
  }

 private:
  Index assets_;
  Vector today_;
  Recorder recorder_;
  std::map<double, std::map<Index, Symbol>> by_date_;
  std::vector<Fixing> fixings_;
};

struct Payment {
  double time;
  Symbol amount;
};

/// A payment that is a function of some prices, and no formula.
struct OpaquePayment {
  double time;
  Function amount;
  Symbols prices;
};

/// max(sign (price - strike), 0)
struct Vanilla {
  double strike, sign;

  Symbol on(const Symbol& price) const {
    return max(sign > 0 ? price - strike : strike - price, 0);
  }
};

/// Something like a contract whose price is known: a linear function of the prices, or, where the
/// model can price it, an option on that.
struct Likeness {
  Symbol underlying;
  std::optional<Vanilla> option = {};
};

/// What must happen for a claim to pay, if it is known.
enum class Trigger : std::uint8_t {
  unknown,
  underlying,  // that of its likeness moves far enough in one direction
  any_price    // the price on any one date passes the strike of its likeness
};

/// One thing to be priced.
struct Claim {
  std::vector<Payment> payments;
  std::vector<OpaquePayment> opaque = {};
  std::optional<Likeness> likeness = {};  // if there is none, controls are sought in the payments
  Trigger trigger = Trigger::unknown;

  double last_time() const {
    double last = 0;
    for (const Payment& payment : payments) last = std::max(last, payment.time);
    for (const OpaquePayment& payment : opaque) last = std::max(last, payment.time);
    return last;
  }
};

/// Contracts on shared prices.
struct Book {
  Fixings fixings;
  std::vector<Claim> claims = {};
  std::vector<Diagnostic> doubts = {};
};

}  // namespace lowvar::detail

namespace lowvar::finance {

/// Holds any of the classes derived from it.
class Product {
 protected:
  /// `enter` adds the product's claims to a book.
  explicit Product(std::function<void(detail::Book&)> enter) : impl_(std::move(enter)) {}

 private:
  friend detail::Access;
  std::function<void(detail::Book&)> impl_;
};

}  // namespace lowvar::finance
