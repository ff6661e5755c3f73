#pragma once

#include "lowvar/domains/constrained/matrix_charts.hpp"
#include "lowvar/domains/constrained/supports.hpp"

namespace lowvar {

LOWVAR_INLINE Support Support::simplex(std::vector<Index> columns) {
  return of<detail::SimplexChart>(std::move(columns));
}

LOWVAR_INLINE Support Support::ordered(std::vector<Index> columns) {
  return of<detail::OrderedChart>(std::move(columns));
}

LOWVAR_INLINE Support Support::covariance(std::vector<Index> columns) {
  return of<detail::CovarianceChart>(std::move(columns));
}

LOWVAR_INLINE Support Support::correlation(std::vector<Index> columns) {
  return of<detail::CorrelationChart>(std::move(columns));
}

}  // namespace lowvar
