#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/likelihood/symmetry.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar {

LOWVAR_INLINE Symmetry::Symmetry(std::vector<Function> maps, std::vector<Function> log_jacobians)
    : maps_(std::move(maps)), log_jacobians_(std::move(log_jacobians)) {
  detail::require(!maps_.empty() && maps_.size() <= 256,
                  "a group must have from 1 to 256 maps, not ", maps_.size());
  detail::require(log_jacobians_.empty() || log_jacobians_.size() == maps_.size(),
                  "log_jacobians must have one entry for each of the ", maps_.size(), " maps, not ",
                  log_jacobians_.size());
  log_jacobians_.resize(maps_.size());
}

LOWVAR_INLINE Matrix Symmetry::log_q(const Function& log_densities, const Matrix& draws,
                                     int threads) const {
  const std::vector<Index> group = elements(draws);
  Matrix total;
  for (const Index g : group) {
    const Matrix term = log_term(log_densities, g, draws, apply(g, draws, threads), threads);
    if (total.size() == 0) {
      total = detail::large_copy(Matrix::Constant(term.rows(), term.cols(), -detail::infinity));
    }
    for (Index i = 0; i < total.size(); ++i) {
      if (i % 65536 == 0) detail::poll_interrupt();
      total(i) = detail::log_sum_exp(total(i), term(i));
    }
  }
  total.array() -= std::log(detail::real(group.size()));
  return total;
}

LOWVAR_INLINE Matrix Symmetry::values(const Function& f, const Function& log_density,
                                      const Matrix& draws, int threads) const {
  using namespace detail;
  Matrix means;
  Vector total = Vector::Constant(draws.rows(), -infinity);
  for (const Index g : elements(draws)) {
    const Matrix images = apply(g, draws, threads);
    const Matrix term = log_term(log_density, g, draws, images, threads);
    require(term.cols() == 1, "log_density must return one value for each point, not ",
            term.cols());
    const Matrix found = evaluate_rows(f, images, "f", threads);
    if (means.size() == 0) means = found;
    for (Index i = 0; i < draws.rows(); ++i) {
      if (i % 65536 == 0) poll_interrupt();
      total[i] = log_sum_exp(total[i], term(i, 0));
      const double share = term(i, 0) > -infinity ? std::exp(term(i, 0) - total[i]) : 0;
      for (Index j = 0; j < means.cols(); ++j) means(i, j) += share * (found(i, j) - means(i, j));
    }
  }
  return means;
}

LOWVAR_INLINE Matrix Symmetry::apply(Index g, const Matrix& points, int threads) const {
  if (g == identity) return detail::large_copy(points);
  Matrix images = detail::evaluate_rows(maps_[g], points, "a map", threads);
  detail::require(images.cols() == points.cols(), "map ", g, " must return ", points.cols(),
                  " coordinates, not ", images.cols());
  return images;
}

LOWVAR_INLINE Vector Symmetry::log_jacobian(Index g, const Matrix& points, int threads) const {
  if (g == identity || !log_jacobians_[g]) return detail::large_copy(Vector::Zero(points.rows()));
  return detail::evaluate_log_density(log_jacobians_[g], points, "a log Jacobian", threads);
}

LOWVAR_INLINE Matrix Symmetry::log_term(const Function& log_densities, Index g, const Matrix& draws,
                                        const Matrix& images, int threads) const {
  Matrix term =
      detail::evaluate_rows(log_densities, images, "log_q", threads, detail::Allowed::logarithm);
  term.colwise() += log_jacobian(g, draws, threads);
  return term;
}

LOWVAR_INLINE std::vector<Index> Symmetry::elements(const Matrix& draws) const {
  using namespace detail;
  require(draws.size() > 0, "draws must have a row and a column");
  require_finite(draws, "draws");
  const Index rows = std::min<Index>(draws.rows(), 8);
  Matrix some(rows, draws.cols());
  for (Index i = 0; i < rows; ++i) some.row(i) = draws.row(i * draws.rows() / rows);
  const auto same = [](const Matrix& a, const Matrix& b) {
    constexpr double rounding = 1e-7;  // a map may compute in single precision
    return !((a - b).array().abs() > rounding * (1 + a.array().abs())).any();
  };
  std::vector<Index> group;
  std::vector<Matrix> images;
  const auto find = [&](const Matrix& x) {
    return std::find_if(images.begin(), images.end(), [&](const Matrix& y) { return same(x, y); }) -
           images.begin();
  };
  for (Index g = 0; g < length(maps_); ++g) {
    Matrix image = apply(g, some, 1);
    require(find(image) == length(images), "maps ", find(image), " and ", g,
            " are the same; list each element once");
    images.push_back(std::move(image));
    group.push_back(g);
  }
  if (find(some) == length(images)) {
    images.push_back(some);
    group.push_back(identity);
  }
  Matrix orbit(rows * length(group), draws.cols());
  Vector inner_log_jacobians(orbit.rows());
  for (Index h = 0; h < length(group); ++h) {
    orbit.middleRows(h * rows, rows) = images[h];
    inner_log_jacobians.segment(h * rows, rows) = log_jacobian(group[h], some, 1);
  }
  for (Index g = 0; g < length(maps_); ++g) {
    const Matrix composed = apply(g, orbit, 1);
    const Vector composed_log_jacobians = log_jacobian(g, orbit, 1) + inner_log_jacobians;
    for (Index h = 0; h < length(group); ++h) {
      const Index composite = find(composed.middleRows(h * rows, rows));
      require(composite < length(group), "the maps are not a group: map ", g, " after map ", h,
              " is not among them");
      require(same(composed_log_jacobians.segment(h * rows, rows),
                   inner_log_jacobians.segment(composite * rows, rows)),
              "log_jacobians do not obey the chain rule for map ", g, " after map ", h);
    }
  }
  return group;
}

}  // namespace lowvar
