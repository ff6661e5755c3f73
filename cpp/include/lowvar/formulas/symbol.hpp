// The number type that records the operations applied to it.
#pragma once

#include "lowvar/formulas/formula.hpp"

namespace lowvar {
namespace detail {

/// A node of a formula, or a constant that belongs to none.
class Recorded {
 public:
  Recorded(double constant = 0) : constant_(constant) {}
  Recorded(std::shared_ptr<Formula> formula, Index id);

  const std::shared_ptr<Formula>& formula() const { return formula_; }
  Index id_in(Formula& formula) const { return formula_ ? id_ : formula.constant(constant_); }
  /// Equal for the same node, or for equal constants.
  std::pair<Index, std::uint64_t> identity() const;

  Op op() const { return formula_ ? node().op : Op::constant; }
  Recorded operand(Index k) const { return {formula_, node().operands[k]}; }
  Index slot() const { return node().slot; }
  bool constant() const { return !formula_; }
  bool is(double number) const { return !formula_ && constant_ == number; }
  bool varies() const { return formula_ && node().varies; }
  bool boolean() const { return formula_ ? node().boolean : is(0) || is(1); }
  /// Meaningful only if it does not vary.
  double value() const { return formula_ ? node().value : constant_; }

 private:
  const Node& node() const { return (*formula_)[id_]; }

  std::shared_ptr<Formula> formula_;
  Index id_ = -1;
  double constant_ = 0;
};

/// Records an operation, with constant folding and algebraic simplification.
Recorded record(Op op, const std::vector<Recorded>& x);

}  // namespace detail

/// A number that differs from path to path. Arithmetic on it is recorded, to be run later. A
/// comparison gives a Symbol that is 1 or 0, which `&`, `|` and `!` combine and `where` acts on.
class Symbol {
  using Op = detail::Op;

 public:
  Symbol(double constant = 0) : impl_(constant) {}

  friend Symbol operator+(const Symbol& a, const Symbol& b) { return of(Op::add, a, b); }
  friend Symbol operator-(const Symbol& a, const Symbol& b) { return of(Op::subtract, a, b); }
  friend Symbol operator*(const Symbol& a, const Symbol& b) { return of(Op::multiply, a, b); }
  friend Symbol operator/(const Symbol& a, const Symbol& b) { return of(Op::divide, a, b); }
  friend Symbol operator-(const Symbol& a) { return -1 * a; }
  Symbol& operator+=(const Symbol& b) { return *this = *this + b; }
  Symbol& operator-=(const Symbol& b) { return *this = *this - b; }
  Symbol& operator*=(const Symbol& b) { return *this = *this * b; }
  Symbol& operator/=(const Symbol& b) { return *this = *this / b; }

  friend Symbol operator<(const Symbol& a, const Symbol& b) { return of(Op::less, a, b); }
  friend Symbol operator<=(const Symbol& a, const Symbol& b) { return of(Op::less_equal, a, b); }
  friend Symbol operator>(const Symbol& a, const Symbol& b) { return b < a; }
  friend Symbol operator>=(const Symbol& a, const Symbol& b) { return b <= a; }
  friend Symbol operator==(const Symbol& a, const Symbol& b) { return (a <= b) & (b <= a); }
  friend Symbol operator!=(const Symbol& a, const Symbol& b) { return 1 - (a == b); }

  friend Symbol operator&(const Symbol& a, const Symbol& b) {
    return a.condition() * b.condition();
  }
  friend Symbol operator|(const Symbol& a, const Symbol& b) {
    return max(a.condition(), b.condition());
  }
  friend Symbol operator!(const Symbol& a) { return 1 - a.condition(); }
  friend Symbol operator~(const Symbol& a) { return !a; }
  Symbol& operator&=(const Symbol& b) { return *this = *this & b; }
  Symbol& operator|=(const Symbol& b) { return *this = *this | b; }

  /// `a` where the condition is not 0, and elsewhere `b`. The other one may be NaN.
  friend Symbol where(const Symbol& condition, const Symbol& a, const Symbol& b) {
    return of(Op::where, condition.impl_.boolean() ? condition : condition != 0, a, b);
  }
  friend Symbol min(const Symbol& a, const Symbol& b) { return of(Op::minimum, a, b); }
  friend Symbol max(const Symbol& a, const Symbol& b) { return of(Op::maximum, a, b); }
  friend Symbol clip(const Symbol& x, const Symbol& low, const Symbol& high) {
    return min(max(x, low), high);
  }
  friend Symbol abs(const Symbol& x) { return max(x, -x); }
  friend Symbol exp(const Symbol& x) { return of(Op::exp, x); }
  friend Symbol log(const Symbol& x) { return of(Op::log, x); }
  friend Symbol sqrt(const Symbol& x) { return of(Op::sqrt, x); }

  /// A negative base needs an exponent that is a whole constant.
  friend Symbol pow(const Symbol& base, const Symbol& exponent) {
    const double k = exponent.impl_.constant() ? exponent.impl_.value() : detail::not_a_number;
    if (k == 0.5) return sqrt(base);
    if (!(k == std::round(k) && std::abs(k) < 0x1p53)) return exp(exponent * log(base));
    Symbol power = 1;
    Symbol square = base;
    for (auto left = static_cast<Count>(std::abs(k)); left > 0; left /= 2) {
      if (left % 2 == 1) power *= square;
      if (left > 1) square *= square;
    }
    return k < 0 ? 1 / power : power;
  }

  friend Symbol min(const std::vector<Symbol>& all) { return fold(Op::minimum, all); }
  friend Symbol max(const std::vector<Symbol>& all) { return fold(Op::maximum, all); }
  friend Symbol sum(const std::vector<Symbol>& all) { return all.empty() ? 0 : fold(Op::add, all); }
  friend Symbol mean(const std::vector<Symbol>& all) {
    return fold(Op::add, all) / detail::real(all.size());
  }

  template <class Bool, class = std::enable_if_t<std::is_same_v<Bool, bool>>>
  explicit operator Bool() const {
    static_assert(sizeof(Bool) == 0,
                  "a price is not known while it is recorded: in place of if, ?:, && and std::max, "
                  "write where(condition, a, b), & and max(a, b)");
    return false;
  }

 private:
  friend detail::Access;
  explicit Symbol(detail::Recorded recorded) : impl_(std::move(recorded)) {}

  template <class... Symbols>
  static Symbol of(Op op, const Symbols&... operands) {
    return Symbol(detail::record(op, {operands.impl_...}));
  }

  static Symbol fold(Op op, const std::vector<Symbol>& all);
  const Symbol& condition() const;

  detail::Recorded impl_;
};

namespace detail {

using Symbols = std::vector<Symbol>;

inline Symbol symbol(Recorded recorded) { return Access::wrap<Symbol>(std::move(recorded)); }

Symbol operation(Op op, const Symbols& operands);
Symbol multiply_add(const Symbol& a, const Symbol& b, const Symbol& c);

inline Symbol normal_cdf(const Symbol& x) { return operation(Op::normal_cdf, {x}); }

bool same(const Symbol& a, const Symbol& b);

/// The symbols must not vary.
Vector values_of(const Symbols& all);

/// Creates the inputs and parameters of a new formula.
class Recorder {
 public:
  explicit Recorder(Formula formula = Formula());

  Symbol input(Index slot) const { return symbol({formula_, formula_->input(slot)}); }
  Symbol parameter(Index slot, double value) const {
    return symbol({formula_, formula_->parameter(slot, value)});
  }
  Symbol lookup(std::shared_ptr<const Table> table, const Symbol& at) const;
  void require_own(const Symbol& x) const;

 private:
  std::shared_ptr<Formula> formula_;
};

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/symbol.ipp"
#endif
