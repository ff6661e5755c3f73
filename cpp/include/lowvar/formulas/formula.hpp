// Recorded arithmetic: a list of operations, each on the results of earlier ones.
#pragma once

#include <unordered_map>

#include "lowvar/formulas/table.hpp"

namespace lowvar::detail {

enum class Op : std::uint8_t {
  add,
  subtract,
  multiply,
  multiply_add,
  divide,
  minimum,
  maximum,
  exp,
  log,
  sqrt,
  normal_cdf,
  less,
  less_equal,
  where,
  crossing,
  lookup,
  // These have no operands.
  constant,
  parameter,  // the same in every row, but derivatives are taken by it
  input
};

const Kernels& kernels_of(Op op);

inline bool compares(Op op) { return op == Op::less || op == Op::less_equal; }
inline bool chooses_extreme(Op op) { return op == Op::minimum || op == Op::maximum; }

/// An operation on numbers. Logarithms are the standard library's, as those of a model's prices
/// are, so that a price which is certain to lie on a level compares equal to it.
double result_of(Op op, const std::vector<double>& operands);

struct Node {
  Op op;
  Indices operands = {};
  double value = 0;                         // unless it varies
  Index slot = 0;                           // which input or parameter it is
  bool varies = false;                      // from row to row
  bool boolean = false;                     // it is always 0 or 1
  std::shared_ptr<const Table> table = {};  // of a lookup
};

class Formula {
 public:
  explicit Formula(Index most_nodes = std::numeric_limits<Index>::max())
      : most_nodes_(most_nodes) {}

  Index size() const { return length(nodes_); }
  const Node& operator[](Index k) const { return nodes_[k]; }

  Index input(Index slot) { return append({Op::input, {}, 0, slot, true}); }
  Index parameter(Index slot, double value) { return append({Op::parameter, {}, value, slot}); }

  Index constant(double value);

  /// The same operation on the same operands is recorded once.
  Index operation(Op op, const Indices& operands);

  Index lookup(std::shared_ptr<const Table> table, Index at);

  /// How often each node is an operand on the way to `outputs`, or one of them; 0 if it is dead.
  Indices uses(const Indices& outputs) const;

 private:
  struct Hash {
    std::size_t operator()(const Indices& key) const;
  };

  Index append(Node node);

  /// "And" is a product, and "not" is 1 less its operand.
  bool gives_boolean(Op op, const Indices& operands) const;

  Index most_nodes_;
  std::vector<Node> nodes_;
  std::unordered_map<std::uint64_t, Index> constants_;
  std::unordered_map<Indices, Index, Hash> operations_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/formula.ipp"
#endif
