// Applies one operation to a column of rows, in forward or reverse mode. Kernel: a formula is known
// only at run time, so it cannot be an Eigen expression.
#pragma once

#include "lowvar/formulas/rules.hpp"

namespace lowvar::detail {

/// Columns have a multiple of this many rows.
inline constexpr Index row_multiple = Wide::lanes;

/// A column of values. A constant column stores only `row_multiple` entries, which `mask` cycles
/// through; its adjoints accumulate there as partial sums.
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
  const Column* other_values = nullptr;  // at the other end of a secant
  const Table* table = nullptr;          // of a lookup
  double* parameters_bar = nullptr;      // the adjoints of a table's entries
};

struct Kernels {
  void (*forward)(const Call&);
  /// Adds the result's adjoint, times the partial derivatives, to the operands' adjoints.
  void (*reverse)(const Call&);
  /// The same with the slopes of the secant between two points.
  void (*secant)(const Call&);
};

/// True for NaN too. A false mask is the number 0.
EIGEN_ALWAYS_INLINE Pack nonzero(Pack x) { return (x == 0.0) == 0.0; }

/// A product in which 0 times NaN or infinity is 0, so that an untaken branch does no harm.
EIGEN_ALWAYS_INLINE Pack chain(Pack adjoint, Pack slope) {
  return where((adjoint == 0.0) | (slope == 0.0), 0.0, adjoint * slope);
}

template <class R, class = std::make_index_sequence<R::arity>>
struct KernelsOf;

template <class R, std::size_t... K>
struct KernelsOf<R, std::index_sequence<K...>> {
  using Packs = typename R::Packs;
  static constexpr std::size_t result = R::arity;

  /// A local copy, which the compiler need not reload after each store.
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
      if (!nonzero(adjoint).any()) continue;  // common in a running extreme
      const Packs slopes = R::slopes({x[K].at(i)...}, x[result].at(i));
      (adjoints[K].add(i, chain(adjoint, slopes[K])), ...);
    }
  }

  /// A discrete gradient, whose product with the operands' changes is exactly the result's change:
  /// the mean of the two end gradients, with the residual assigned to the nonlinear direction.
  static void secant(const Call& call) {
    constexpr double rounding = 1e-12;  // a smaller relative residual counts as 0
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
      const Pack residual = (to - from) - (finite_or_zero(means[K] * moves[K]) + ...);
      const Pack extra = (rounding * (abs(from) + abs(to)) < abs(residual)) &
                         finite_or_zero(residual / (chain(moves[K], R::nonlinear[K]) + ...));
      (adjoints[K].add(i, chain(adjoint, means[K] + extra * R::nonlinear[K])), ...);
    }
  }

  static constexpr Kernels table{forward, reverse, secant};
};

}  // namespace lowvar::detail
