// Coefficients from the derivatives of the integrand and its controls, on a pilot sample
// (Hickernell, Lemieux and Owen 2005, 27 and 30).
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/engine/problem.hpp"
#include "lowvar/estimators/controls/coefficient.hpp"
#include "lowvar/sampling/sobol.hpp"

namespace lowvar::detail {

/// Short, to keep a jump of the integrand from falling inside a difference: the root of epsilon.
inline constexpr double gradient_step = 0x1p-27;

/// A difference formula: value k, at the point moved by row k of `moves`, enters derivative
/// number derivative[k] with the product of the moves' signs.
struct Stencil {
  double step;
  Matrix moves;
  Indices derivative;
};

inline Stencil gradient_stencil(Index dim) {
  Stencil stencil{gradient_step, Matrix::Zero(2 * dim, dim), Indices(2 * dim)};
  for (Index k = 0; k < 2 * dim; ++k) {
    stencil.moves(k, k / 2) = k % 2 == 0 ? -1 : 1;
    stencil.derivative[k] = k / 2;
  }
  return stencil;
}

/// The corners of a cube, whose side balances rounding against the formula's own error.
inline Stencil mixed_partial_stencil(Index dim) {
  require(dim <= 6, "differences give the mixed partial in at most 6 dimensions, not ", dim,
          "; supply derivatives");
  const double step = dim > 1 ? std::pow(epsilon, 1 / real(dim + 2)) : gradient_step;
  Stencil stencil{step, Matrix(Index{1} << dim, dim), Indices(Index{1} << dim, 0)};
  for (Index k = 0; k < stencil.moves.rows(); ++k) {
    for (Index j = 0; j < dim; ++j) stencil.moves(k, j) = ((k >> j) & 1) != 0 ? 1 : -1;
  }
  return stencil;
}

struct DerivativePilot {
  Matrix coefficients;
  Count evaluations = 0;
};

inline DerivativePilot pilot_by_differences(const Problem& problem, Matrix points,
                                            const Stencil& stencil, int threads) {
  const Index n = points.rows();
  const Index controls = problem.control_means.size();
  const double margin = 1.01 * stencil.step;
  for (Index i = 0; i < points.size(); ++i) points(i) = std::clamp(points(i), margin, 1 - margin);
  Matrix differences;
  Vector noise = Vector::Zero(controls);
  for (Index k = 0; k < stencil.moves.rows(); ++k) {
    Matrix moved = points;
    double sign = 1;
    for (Index j = 0; j < points.cols(); ++j) {
      moved.col(j).array() += stencil.step * stencil.moves(k, j);
      if (stencil.moves(k, j) < 0) sign = -sign;
    }
    const Vector weights = problem.domain(moved);
    const Matrix values =
        weights.asDiagonal() * evaluate_rows(problem.f, moved, "the integrand", threads);
    if (k == 0) differences.setZero(n * (stencil.derivative.back() + 1), values.cols());
    differences.middleRows(n * stencil.derivative[k], n) += sign * values;
    for (Index j = 0; j < controls; ++j) {
      noise[j] += epsilon * stable_norm(values.col(values.cols() - controls + j));
    }
  }
  return {derivative_coefficients(differences, noise),
          static_cast<Count>(n * stencil.moves.rows())};
}

inline DerivativePilot derivative_pilot(const Problem& problem, Strategy strategy,
                                        std::uint64_t seed, int threads) {
  constexpr Count most_points = 4096;          // enough for a few digits of the coefficients
  constexpr Count most_derivatives = 1 << 15;  // keeps the pilot below a default run in cost
  const Index dim = problem.domain.dim;
  const bool gradient = strategy == Strategy::gradient;
  require(problem.groups == 1, "the derivative strategies take one strike at a time");
  require(dim <= 512, "the derivative strategies take at most 512 dimensions, not ", dim);
  const Count n = std::min(most_points, power_at_most(2, most_derivatives / dim));
  Matrix points = cube_points(Sobol(), replicate_key(seed, pilot_replicate), n, dim, threads);
  if (!problem.derivatives) {
    return pilot_by_differences(
        problem, points, gradient ? gradient_stencil(dim) : mixed_partial_stencil(dim), threads);
  }
  problem.domain(points);
  Matrix rows = evaluate_rows(problem.derivatives, points, "derivatives", threads);
  const Index each = gradient ? dim : 1;
  require(rows.cols() % each == 0, "derivatives must return a gradient of length ", dim,
          " for each output and control");
  rows.resize(rows.rows() * each, rows.cols() / each);
  return {derivative_coefficients(rows, Vector::Zero(problem.control_means.size()))};
}

}  // namespace lowvar::detail
