// Recorded arithmetic: a list of operations, each on the results of earlier ones.
#pragma once

#include <unordered_map>

#include "lowvar/formulas/table.hpp"

namespace lowvar::detail {

template <class Range, class F>
auto map_vector(const Range& all, const F& f) {
  std::vector<std::decay_t<decltype(f(*all.begin()))>> images;
  images.reserve(all.size());
  for (const auto& x : all) images.push_back(f(x));
  return images;
}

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
  exp_sum_root,
  lookup,
  // These have no operands.
  constant,
  parameter,  // the same in every row, but a variable for differentiation
  input
};

const Kernels& kernels_of(Op op);

inline bool compares(Op op) { return op == Op::less || op == Op::less_equal; }
inline bool chooses_extreme(Op op) { return op == Op::minimum || op == Op::maximum; }

/// Evaluates an operation on scalars. It uses std::log, as the models do, so that a deterministic
/// price on a threshold compares equal to it.
double result_of(Op op, const std::vector<double>& operands);

struct Node {
  Op op;
  Indices operands = {};
  double value = 0;                         // meaningful only if it does not vary
  Index slot = 0;                           // which input or parameter it is
  bool varies = false;                      // from row to row
  bool boolean = false;                     // it is always 0 or 1
  std::shared_ptr<const Table> table = {};  // of a lookup
};

class Formula {
 public:
  explicit Formula(Index max_nodes = std::numeric_limits<Index>::max()) : max_nodes_(max_nodes) {}

  Index size() const { return length(nodes_); }
  const Node& operator[](Index k) const { return nodes_[k]; }

  Index input(Index slot) { return append({Op::input, {}, 0, slot, true}); }
  Index parameter(Index slot, double value) { return append({Op::parameter, {}, value, slot}); }

  Index constant(double value);

  /// Eliminates common subexpressions.
  Index operation(Op op, const Indices& operands);

  Index lookup(std::shared_ptr<const Table> table, Index at);

  /// The use count of each node in computing `outputs`; 0 if it is dead.
  Indices uses(const Indices& outputs) const;

 private:
  struct Hash {
    std::size_t operator()(const Indices& key) const;
  };

  Index append(Node node);

  /// "And" is recorded as a product, and "not" as 1 - x.
  bool gives_boolean(Op op, const Indices& operands) const;

  Index max_nodes_;
  std::vector<Node> nodes_;
  std::unordered_map<std::uint64_t, Index> constants_;
  std::unordered_map<Indices, Index, Hash> operations_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/formula.ipp"
#endif
