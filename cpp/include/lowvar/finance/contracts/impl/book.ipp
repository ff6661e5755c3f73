#pragma once

#include "lowvar/finance/contracts/book.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Symbol Vanilla::on(const Symbol& price) const {
  return max(sign > 0 ? price - strike : strike - price, 0);
}

LOWVAR_INLINE std::vector<Symbol*> Claim::formulas() {
  std::vector<Symbol*> all;
  all.reserve(payments.size() + exercise_dates.size());
  for (Payment& payment : payments) all.push_back(&payment.amount);
  for (ExerciseDate& exercise : exercise_dates) {
    all.push_back(&exercise.amount);
    for (Symbol& regressor : exercise.regressors) all.push_back(&regressor);
  }
  return all;
}

LOWVAR_INLINE double Claim::last_time() const {
  double last = 0;
  for (const Payment& payment : payments) last = std::max(last, payment.time);
  for (const BlackBoxPayment& payment : black_box) last = std::max(last, payment.time);
  return last;
}

LOWVAR_INLINE bool Book::has_early_exercise() const {
  return std::any_of(claims.begin(), claims.end(),
                     [](const auto& c) { return !c.exercise_dates.empty(); });
}

}  // namespace lowvar::detail
