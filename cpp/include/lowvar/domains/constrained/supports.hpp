// Where a posterior's parameters live, and the free numbers that stand for them.
#pragma once

#include <memory>

#include "lowvar/domains/constrained/charts.hpp"

namespace lowvar {
namespace detail {

class Chart;

struct SupportedColumns {
  Indices columns;
  std::shared_ptr<const Chart> (*chart_for)(const Matrix& draws);
};

}  // namespace detail

/// A constraint on some columns of posterior draws. Each names the measure that the log posterior
/// must be a density against.
class Support {
 public:
  /// Positive, with the sum 1. Lebesgue measure on all the entries but the last.
  static Support simplex(std::vector<Index> columns);
  /// Rising. Lebesgue measure on all the entries.
  static Support ordered(std::vector<Index> columns);
  /// All k x k entries. Lebesgue measure on those on and below the diagonal.
  static Support covariance(std::vector<Index> columns);
  /// All k x k entries. Lebesgue measure on those below the diagonal.
  static Support correlation(std::vector<Index> columns);
  /// An angle in radians. Length on one turn.
  static Support circular(Index column) { return of<detail::CircleChart>({column}); }

 private:
  friend detail::Access;
  explicit Support(detail::SupportedColumns impl) : impl_(std::move(impl)) {}

  template <class Kind>
  static Support of(std::vector<Index> columns) {
    const auto chart_for = [](const Matrix& draws) -> std::shared_ptr<const detail::Chart> {
      return std::make_shared<Kind>(draws);
    };
    return Support({std::move(columns), chart_for});
  }

  detail::SupportedColumns impl_;
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/constrained/impl/supports.ipp"
#endif
