// The period from one exercise date to the next, and the inner simulation over it.
#pragma once

#include "lowvar/core/special/to_normal.hpp"
#include "lowvar/finance/simulation/draws.hpp"
#include "lowvar/formulas/tape.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/sampling/sobol.hpp"

namespace lowvar::detail {

class Period {
 public:
  Period(const std::vector<Noise>& noises, double from, double to, Index refinement) {
    std::vector<Noise> own;
    std::vector<bool> rare;  // whether each factor drives a Poisson count
    for (Index g = 0, first = 0; g < length(noises); first += noises[g++].dim()) {
      const Vector& grid = noises[g].grid;
      const Index factors = noises[g].factors;
      const auto count_to = [&](double time) -> Index {
        return std::upper_bound(grid.begin(), grid.end(), time + same_time) - grid.begin();
      };
      const Index before = count_to(from);
      const Index count = count_to(to) - before;
      if (count == 0) continue;
      own.push_back(noises[g]);
      own.back().grid = grid.segment(before, count).array() - from;
      for (Index f = 0; f < factors; ++f) rare.push_back(f == 0 && noises[g].poisson);
      for (Index j = 0; j < count * factors; ++j) {
        columns_.push_back(first + before * factors + j);
        origins_.push_back(before > 0 ? first + (before - 1) * factors + j % factors : -1);
      }
    }
    if (own.empty()) return;
    maker_.emplace(own, Construction::bridge);
    widths_.resize(length(rare));
    for (Index j = 0; j < length(rare); ++j) {
      widths_[j] = rare[j] ? 2.2 : 1 + 0.6 / std::pow(real(rare.size()), 0.8);
    }
    const bool hard = dim() > 4 || std::count(rare.begin(), rare.end(), true) > 0;
    const Count pairs = Count{hard ? 32U : dim() > 1 ? 16U : 8U} << refinement;
    points_ = cube_points(Sobol(Scramble::none), 0, pairs, dim(), 1);
  }

  Index dim() const { return length(columns_); }

  /// The index, among the period's columns, of a column of the whole path.
  std::optional<Index> place_of(Index column) const {
    const auto found = std::lower_bound(columns_.begin(), columns_.end(), column);
    if (found == columns_.end() || *found != column) return {};
    return found - columns_.begin();
  }

  /// Extracts the period's Brownian increments, measured from its start.
  void cut(const ConstMatrixRef& paths, MatrixRef own) const {
    for (Index j = 0; j < dim(); ++j) {
      own.col(j) = paths.col(columns_[j]);
      if (origins_[j] >= 0) own.col(j) -= paths.col(origins_[j]);
    }
  }

  /// For each row of `inputs`, an unbiased estimate of the mean of `value` over the last columns,
  /// which hold the period's paths and are overwritten. `uniforms` has the shape of whole paths. It
  /// uses a small Sobol' net with a random shift for each row, and antithetic pairs. The leading
  /// variables get a larger variance, so that the weighted integrand vanishes at the cube's faces.
  Vector mean(const Tape& value, MatrixRef inputs, const ConstMatrixRef& uniforms) const {
    thread_local ThreadScratch scratch;
    auto paths = inputs.rightCols(dim());
    paths.setZero();
    const Vector centre = value(inputs);
    Vector total = Vector::Zero(inputs.rows());
    Vector up(inputs.rows());
    Vector down(inputs.rows());
    Block z = scratch.block(inputs.rows(), dim());
    for (const auto& point : points_.rowwise()) {
      for (Index j = 0; j < dim(); ++j) {
        z.col(j) = uniforms.col(columns_[j]).array() + point[j];
        z.col(j) = (z.col(j).array() - z.col(j).array().floor()).max(epsilon);
      }
      z.col(0) /= 2;  // the antithetic points cover the other half
      to_normal(z, z);
      auto leading = z.leftCols(widths_.size());
      const Vector weights = exp_or_zero(
          (leading.cwiseAbs2() * ((1 - widths_.array().square()) / 2).matrix()).array());
      leading *= widths_.asDiagonal();
      maker_.value().build(z, paths);
      value.evaluate(inputs, up);
      paths *= -1;
      value.evaluate(inputs, down);
      total += weights.cwiseProduct(up + down - 2 * centre);
    }
    return centre + total * (widths_.prod() / real(std::max<Index>(2 * points_.rows(), 1)));
  }

 private:
  Indices columns_, origins_;  // in a whole path; an origin is -1 at time 0
  std::optional<PathMaker> maker_;
  Matrix points_;
  Vector widths_;  // standard deviations of the leading variables
};

}  // namespace lowvar::detail
