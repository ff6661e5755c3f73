// Continuous monitoring by conditional Monte Carlo. Given the simulated points, the Brownian
// bridges between them are independent, so survival probabilities can replace barrier indicators.
#pragma once

#include <set>

#include "lowvar/finance/contracts/book.hpp"

namespace lowvar::detail {

inline Graph graph_of(const std::vector<Symbol*>& formulas) {
  return Graph(map_vector(formulas, [](const Symbol* x) { return *x; }));
}

inline std::vector<PathMonitor> monitors_in(const Graph& graph, const Fixings& fixings) {
  std::vector<PathMonitor> all;
  for (const Index k : graph.inputs()) {
    if (const auto& monitor = fixings[graph[k].slot].monitor) all.push_back(*monitor);
  }
  return all;
}

/// The conditional mean of some formulas over the bridges, which must not overlap.
class BridgeMeans {
 public:
  BridgeMeans(Graph graph, Fixings& fixings)
      : graph_(std::move(graph)), fixings_(fixings), of_(graph_.size()) {}

  /// Empty unless each formula is linear in the outcome of each bridge.
  std::optional<Symbols> means() {
    for (const Index k : graph_.live()) {
      const Node node = graph_[k];
      // Both branches of a `where` will be weighted, so neither may be NaN.
      if (node.varies && (node.op == Op::log || node.op == Op::sqrt)) return {};
      of_[k] = outcome_of(k, node);
    }
    Symbols all;
    for (const Index k : graph_.outputs()) {
      if (!of_[k].mean) return {};
      all.push_back(of_[k].mean.value());
    }
    return all;
  }

 private:
  struct Outcome {
    std::optional<Symbol> mean;
    std::set<Index> bridges = {};  // that it depends on
  };

  static Outcome joined(const Outcome& a, const Outcome& b) {
    Outcome both{{}, a.bridges};
    both.bridges.insert(b.bridges.begin(), b.bridges.end());
    return both;
  }
  static Outcome sum(const Outcome& a, double sign, const Outcome& b) {
    Outcome total = joined(a, b);
    if (a.mean && b.mean) total.mean = sign > 0 ? *a.mean + *b.mean : *a.mean - *b.mean;
    return total;
  }
  static Outcome product(const Outcome& a, const Outcome& b) {
    Outcome both = joined(a, b);
    const bool independent = both.bridges.size() == a.bridges.size() + b.bridges.size();
    if (a.mean && b.mean && independent) both.mean = *a.mean * *b.mean;
    return both;
  }
  static Outcome negation(const Outcome& a) { return sum({1}, -1, a); }

  Outcome outcome_of(Index k, const Node& node) {
    if (node.op == Op::input && fixings_[node.slot].monitor) return {{}, {k}};
    Outcome unknown;
    for (const Index operand : node.operands) unknown = joined(unknown, of_[operand]);
    if (unknown.bridges.empty()) return {graph_.at(k)};
    const auto x = [&](Index j) -> const Outcome& { return of_[node.operands[j]]; };
    if (node.op == Op::add || node.op == Op::subtract) {
      return sum(x(0), node.op == Op::add ? 1 : -1, x(1));
    }
    if (node.op == Op::multiply) return product(x(0), x(1));
    if (node.op == Op::divide && x(1).bridges.empty()) {
      return product(x(0), {1 / x(1).mean.value()});
    }
    if (node.op == Op::where && !x(0).bridges.empty()) {
      return sum(product(x(0), x(1)), 1, product(negation(x(0)), x(2)));
    }
    if (node.op == Op::where && x(1).mean && x(2).mean) {
      unknown.mean = where(x(0).mean.value(), x(1).mean.value(), x(2).mean.value());
    }
    if (compares(node.op)) unknown.mean = is_positive(-graph_.difference_at(k)).mean;
    return unknown;
  }

  Outcome is_positive(const Symbol& x) {
    const LinearForm form(x);
    const auto bridged = [this](const LinearForm::Term& t) {
      return !of_[impl(t.of).identity().first].bridges.empty();
    };
    if (std::none_of(form.terms.begin(), form.terms.end(), bridged)) return {x > 0};
    if (form.terms.size() > 1) return {};
    const auto& [term, weight] = form.terms[0];
    const Outcome above = exceeds(term, -form.offset / weight);
    return weight > 0 ? above : negation(above);
  }

  Outcome exceeds(const Symbol& term, double level) {
    const Recorded& x = impl(term);
    const Index k = x.identity().first;
    if (const auto known = exceeds_.find({k, level}); known != exceeds_.end()) return known->second;
    Outcome outcome;
    if (x.op() == Op::input) {
      const PathMonitor monitor = fixings_[x.slot()].monitor.value();
      const Outcome survives{survival(monitor, level), {k}};
      outcome = monitor.side > 0 ? negation(survives) : survives;
    } else if (chooses_extreme(x.op())) {
      const Outcome a = is_positive(symbol(x.operand(0)) - level);
      const Outcome b = is_positive(symbol(x.operand(1)) - level);
      outcome = x.op() == Op::minimum ? product(a, b) : negation(product(negation(a), negation(b)));
    }
    return exceeds_[{k, level}] = outcome;
  }

  Symbol survival(PathMonitor monitor, double level) {
    if (level <= 0) return monitor.side > 0 ? 0 : 1;
    const double spot = fixings_.today()[monitor.asset];
    if (monitor.from == 0 && monitor.side * (spot - level) >= 0) return 0;
    monitor.level = level;
    return fixings_.monitored(monitor);
  }

  Graph graph_;
  Fixings& fixings_;
  std::vector<Outcome> of_;
  std::map<std::pair<Index, double>, Outcome> exceeds_;
};

/// Splits monitors wherever another of the same kind starts or ends, so that none overlap.
inline Symbols with_disjoint_monitors(const Graph& graph, Fixings& fixings) {
  std::map<std::pair<Index, double>, std::set<double>> cuts;
  for (const PathMonitor& monitor : monitors_in(graph, fixings)) {
    cuts[monitor.kind()].insert({monitor.from, monitor.to});
  }
  return graph.with_inputs([&](Index slot) {
    const Fixings::Fixing fixing = fixings[slot];
    if (!fixing.monitor) return fixings.input_for(fixing);
    const std::set<double>& own = cuts[fixing.monitor->kind()];
    PathMonitor part = *fixing.monitor;
    Symbols parts;
    for (auto cut = own.find(part.from); *cut < fixing.monitor->to;) {
      part.from = *cut;
      part.to = *++cut;
      parts.push_back(fixings.monitored(part));
    }
    return part.side > 0 ? max(parts) : min(parts);
  });
}

/// Replaces extremes by survival probabilities, in each claim that allows it.
inline void integrate_bridges(Book& book) {
  constexpr std::size_t max_monitors = 512;  // the work is quadratic in their number
  for (Claim& claim : book.claims) {
    const std::vector<Symbol*> formulas = claim.formulas();
    const Graph graph = graph_of(formulas);
    const std::size_t count = monitors_in(graph, book.fixings).size();
    if (count == 0 || count > max_monitors || !claim.exercise_dates.empty()) continue;
    const auto means =
        BridgeMeans(Graph(with_disjoint_monitors(graph, book.fixings)), book.fixings).means();
    for (Index k = 0; means && k < length(formulas); ++k) *formulas[k] = (*means)[k];
  }
}

}  // namespace lowvar::detail
