// Constraints on a posterior's parameters.
#pragma once

#include <memory>

#include "lowvar/base/types.hpp"

namespace lowvar {
namespace detail {

class Chart;

struct SupportedColumns {
  Indices columns;
  std::shared_ptr<const Chart> (*chart_for)(const Matrix& draws);
};

}  // namespace detail

/// A constraint on some columns of posterior draws, with the posterior density's base measure.
class Support {
 public:
  /// Positive, with the sum 1. Lebesgue measure on all the entries but the last.
  static Support simplex(std::vector<Index> columns);
  /// Strictly increasing. Lebesgue measure on all the entries.
  static Support ordered(std::vector<Index> columns);
  /// All k x k entries. Lebesgue measure on those on and below the diagonal.
  static Support covariance(std::vector<Index> columns);
  /// All k x k entries. Lebesgue measure on those below the diagonal.
  static Support correlation(std::vector<Index> columns);
  /// An angle in radians. Lebesgue measure on an interval of length 2 pi.
  static Support circular(Index column);

 private:
  friend detail::Access;
  explicit Support(detail::SupportedColumns impl) : impl_(std::move(impl)) {}
  detail::SupportedColumns impl_;
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/constrained/impl/supports.ipp"
#endif
