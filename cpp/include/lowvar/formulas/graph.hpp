// The part of a formula that some outputs depend on: reading it, and recording it again.
#pragma once

#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

class Graph {
 public:
  explicit Graph(const Symbols& outputs);

  /// Above the number of every node.
  Index size() const { return length(uses_); }
  /// In an order in which they can be computed.
  const Indices& live() const { return live_; }
  const Indices& outputs() const { return outputs_; }
  Index uses(Index k) const { return uses_[k]; }
  /// Any recording leaves the reference dangling.
  const Node& operator[](Index k) const { return (*formula_)[k]; }
  Symbol at(Index k) const { return symbol({formula_, k}); }

  /// The difference of a node's two operands, whose sign decides a comparison or an extreme.
  Symbol gap_at(Index k) const;

  Indices inputs() const;
  /// The comparisons that differ from row to row.
  Indices jumps() const;
  Indices kinks() const;

  /// The outputs again, with each input replaced.
  Symbols with_inputs(const std::function<Symbol(Index slot)>& replacement) const;

  /// A node's operation on the images of its operands. It must not be a lookup.
  Symbol again(Index k, const Symbols& images) const;

  /// Some whole numbers that two different formulas are unlikely to share.
  Vector signature() const;

 private:
  static Symbols picked(const Symbols& all, const Indices& which);

  Indices select(bool (*wanted)(const Node&)) const;

  std::shared_ptr<Formula> formula_;
  Indices outputs_, uses_, live_;
};

/// A value as offset + sum of weight * term, with its sums and constant factors multiplied out.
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
