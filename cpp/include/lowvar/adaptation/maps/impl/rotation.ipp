#pragma once

#include <iterator>

#include "lowvar/adaptation/maps/rotation.hpp"
#include "lowvar/core/algebra/linear_algebra.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Rotation::Rotation(Matrix directions)
    : left_(directions.rows(), 0), right_(0, directions.rows()) {
  for (Index k = 0; k < directions.cols(); ++k) {
    Vector normal = directions.col(k);
    normal[k] += normal[k] < 0 ? -1 : 1;  // the sign of an axis is of no account
    normal.normalize();
    for (auto direction : directions.colwise()) direction -= 2 * normal.dot(direction) * normal;
    // (I - 2 n n')(I + left right) = I + left right - 2 n (n' + n' left right)
    const Vector row = normal + Vector(right_.transpose() * Vector(left_.transpose() * normal));
    left_.conservativeResize(Eigen::NoChange, k + 1);
    right_.conservativeResize(k + 1, Eigen::NoChange);
    left_.col(k) = -2 * normal;
    right_.row(k) = row;
  }
}

LOWVAR_INLINE Rotation gradient_rotation(const Matrix& gradients) {
  constexpr Index most_directions = 24;  // later coordinates are hardly more even than the rest
  constexpr double negligible = 1e-10;
  Matrix columns = gradients.transpose();
  const Vector lengths = normalize_columns(columns);
  std::vector<double> sorted;
  std::copy_if(lengths.begin(), lengths.end(), std::back_inserter(sorted),
               [](double x) { return x > 0; });
  if (sorted.empty()) return {};
  std::sort(sorted.begin(), sorted.end());
  const double usual = sorted[3 * sorted.size() / 4];
  columns *= (lengths / usual).cwiseMin(2).asDiagonal();
  const Spectrum s = spectrum(product(columns.transpose(), columns));
  const Index count = std::min(
      {(s.values.array() > negligible * s.values[0]).count(), most_directions, columns.rows() - 1});
  if (count == 0) return {};
  return Rotation(thin_qr(product(columns, s.vectors.leftCols(count))).q);
}

}  // namespace lowvar::detail
