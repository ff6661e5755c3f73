#pragma once

#include "lowvar/formulas/symbol.hpp"

namespace lowvar {

LOWVAR_INLINE Symbol Symbol::fold(Op op, const std::vector<Symbol>& all) {
  detail::require(!all.empty(), "min, max and mean need at least one value");
  Symbol result = all[0];
  for (std::size_t k = 1; k < all.size(); ++k) result = of(op, result, all[k]);
  return result;
}

LOWVAR_INLINE const Symbol& Symbol::condition() const {
  detail::require(impl_.boolean(),
                  "&, | and ~ take conditions, not amounts. They bind more tightly than a "
                  "comparison, so write (a < b) & (b < c). The ~ of a plain bool is a number, so "
                  "in Python start from np.True_ or np.False_");
  return *this;
}

namespace detail {

LOWVAR_INLINE Symbol operation(Op op, const Symbols& operands) {
  std::vector<Recorded> recorded(operands.size());
  std::transform(operands.begin(), operands.end(), recorded.begin(), impl<Symbol>);
  return symbol(record(op, recorded));
}

LOWVAR_INLINE Symbol multiply_add(const Symbol& a, const Symbol& b, const Symbol& c) {
  const bool all_differ = (impl(a).varies() || impl(b).varies()) && !impl(c).is(0);
  return all_differ ? operation(Op::multiply_add, {a, b, c}) : a * b + c;
}

LOWVAR_INLINE bool same(const Symbol& a, const Symbol& b) {
  return impl(a).identity() == impl(b).identity();
}

LOWVAR_INLINE Vector values_of(const Symbols& all) {
  return Vector::NullaryExpr(length(all), [&](Index k) { return impl(all[k]).value(); });
}

LOWVAR_INLINE Recorder::Recorder(Formula formula)
    : formula_(std::make_shared<Formula>(std::move(formula))) {}

LOWVAR_INLINE Symbol Recorder::parameter(Index slot, double value) const {
  return symbol({formula_, formula_->parameter(slot, value)});
}

LOWVAR_INLINE Symbol Recorder::lookup(std::shared_ptr<const Table> table, const Symbol& at) const {
  return symbol({formula_, formula_->lookup(std::move(table), impl(at).id_in(*formula_))});
}

}  // namespace detail
}  // namespace lowvar
