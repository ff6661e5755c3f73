// Solves sum_j e^(level_j + slope_j z) = target for z, where the sum is increasing. The operands
// are the log of the target, a tolerance, and then each level and its slope.
#pragma once

#include "lowvar/formulas/kernels.hpp"

namespace lowvar::detail {

class ExpSumRoot {
 public:
  /// Halley's method on the log of the sum, which is convex and nearly linear. It stops after a
  /// step below the tolerance, which leaves an error of about its cube.
  static void forward(const Call& call) {
    constexpr int halley_steps = 6;  // then Newton's method, which cannot fail on a convex function
    const Column* x = call.values;
    const double tolerance = *x[1].data;
    for (Index i = 0; i < call.rows; i += Pack::lanes) {
      Pack z = 0.0;
      for (int step = 0; step < 100; ++step) {
        const Sums sums = sums_at(call, i, z);
        const Pack gap = log(sums.total) - x[0].at(i);
        const Pack slope = max(sums.first / sums.total, 1e-100);
        const Pack curvature = sums.second / sums.total - slope * slope;
        const Pack correction =
            step < halley_steps ? min(max(1.0 - gap * curvature / (2.0 * slope * slope), 0.5), 2.0)
                                : Pack(1.0);
        const Pack next = min(max(z - gap / (slope * correction), -z_max), z_max);
        const double moved = abs(next - z).largest();
        z = next;
        if (moved < (step < halley_steps ? tolerance : std::pow(tolerance, 1.5))) break;
      }
      z.store(x[call.arity].data + i);
    }
  }

  /// By the implicit function theorem.
  static void reverse(const Call& call) {
    for (Index i = 0; i < call.rows; i += Pack::lanes) {
      const Pack z = call.values[call.arity].at(i);
      const Sums sums = sums_at(call, i, z);
      const Pack scale = (abs(z) < z_max) &
                         chain(call.adjoints[call.arity].at(i), finite_or_zero(1.0 / sums.first));
      call.adjoints[0].add(i, scale * sums.total);
      for (Index j = 2; j < call.arity; j += 2) {
        const Pack level_bar = -scale * term(call.values + j, i, z);
        call.adjoints[j].add(i, level_bar);
        call.adjoints[j + 1].add(i, level_bar * z);
      }
    }
  }

  /// It occurs only in preintegrated formulas, which need no secants.
  static constexpr Kernels table{forward, reverse, nullptr};

 private:
  static constexpr double z_max = 39;  // the normal density underflows beyond this

  /// The sum and its first two derivatives.
  struct Sums {
    Pack total = 1e-300, first = 0.0, second = 0.0;
  };

  EIGEN_ALWAYS_INLINE static Pack term(const Column* pair, Index row, Pack z) {
    return exp_in_range(min(max(multiply_add(z, pair[1].at(row), pair[0].at(row)), -600.0), 600.0));
  }

  EIGEN_ALWAYS_INLINE static Sums sums_at(const Call& call, Index row, Pack z) {
    Sums sums;
    for (Index j = 2; j < call.arity; j += 2) {
      const Pack slope = call.values[j + 1].at(row);
      const Pack value = term(call.values + j, row, z);
      sums.total = sums.total + value;
      sums.first = multiply_add(value, slope, sums.first);
      sums.second = multiply_add(value, slope * slope, sums.second);
    }
    return sums;
  }
};

}  // namespace lowvar::detail
