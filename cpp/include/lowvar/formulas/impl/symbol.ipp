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

LOWVAR_INLINE Recorded::Recorded(std::shared_ptr<Formula> formula, Index id) {
  if ((*formula)[id].op == Op::constant) {
    constant_ = (*formula)[id].value;
  } else {
    formula_ = std::move(formula);
    id_ = id;
  }
}

LOWVAR_INLINE std::pair<Index, std::uint64_t> Recorded::identity() const {
  return {id_, same_bits<std::uint64_t>(constant_ + 0.0)};
}

inline void require_of(const std::shared_ptr<Formula>& formula, const Recorded& x) {
  require(x.constant() || x.formula() == formula,
          "a symbol was kept from another recording; ask for the price again in this one");
}

/// Records the min or max of conditions as products, since secants need them to be multilinear.
inline Recorded boolean_extreme(Op extreme, const Recorded& a, const Recorded& b) {
  const auto negated = [](const Recorded& x) { return record(Op::subtract, {1, x}); };
  if (extreme == Op::minimum) return record(Op::multiply, {a, b});
  return negated(record(Op::multiply, {negated(a), negated(b)}));
}

/// Identities of arithmetic and logic.
inline std::optional<Recorded> simplified(Op op, const std::vector<Recorded>& x) {
  const Recorded& a = x[0];
  if (op == Op::where && a.constant()) return x[a.is(0) ? 2 : 1];
  if (op == Op::where && x[1].identity() == x[2].identity()) return x[1];
  if (x.size() != 2) return {};
  const Recorded& b = x[1];
  if ((op == Op::subtract && b.is(0)) || (op == Op::divide && b.is(1))) return a;
  if (op == Op::subtract && a.is(1) && b.boolean() && b.op() == Op::subtract) return b.operand(1);
  if (chooses_extreme(op) && a.identity() == b.identity()) return a;
  if (chooses_extreme(op) && a.boolean() && b.boolean()) return boolean_extreme(op, a, b);
  const Recorded& number = a.constant() ? a : b;
  const Recorded& other = a.constant() ? b : a;
  if (!number.constant()) return {};
  const double least = other.boolean() || other.op() == Op::exp ? 0 : -infinity;
  const double most = other.boolean() ? 1 : infinity;
  if ((op == Op::add && number.is(0)) || (op == Op::multiply && number.is(1))) return other;
  if (op == Op::multiply && number.is(0)) return number;
  if (chooses_extreme(op) && number.value() <= least) return op == Op::maximum ? other : number;
  if (chooses_extreme(op) && number.value() >= most) return op == Op::maximum ? number : other;
  if (compares(op) && other.boolean()) {
    const auto outcome = [&](double side) {
      return result_of(op, {a.constant() ? a.value() : side, a.constant() ? side : b.value()});
    };
    if (outcome(0) == outcome(1)) return outcome(0);
    return outcome(1) == 1 ? other : record(Op::subtract, {1, other});
  }
  return {};
}

/// Prices are exponentials. Comparing their logarithms means that most are never computed.
inline std::optional<Recorded> in_logarithms(Op op, const std::vector<Recorded>& x) {
  const auto is_power = [](const Recorded& v) { return v.op() == Op::exp; };
  const auto has_log = [&](const Recorded& v) {
    return is_power(v) || (v.constant() && v.value() > 0);
  };
  const auto logs = [&]() -> std::vector<Recorded> {
    return {record(Op::log, {x[0]}), record(Op::log, {x[1]})};
  };
  if (op == Op::log && is_power(x[0])) return x[0].operand(0);
  if (compares(op) && has_log(x[0]) && has_log(x[1])) return record(op, logs());
  if (chooses_extreme(op) && is_power(x[0]) && is_power(x[1])) {
    return record(Op::exp, {record(op, logs())});
  }
  return {};
}

LOWVAR_INLINE Recorded record(Op op, const std::vector<Recorded>& x) {
  std::shared_ptr<Formula> formula;
  for (const Recorded& operand : x) {
    if (!formula) formula = operand.formula();
    require_of(formula, operand);
  }
  if (!formula) return result_of(op, map_vector(x, std::mem_fn(&Recorded::value)));
  if (auto simpler = simplified(op, x)) return *simpler;
  if (auto simpler = in_logarithms(op, x)) return *simpler;
  const Indices ids = map_vector(x, [&](const Recorded& v) { return v.id_in(*formula); });
  return {formula, formula->operation(op, ids)};
}

LOWVAR_INLINE Symbol operation(Op op, const Symbols& operands) {
  return symbol(record(op, map_vector(operands, [](const Symbol& x) { return impl(x); })));
}

LOWVAR_INLINE Symbol multiply_add(const Symbol& a, const Symbol& b, const Symbol& c) {
  const bool fuses = (impl(a).varies() || impl(b).varies()) && !impl(c).is(0);
  return fuses ? operation(Op::multiply_add, {a, b, c}) : a * b + c;
}

LOWVAR_INLINE bool same(const Symbol& a, const Symbol& b) {
  return impl(a).identity() == impl(b).identity();
}

LOWVAR_INLINE Vector values_of(const Symbols& all) {
  return Vector::NullaryExpr(length(all), [&](Index k) { return impl(all[k]).value(); });
}

LOWVAR_INLINE Recorder::Recorder(Formula formula)
    : formula_(std::make_shared<Formula>(std::move(formula))) {}

LOWVAR_INLINE Symbol Recorder::lookup(std::shared_ptr<const Table> table, const Symbol& at) const {
  return symbol({formula_, formula_->lookup(std::move(table), impl(at).id_in(*formula_))});
}

LOWVAR_INLINE void Recorder::require_own(const Symbol& x) const { require_of(formula_, impl(x)); }

}  // namespace detail
}  // namespace lowvar
