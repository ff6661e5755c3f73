// The submodel of measures that are invariant under a finite group (Kong et al. 2003, 3.3).
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/log_sum_exp.hpp"

namespace lowvar {

/// Replaces each function by its average over the group, which keeps its integral. Fitting the
/// averaged densities is the maximum likelihood fit of the submodel.
class Symmetry {
 public:
  /// `maps` are the elements of the group; the identity may be left out. `log_jacobians` holds
  /// log |det| of each, where a missing or empty one stands for 0.
  explicit Symmetry(std::vector<Function> maps, std::vector<Function> log_jacobians = {})
      : maps_(std::move(maps)), log_jacobians_(std::move(log_jacobians)) {
    detail::require(!maps_.empty() && maps_.size() <= 256,
                    "a group must have from 1 to 256 maps, not ", maps_.size());
    detail::require(log_jacobians_.empty() || log_jacobians_.size() == maps_.size(),
                    "log_jacobians must have one entry for each of the ", maps_.size(),
                    " maps, not ", log_jacobians_.size());
    log_jacobians_.resize(maps_.size());
  }

  /// log of the mean over g of q(g x) |det g'(x)| (3.6), at the draws, for fit_measure.
  Matrix log_q(const Function& log_densities, const Matrix& draws, int threads = 0) const {
    const std::vector<Index> group = elements(draws);
    Matrix total;
    for (const Index g : group) {
      const Matrix term = log_term(log_densities, g, draws, moved(g, draws, threads), threads);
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

  /// The mean of `f` over each draw's orbit, weighted by one density, for MeasureFit::expectation.
  Matrix values(const Function& f, const Function& log_density, const Matrix& draws,
                int threads = 0) const {
    using namespace detail;
    Matrix means;
    Vector total = Vector::Constant(draws.rows(), -infinity);
    for (const Index g : elements(draws)) {
      const Matrix images = moved(g, draws, threads);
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

 private:
  static constexpr Index identity = -1;

  Matrix moved(Index g, const Matrix& points, int threads) const {
    if (g == identity) return detail::large_copy(points);
    Matrix images = detail::evaluate_rows(maps_[g], points, "a map", threads);
    detail::require(images.cols() == points.cols(), "map ", g, " must return ", points.cols(),
                    " coordinates, not ", images.cols());
    return images;
  }

  Vector log_jacobian(Index g, const Matrix& points, int threads) const {
    if (g == identity || !log_jacobians_[g]) return detail::large_copy(Vector::Zero(points.rows()));
    return detail::evaluate_log_density(log_jacobians_[g], points, "a log Jacobian", threads);
  }

  Matrix log_term(const Function& log_densities, Index g, const Matrix& draws, const Matrix& images,
                  int threads) const {
    Matrix term =
        detail::evaluate_rows(log_densities, images, "log_q", threads, detail::Allowed::logarithm);
    term.colwise() += log_jacobian(g, draws, threads);
    return term;
  }

  /// The maps, with the identity, after checking on a few draws that they form a group. Maps that
  /// do not would bias every estimate without a sign.
  std::vector<Index> elements(const Matrix& draws) const {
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
      return std::find_if(images.begin(), images.end(),
                          [&](const Matrix& y) { return same(x, y); }) -
             images.begin();
    };
    for (Index g = 0; g < length(maps_); ++g) {
      Matrix image = moved(g, some, 1);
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
    Vector first_steps(orbit.rows());
    for (Index h = 0; h < length(group); ++h) {
      orbit.middleRows(h * rows, rows) = images[h];
      first_steps.segment(h * rows, rows) = log_jacobian(group[h], some, 1);
    }
    for (Index g = 0; g < length(maps_); ++g) {
      const Matrix twice = moved(g, orbit, 1);
      const Vector both_steps = log_jacobian(g, orbit, 1) + first_steps;
      for (Index h = 0; h < length(group); ++h) {
        const Index composite = find(twice.middleRows(h * rows, rows));
        require(composite < length(group), "the maps are not a group: map ", g, " after map ", h,
                " is not among them");
        require(
            same(both_steps.segment(h * rows, rows), first_steps.segment(composite * rows, rows)),
            "log_jacobians do not obey the chain rule for map ", g, " after map ", h);
      }
    }
    return group;
  }

  std::vector<Function> maps_;
  std::vector<Function> log_jacobians_;
};

}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
