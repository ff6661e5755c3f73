// Uses interval arithmetic to prove that a formula is constant for all positive inputs.
#pragma once

#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

struct ValueRange {
  double low = -infinity, high = infinity;

  bool single() const { return low == high && std::isfinite(low); }
  ValueRange joined(const ValueRange& other) const {
    return {std::min(low, other.low), std::max(high, other.high)};
  }
};

/// Most operations are monotone in each operand, so their extremes lie at corners.
inline ValueRange range_of(Op op, const std::vector<ValueRange>& x) {
  if (op == Op::where) return !x[0].single() ? x[1].joined(x[2]) : x[x[0].low == 0 ? 2 : 1];
  if (x.size() > 2 || (op == Op::divide && x[1].low <= 0 && x[1].high >= 0)) return {};
  ValueRange range{infinity, -infinity};
  for (const double a : {x[0].low, x[0].high}) {
    for (const double b : {x.back().low, x.back().high}) {
      const bool vanishes = op == Op::multiply && (a == 0 || b == 0);
      const double corner = vanishes        ? 0
                            : x.size() == 1 ? result_of(op, {a})
                                            : result_of(op, {a, b});
      if (std::isnan(corner)) return {};
      range = range.joined({corner, corner});
    }
  }
  return range;
}

/// The range of the output when the input at the node `known` lies in `within`.
inline ValueRange output_range(const Graph& graph, Index known, const ValueRange& within) {
  constexpr ValueRange positive{1e-300, 1e300};
  std::vector<ValueRange> ranges(graph.size());
  std::vector<ValueRange> operands;
  for (const Index k : graph.live()) {
    const Node& node = graph[k];
    operands.clear();
    for (const Index operand : node.operands) operands.push_back(ranges[operand]);
    if (!node.varies) {
      ranges[k] = {node.value, node.value};
    } else if (node.op == Op::input) {
      ranges[k] = k == known ? within : positive;
    } else {
      ranges[k] = range_of(node.op, operands);
    }
  }
  return ranges[graph.outputs()[0]];
}

/// Splits the range of one input at the formula's last thresholds, and bounds each case. This
/// detects an option that is in the money only where it is knocked out.
inline bool is_constant(const Graph& graph, Index input) {
  constexpr Index max_levels = 8;
  constexpr double aside = 1e-12;  // the thresholds themselves have probability 0
  std::vector<double> levels{1e300};
  for (const Indices& switches : {graph.jumps(), graph.kinks()}) {
    for (Index k = std::max<Index>(length(switches) - max_levels, 0); k < length(switches); ++k) {
      const LinearForm gap(graph.difference_at(switches[k]));
      if (gap.terms.size() == 1) levels.push_back(std::max(-gap.offset / gap.terms[0].weight, 0.0));
    }
  }
  std::sort(levels.begin(), levels.end());
  ValueRange all{infinity, -infinity};
  double from = 1e-300;
  for (const double to : levels) {
    if (to <= from) continue;
    all = all.joined(output_range(graph, input, {from * (1 + aside), to * (1 - aside)}));
    if (!all.single()) return false;
    from = to;
  }
  return true;
}

}  // namespace lowvar::detail
