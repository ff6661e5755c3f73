// Recorded arithmetic: a list of operations, each on the results of earlier ones.
#pragma once

#include <unordered_map>

#include "lowvar/formulas/crossing.hpp"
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

inline const Kernels& kernels_of(Op op) {
  using namespace rules;
  static constexpr Kernels tables[] = {KernelsOf<Add>::table,
                                       KernelsOf<Subtract>::table,
                                       KernelsOf<Multiply>::table,
                                       KernelsOf<MultiplyAdd>::table,
                                       KernelsOf<Divide>::table,
                                       KernelsOf<Minimum>::table,
                                       KernelsOf<Maximum>::table,
                                       KernelsOf<Exp>::table,
                                       KernelsOf<Log>::table,
                                       KernelsOf<Sqrt>::table,
                                       KernelsOf<NormalCdf>::table,
                                       KernelsOf<Less>::table,
                                       KernelsOf<LessEqual>::table,
                                       KernelsOf<Where>::table,
                                       Crossing::table,
                                       Lookup::table};
  return tables[static_cast<int>(op)];
}

inline bool compares(Op op) { return op == Op::less || op == Op::less_equal; }
inline bool chooses_extreme(Op op) { return op == Op::minimum || op == Op::maximum; }

/// An operation on numbers. Logarithms are the standard library's, as those of a model's prices
/// are, so that a price which is certain to lie on a level compares equal to it.
inline double result_of(Op op, const std::vector<double>& operands) {
  if (op == Op::log) return std::log(operands[0]);
  if (op == Op::exp) return std::exp(operands[0]);
  std::vector<std::array<double, row_multiple>> numbers(operands.size() + 1);
  std::vector<Column> columns(numbers.size());
  for (Index k = 0; k < length(numbers); ++k) {
    numbers[k].fill(k < length(operands) ? operands[k] : 0);
    columns[k] = Column::repeating(numbers[k].data());
  }
  kernels_of(op).forward({row_multiple, length(operands), columns.data()});
  return numbers.back()[0];
}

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

  Index constant(double value) {
    const auto [known, fresh] = constants_.try_emplace(same_bits<std::uint64_t>(value), size());
    if (fresh) append({Op::constant, {}, value, 0, false, value == 0 || value == 1});
    return known->second;
  }

  /// The same operation on the same operands is recorded once.
  Index operation(Op op, const Indices& operands) {
    Indices key = operands;
    key.push_back(static_cast<Index>(op));
    const auto [known, fresh] = operations_.try_emplace(std::move(key), size());
    if (!fresh) return known->second;
    Node node{op, operands};
    std::vector<double> values;
    values.reserve(operands.size());
    for (const Index k : operands) {
      node.varies = node.varies || nodes_[k].varies;
      values.push_back(nodes_[k].value);
    }
    if (!node.varies) node.value = result_of(op, values);
    node.boolean = gives_boolean(op, operands);
    return append(std::move(node));
  }

  Index lookup(std::shared_ptr<const Table> table, Index at) {
    return append({Op::lookup, {at}, 0, 0, true, false, std::move(table)});
  }

  /// How often each node is an operand on the way to `outputs`, or one of them; 0 if it is dead.
  Indices uses(const Indices& outputs) const {
    Indices counts(size(), 0);
    for (const Index k : outputs) ++counts[k];
    for (Index k = size() - 1; k >= 0; --k) {
      if (counts[k] == 0) continue;
      for (const Index operand : nodes_[k].operands) ++counts[operand];
    }
    return counts;
  }

 private:
  struct Hash {
    std::size_t operator()(const Indices& key) const {
      std::size_t hash = 0;
      for (const Index k : key) hash = hash * 1000003 + static_cast<std::size_t>(k);
      return hash;
    }
  };

  Index append(Node node) {
    require(size() < most_nodes_, "a record may hold at most ", most_nodes_,
            " operations; use fewer dates, carry a running total in place of summing afresh at "
            "each date, or write a Payoff");
    nodes_.push_back(std::move(node));
    return size() - 1;
  }

  /// "And" is a product, and "not" is 1 less its operand.
  bool gives_boolean(Op op, const Indices& operands) const {
    if (compares(op)) return true;
    const Node& first = nodes_[operands[0]];
    const bool negates = op == Op::subtract && first.op == Op::constant && first.value == 1;
    return (negates || op == Op::multiply || op == Op::where) &&
           std::all_of(operands.begin(), operands.end(),
                       [this](Index k) { return nodes_[k].boolean; });
  }

  Index most_nodes_;
  std::vector<Node> nodes_;
  std::unordered_map<std::uint64_t, Index> constants_;
  std::unordered_map<Indices, Index, Hash> operations_;
};

}  // namespace lowvar::detail
