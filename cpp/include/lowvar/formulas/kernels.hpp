// One rule applied to a column of rows: forwards, and backwards for derivatives.
// Kernel: a formula is known only at run time, so it cannot be an Eigen expression.
#pragma once

#include "lowvar/formulas/rules.hpp"

namespace lowvar::detail {

/// Columns have a multiple of this many rows.
inline constexpr Index row_multiple = Wide::lanes;

/// A column of values. One that is the same in every row stores `row_multiple` of them, and wraps
/// round; its adjoints then gather there as partial sums.
struct Column {
  double* data;
  Index mask;

  static Column whole(double* data) { return {data, ~Index{0}}; }
  static Column repeating(double* data) { return {data, row_multiple - 1}; }

  EIGEN_ALWAYS_INLINE Pack at(Index row) const { return Pack::load(data + (row & mask)); }
  EIGEN_ALWAYS_INLINE void add(Index row, Pack x) const {
    (at(row) + x).store(data + (row & mask));
  }
};

struct Table;

/// The columns of an operation's operands, and then that of its result.
struct Call {
  Index rows;
  Index arity;
  const Column* values;
  const Column* adjoints = nullptr;
  const Column* other_values = nullptr;  // at a second point
  const Table* table = nullptr;          // of a lookup
  double* by_parameters = nullptr;       // where the derivatives by a table's entries go
};

struct Kernels {
  void (*forward)(const Call&);
  /// Adds the result's adjoint, times its slopes, to the operands' adjoints.
  void (*reverse)(const Call&);
  /// The same with the slopes of a chord between two points.
  void (*chord)(const Call&);
};

/// NaN included. A mask that is false is the number 0.
EIGEN_ALWAYS_INLINE Pack nonzero(Pack x) { return (x == 0.0) == 0.0; }

/// A factor of 0 wins over one that is not finite, so a branch that is not taken does no harm.
EIGEN_ALWAYS_INLINE Pack chain(Pack adjoint, Pack slope) {
  return where((adjoint == 0.0) | (slope == 0.0), 0.0, adjoint * slope);
}

template <class R, class = std::make_index_sequence<R::arity>>
struct KernelsOf;

template <class R, std::size_t... K>
struct KernelsOf<R, std::index_sequence<K...>> {
  using Packs = typename R::Packs;
  static constexpr std::size_t result = R::arity;

  /// A local copy, which the compiler need not read again after each store.
  static std::array<Column, result + 1> local(const Column* columns) {
    return {columns[K]..., columns[result]};
  }

  static void forward(const Call& call) {
    using Width = typename R::Width;
    const auto x = local(call.values);
    for (Index row = 0, rows = call.rows; row < rows; row += row_multiple) {
      const double* const from[] = {x[K].data + (row & x[K].mask)...};
      for (Index i = 0; i < row_multiple; i += Width::lanes) {
        R::value(Width::load(from[K] + i)...).store(x[result].data + row + i);
      }
    }
  }

  static void reverse(const Call& call) {
    const auto x = local(call.values);
    const auto adjoints = local(call.adjoints);
    for (Index i = 0, rows = call.rows; i < rows; i += Pack::lanes) {
      const Pack adjoint = adjoints[result].at(i);
      if (!nonzero(adjoint).any()) continue;  // as at most dates of a running extreme
      const Packs slopes = R::slopes({x[K].at(i)...}, x[result].at(i));
      (adjoints[K].add(i, chain(adjoint, slopes[K])), ...);
    }
  }

  /// Slopes whose product with the operands' changes is exactly the result's change: the mean of
  /// those at the two points, and what that leaves over put along the rule's bend.
  static void chord(const Call& call) {
    constexpr double rounding = 1e-12;  // of the result, below which nothing is left over
    const auto x = local(call.values);
    const auto y = local(call.other_values);
    const auto adjoints = local(call.adjoints);
    for (Index i = 0, rows = call.rows; i < rows; i += Pack::lanes) {
      const Pack adjoint = adjoints[result].at(i);
      if (!nonzero(adjoint).any()) continue;
      const Pack from = x[result].at(i);
      const Pack to = y[result].at(i);
      const Packs first = R::slopes({x[K].at(i)...}, from);
      const Packs second = R::slopes({y[K].at(i)...}, to);
      const Packs moves{(y[K].at(i) - x[K].at(i))...};
      const Packs means{((abs(moves[K]) < infinity) & (0.5 * (first[K] + second[K])))...};
      const Pack left_over = (to - from) - (finite_or_zero(means[K] * moves[K]) + ...);
      const Pack extra = (rounding * (abs(from) + abs(to)) < abs(left_over)) &
                         finite_or_zero(left_over / (chain(moves[K], R::bend[K]) + ...));
      (adjoints[K].add(i, chain(adjoint, means[K] + extra * R::bend[K])), ...);
    }
  }

  static constexpr Kernels table{forward, reverse, chord};
};

}  // namespace lowvar::detail
