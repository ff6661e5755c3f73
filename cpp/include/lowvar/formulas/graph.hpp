// The subgraph of a formula that some outputs depend on, for inspection and substitution.
#pragma once

#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

class Graph {
 public:
  explicit Graph(const Symbols& outputs);

  /// An upper bound on the node indices.
  Index size() const { return length(uses_); }
  /// In topological order.
  const Indices& live() const { return live_; }
  const Indices& outputs() const { return outputs_; }
  Index uses(Index k) const { return uses_[k]; }
  /// Any further recording invalidates the reference.
  const Node& operator[](Index k) const { return (*formula_)[k]; }
  Symbol at(Index k) const { return symbol({formula_, k}); }

  /// The difference of a node's two operands, whose sign decides a comparison or an extreme.
  Symbol difference_at(Index k) const;

  Indices inputs() const;
  /// The comparisons that vary between rows: the possible discontinuities.
  Indices jumps() const;
  Indices kinks() const;

  /// Records the outputs again, with each input substituted.
  Symbols with_inputs(const std::function<Symbol(Index slot)>& replacement) const;

  /// Records node k's operation on the images of its operands. It must not be a lookup.
  Symbol replay(Index k, const Symbols& images) const;

  /// A hash of the formula, as three integers.
  Vector signature() const;

 private:
  Indices select(bool (*wanted)(const Node&)) const;

  std::shared_ptr<Formula> formula_;
  Indices outputs_, uses_, live_;
};

/// A value expanded as offset + sum of weight * term.
struct LinearForm {
  struct Term {
    Symbol of;
    double weight;
  };
  double offset = 0;
  std::vector<Term> terms;  // in the order in which they were recorded

  explicit LinearForm(const Symbol& whole);
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/graph.ipp"
#endif
