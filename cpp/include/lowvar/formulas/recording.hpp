// Entering an operation in a formula, in the simplest form that has the same value.
#pragma once

#include "lowvar/formulas/formula.hpp"

namespace lowvar::detail {

/// A node of a formula, or a constant that belongs to none.
class Recorded {
 public:
  Recorded(double constant = 0) : constant_(constant) {}
  Recorded(std::shared_ptr<Formula> formula, Index id);

  const std::shared_ptr<Formula>& formula() const { return formula_; }
  Index id_in(Formula& formula) const { return formula_ ? id_ : formula.constant(constant_); }
  /// Equal for one node or one constant.
  std::pair<Index, std::uint64_t> identity() const;

  Op op() const { return formula_ ? node().op : Op::constant; }
  Recorded operand(Index k) const { return {formula_, node().operands[k]}; }
  Index slot() const { return node().slot; }
  bool constant() const { return !formula_; }
  bool is(double number) const { return !formula_ && constant_ == number; }
  bool varies() const { return formula_ && node().varies; }
  bool boolean() const { return formula_ ? node().boolean : is(0) || is(1); }
  /// Unless it varies.
  double value() const { return formula_ ? node().value : constant_; }

 private:
  const Node& node() const { return (*formula_)[id_]; }

  std::shared_ptr<Formula> formula_;
  Index id_ = -1;
  double constant_ = 0;
};

void require_of(const std::shared_ptr<Formula>& formula, const Recorded& x);

Recorded record(Op op, const std::vector<Recorded>& x);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/recording.ipp"
#endif
