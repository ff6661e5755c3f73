// Looks up a piecewise cubic function of one variable. Kernel: each row reads a different entry, so
// the loop is scalar.
#pragma once

#include "lowvar/core/cubic_pieces.hpp"
#include "lowvar/formulas/kernels.hpp"

namespace lowvar::detail {

struct Table {
  std::shared_ptr<const CubicPieces> pieces;
  CubicPieces::Coefficients coefficients;
  Index slot;  // the index of the first coefficient among the formula's parameters
};

struct Lookup {
  static void forward(const Call& call) {
    const CubicPieces& pieces = *call.table->pieces;
    const Column x = call.values[0];
    double* result = call.values[1].data;
    for (Index i = 0; i < call.rows; ++i) {
      result[i] = pieces.value(call.table->coefficients, x.data[i & x.mask]);
    }
  }

  static void reverse(const Call& call) {
    const Table& own = *call.table;
    const Column x = call.values[0];
    for (Index i = 0; i < call.rows; ++i) {
      const double adjoint = call.adjoints[1].data[i];
      const double at = x.data[i & x.mask];
      const auto [piece, u] = own.pieces->place(at);
      const double* c = &own.coefficients(0, piece);
      Eigen::Vector4d::Map(call.parameters_bar + own.slot + 4 * piece) +=
          adjoint * Eigen::Vector4d(1, u, u * u, u * u * u);
      const double slope = own.pieces->inside(at) ? c[1] + u * (2 * c[2] + 3 * u * c[3]) : 0;
      call.adjoints[0].data[i & x.mask] += adjoint * slope;
    }
  }

  /// It occurs only in models, which need no secants.
  static constexpr Kernels table{forward, reverse, nullptr};
};

}  // namespace lowvar::detail
