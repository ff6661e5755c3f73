#pragma once

#include "lowvar/domains/constrained/matrix_charts.hpp"
#include "lowvar/domains/constrained/supports.hpp"

namespace lowvar {
namespace detail {

template <class Kind>
std::shared_ptr<const Chart> make_chart(const Matrix& draws) {
  return std::make_shared<Kind>(draws);
}

}  // namespace detail

LOWVAR_INLINE Support Support::simplex(std::vector<Index> columns) {
  return Support({std::move(columns), detail::make_chart<detail::SimplexChart>});
}

LOWVAR_INLINE Support Support::ordered(std::vector<Index> columns) {
  return Support({std::move(columns), detail::make_chart<detail::OrderedChart>});
}

LOWVAR_INLINE Support Support::covariance(std::vector<Index> columns) {
  return Support({std::move(columns), detail::make_chart<detail::CovarianceChart>});
}

LOWVAR_INLINE Support Support::correlation(std::vector<Index> columns) {
  return Support({std::move(columns), detail::make_chart<detail::CorrelationChart>});
}

LOWVAR_INLINE Support Support::circular(Index column) {
  return Support({{column}, detail::make_chart<detail::CircleChart>});
}

}  // namespace lowvar
