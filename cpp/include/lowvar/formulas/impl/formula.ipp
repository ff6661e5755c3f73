#pragma once

#include "lowvar/formulas/exp_sum_root.hpp"
#include "lowvar/formulas/formula.hpp"

namespace lowvar::detail {

LOWVAR_INLINE const Kernels& kernels_of(Op op) {
  using namespace rules;
  static constexpr Kernels tables[] = {KernelsOf<Add>::table,       KernelsOf<Subtract>::table,
                                       KernelsOf<Multiply>::table,  KernelsOf<MultiplyAdd>::table,
                                       KernelsOf<Divide>::table,    KernelsOf<Minimum>::table,
                                       KernelsOf<Maximum>::table,   KernelsOf<Exp>::table,
                                       KernelsOf<Log>::table,       KernelsOf<Sqrt>::table,
                                       KernelsOf<NormalCdf>::table, KernelsOf<Less>::table,
                                       KernelsOf<LessEqual>::table, KernelsOf<Where>::table,
                                       ExpSumRoot::table,           Lookup::table};
  return tables[static_cast<int>(op)];
}

LOWVAR_INLINE double result_of(Op op, const std::vector<double>& operands) {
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

LOWVAR_INLINE Index Formula::constant(double value) {
  const auto [known, inserted] = constants_.try_emplace(same_bits<std::uint64_t>(value), size());
  if (inserted) append({Op::constant, {}, value, 0, false, value == 0 || value == 1});
  return known->second;
}

LOWVAR_INLINE Index Formula::operation(Op op, const Indices& operands) {
  Indices key = operands;
  key.push_back(static_cast<Index>(op));
  const auto [known, inserted] = operations_.try_emplace(std::move(key), size());
  if (!inserted) return known->second;
  Node node{op, operands};
  for (const Index k : operands) node.varies = node.varies || nodes_[k].varies;
  const auto value_at = [this](Index k) { return nodes_[k].value; };
  if (!node.varies) node.value = result_of(op, map_vector(operands, value_at));
  node.boolean = gives_boolean(op, operands);
  return append(std::move(node));
}

LOWVAR_INLINE Index Formula::lookup(std::shared_ptr<const Table> table, Index at) {
  return append({Op::lookup, {at}, 0, 0, true, false, std::move(table)});
}

LOWVAR_INLINE Indices Formula::uses(const Indices& outputs) const {
  Indices counts(size(), 0);
  for (const Index k : outputs) ++counts[k];
  for (Index k = size() - 1; k >= 0; --k) {
    if (counts[k] == 0) continue;
    for (const Index operand : nodes_[k].operands) ++counts[operand];
  }
  return counts;
}

LOWVAR_INLINE std::size_t Formula::Hash::operator()(const Indices& key) const {
  std::size_t hash = 0;
  for (const Index k : key) hash = hash * 1000003 + static_cast<std::size_t>(k);
  return hash;
}

LOWVAR_INLINE Index Formula::append(Node node) {
  require(size() < max_nodes_, "a record may hold at most ", max_nodes_,
          " operations; use fewer dates, carry a running total in place of summing afresh at "
          "each date, or write a Payoff");
  nodes_.push_back(std::move(node));
  return size() - 1;
}

LOWVAR_INLINE bool Formula::gives_boolean(Op op, const Indices& operands) const {
  if (compares(op)) return true;
  const Node& first = nodes_[operands[0]];
  const bool negates = op == Op::subtract && first.op == Op::constant && first.value == 1;
  return (negates || op == Op::multiply || op == Op::where) &&
         std::all_of(operands.begin(), operands.end(),
                     [this](Index k) { return nodes_[k].boolean; });
}

}  // namespace lowvar::detail
