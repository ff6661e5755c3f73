#pragma once

#include "lowvar/finance/contracts/book.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Symbol Vanilla::on(const Symbol& price) const {
  return max(sign > 0 ? price - strike : strike - price, 0);
}

LOWVAR_INLINE std::vector<Symbol*> Claim::formulas() {
  std::vector<Symbol*> all;
  all.reserve(payments.size() + offers.size());
  for (Payment& payment : payments) all.push_back(&payment.amount);
  for (Offer& offer : offers) {
    all.push_back(&offer.amount);
    for (Symbol& regressor : offer.regressors) all.push_back(&regressor);
  }
  return all;
}

LOWVAR_INLINE double Claim::last_time() const {
  double last = 0;
  for (const Payment& payment : payments) last = std::max(last, payment.time);
  for (const OpaquePayment& payment : opaque) last = std::max(last, payment.time);
  return last;
}

LOWVAR_INLINE bool Book::any_offers() const {
  return std::any_of(claims.begin(), claims.end(), [](const auto& c) { return !c.offers.empty(); });
}

}  // namespace lowvar::detail
