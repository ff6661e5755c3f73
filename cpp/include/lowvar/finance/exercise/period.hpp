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
  /// `drifts` is empty, or has the drift per year of each factor of each noise.
  Period(const std::vector<Noise>& noises, const Vector& drifts, double from, double to,
         Index refinement) {
    std::vector<double> shifts, slopes;
    std::vector<Noise> own;
    std::vector<bool> rare;  // whether each factor drives a Poisson count
    for (Index g = 0, first = 0, factor = 0; g < length(noises);
         factor += noises[g].factors, first += noises[g++].dim()) {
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
        if (drifts.size() == 0) continue;
        const double drift = drifts[factor + j % factors];
        shifts.push_back(drift *
                         (grid[before + j / factors] - (before > 0 ? grid[before - 1] : 0)));
        slopes.push_back(j / factors == count - 1 ? drift : 0);
      }
    }
    shifts_ = Vector::Map(shifts.data(), length(shifts));
    slopes_ = Vector::Map(slopes.data(), length(slopes));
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

  /// Extracts the period's Brownian increments, measured from its start, and adds any drift.
  void cut(const ConstMatrixRef& paths, MatrixRef own) const {
    for (Index j = 0; j < dim(); ++j) {
      own.col(j) = paths.col(columns_[j]);
      if (origins_[j] >= 0) own.col(j) -= paths.col(origins_[j]);
      if (drifts()) own.col(j).array() += shifts_[j];
    }
  }

  /// The likelihood ratio of each of those rows, by Girsanov's theorem.
  Eigen::ArrayXd likelihood_ratios(const ConstMatrixRef& own) const {
    if (!drifts()) return Eigen::ArrayXd::Ones(own.rows());
    return (slopes_.dot(shifts_) / 2 - Vector(own * slopes_).array()).exp();
  }

  /// For each row of `inputs`, an unbiased estimate of the mean of `value` over the last columns,
  /// which hold the period's paths and are overwritten. `uniforms` has the shape of whole paths. It
  /// uses a small Sobol' net with a random shift for each row, and antithetic pairs. The leading
  /// variables get a larger variance, so that the weighted integrand vanishes at the cube's faces.
  Vector mean(const Tape& value, MatrixRef inputs, const ConstMatrixRef& uniforms) const {
    thread_local ThreadScratch scratch;
    auto paths = inputs.rightCols(dim());
    const auto weighted_value = [&](Vector& values) {
      if (!drifts()) return value.evaluate(inputs, values);
      paths.rowwise() += shifts_.transpose();
      value.evaluate(inputs, values);
      values.array() *= likelihood_ratios(paths);
      paths.rowwise() -= shifts_.transpose();
    };
    Vector centre(inputs.rows());
    paths.setZero();
    weighted_value(centre);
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
      weighted_value(up);
      paths *= -1;
      weighted_value(down);
      total += weights.cwiseProduct(up + down - 2 * centre);
    }
    return centre + total * (widths_.prod() / real(std::max<Index>(2 * points_.rows(), 1)));
  }

 private:
  bool drifts() const { return shifts_.size() > 0; }

  Vector shifts_, slopes_;  // the drift of each column, and its factor in the log likelihood ratio
  Indices columns_, origins_;  // in a whole path; an origin is -1 at time 0
  std::optional<PathMaker> maker_;
  Matrix points_;
  Vector widths_;  // standard deviations of the leading variables
};

}  // namespace lowvar::detail
