#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/error/budget.hpp"

namespace lowvar::detail {

LOWVAR_INLINE ErrorTerm ErrorTerm::of_covariance(const Matrix& covariance) {
  ErrorTerm term{covariance.diagonal().cwiseMax(0).cwiseSqrt()};
  term.correlation =
      covariance.binaryExpr(outer_square(term.size), [](double product, double both) {
        return both > 0 ? std::clamp(product / both, -1.0, 1.0) : 0;
      });
  term.correlation.diagonal().setOnes();
  return term;
}

LOWVAR_INLINE ErrorTerm ErrorTerm::of_rows(Matrix rows) {
  Vector size = normalize_columns(rows);
  return {std::move(size), of_covariance(product(rows.transpose(), rows)).correlation};
}

LOWVAR_INLINE ErrorTerm root_sum_of_squares(const ErrorTerm& a, const ErrorTerm& b) {
  ErrorTerm sum{a.size.binaryExpr(b.size, [](double x, double y) { return std::hypot(x, y); })};
  for (const ErrorTerm* term : {&a, &b}) {
    if (term->correlation.size() == 0) continue;
    if (sum.correlation.size() == 0) sum.correlation.setZero(a.size.size(), a.size.size());
    const Vector shares = term->size.binaryExpr(sum.size, [](double part, double whole) {
      return whole > 0 && whole < infinity ? part / whole : 0;
    });
    sum.correlation += term->correlation.cwiseProduct(outer_square(shares));
  }
  sum.correlation.diagonal().setOnes();
  return sum;
}

LOWVAR_INLINE Matrix error_rows_of_mean(const Matrix& replicates) {
  const double pairs = real(std::max<Index>(replicates.rows() * (replicates.rows() - 1), 1));
  return (replicates.rowwise() - replicates.colwise().mean()) / std::sqrt(pairs);
}

}  // namespace lowvar::detail
