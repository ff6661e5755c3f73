#pragma once

#include "lowvar/likelihood/fitting/equations.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Unknowns::Unknowns(const Measure& measure, const Indices& free_samplers)
    : columns(free_samplers), free(length(free_samplers)) {
  for (Index j = measure.cols(); j < measure.width(); ++j) columns.push_back(j);
  scales.setOnes(size());
  for (Index a = 0; a < free; ++a) scales[a] = measure.counts[columns[a]];
}

LOWVAR_INLINE Matrix Unknowns::restrict_rows(const Matrix& rows) const {
  return scales.asDiagonal() * Matrix(rows(columns, Eigen::indexing::all));
}

LOWVAR_INLINE Matrix Unknowns::expand_rows(const Matrix& x, Index width) const {
  Matrix all = Matrix::Zero(width, x.cols());
  all(columns, Eigen::indexing::all) = Matrix(scales.asDiagonal() * x);
  return all;
}

LOWVAR_INLINE Linearization Unknowns::linearize(const Measure& measure, const PassSums& s) const {
  Linearization at{restrict_rows(restrict_rows(s.gram).transpose()), s.sums(columns),
                   size() - free};
  at.jacobian *= -1;
  for (Index a = 0; a < free; ++a) {
    Vector others(measure.width());
    others.head(measure.cols()) = measure.counts;
    others.tail(measure.delta.size()) = measure.delta;
    others[columns[a]] = 0;
    at.jacobian(a, a) = scales[a] * others.dot(s.gram.col(columns[a]));
    at.residual[a] = scales[a] * (at.residual[a] - 1);
  }
  return at;
}

}  // namespace lowvar::detail
