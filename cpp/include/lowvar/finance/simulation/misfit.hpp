// What a calibrated model's misfit to its quotes adds to the error of a price.
#pragma once

#include "lowvar/finance/simulation/setting.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

using ValuesUnder =
    std::function<Matrix(const std::shared_ptr<const Dynamics>&, const Matrix& points)>;

/// How far the mean of each column of `values` moves if every local volatility rises by the misfit
/// of its quote, on a pilot sample of `domain`. Empty if every misfit is negligible.
inline ErrorTerm misfit_term(const Setting& setting, const CubeMap& domain,
                             const ValuesUnder& values) {
  constexpr double negligible = 1e-5;    // in volatility; the bias of any time step is far larger
  constexpr double largest_move = 0.02;  // enough for some paths to cross a barrier
  constexpr Count paths = 256;
  const AnyModel& model = setting.model;
  if (model.misfit.isZero(negligible)) return {};
  const double scale = largest_move / model.misfit.maxCoeff();
  Matrix points = cube_points(IID(), replicate_key(0, pilot_replicate), paths, domain.dim, 1);
  const Vector weights = domain(points);
  const Matrix moved =
      values(setting.dynamics_under(model.parameters.values + scale * model.misfit), points);
  const Matrix changes = weights.asDiagonal() * (moved - values(setting.dynamics, points)) / scale;
  const ErrorTerm mean = ErrorTerm::of_bias(changes.colwise().mean());
  return root_sum_of_squares(mean, ErrorTerm::of_rows(error_rows_of_mean(changes)));
}

}  // namespace lowvar::detail
