// The unconstrained parametrization of a posterior.
#pragma once

#include "lowvar/domains/constrained/charts.hpp"
#include "lowvar/domains/constrained/supports.hpp"
#include "lowvar/domains/constrained/unbounding.hpp"
#include "lowvar/domains/constrained/yeo_johnson.hpp"

namespace lowvar::detail {

/// The unconstrained coordinates are the columns with simple bounds, then those of each support.
/// The latter also get a Yeo-Johnson transform, since a symmetric proposal cannot fit skewness.
class ParameterSpace {
 public:
  ParameterSpace(BoundsTransform bounds, const std::vector<Support>& supports, const Matrix& draws)
      : bounds_(std::move(bounds)), width_(draws.cols()) {
    std::vector<bool> taken(width_);
    for (const Support& support : supports) {
      const Indices& columns = impl(support).columns;
      require(!columns.empty(), "a support needs at least one column");
      for (const Index j : columns) {
        require(j >= 0 && j < width_, "a support names column ", j, ", but there are ", width_);
        require(!taken[j] && !bounds_.is_bounded(j), "parameter ", bounds_.names()[j],
                " has two constraints; give it one");
        taken[j] = true;
      }
      try {
        blocks_.push_back({columns, impl(support).chart_for(draws(Eigen::indexing::all, columns))});
      } catch (const std::invalid_argument& error) {
        refuse(name_of(columns), ": ", error.what());
      }
    }
    for (Index j = 0; j < width_; ++j) {
      if (!taken[j]) plain_.push_back(j);
    }
    for (const Index j : plain_) names_.push_back(bounds_.names()[j]);
    for (Constrained& block : blocks_) {
      block.first = dim();
      for (const Index k : block.chart->entries()) {
        names_.push_back(bounds_.names()[block.columns[k]]);
      }
      block.size = dim() - block.first;
    }
  }

  Index dim() const { return length(names_); }
  /// Of the unconstrained coordinates.
  const Names& names() const { return names_; }

  /// A floor on the proposal's tail weight: charts leave long tails that the kurtosis misses. With
  /// 0.7, 95% intervals held on all 14 models with closed forms; with 0, some covered only 85%.
  double min_tail_weight() const { return blocks_.empty() ? 0 : 0.7; }

  /// Also fits the Yeo-Johnson transforms to these draws.
  Matrix unconstrain(Matrix x) {
    bounds_.unconstrain(x);
    if (blocks_.empty()) return x;
    Matrix y(x.rows(), dim());
    y.leftCols(length(plain_)) = x(Eigen::indexing::all, plain_);
    for (const auto& [columns, chart, first, size] : blocks_) {
      const Matrix own = x(Eigen::indexing::all, columns);
      for (Index i = 0; i < x.rows(); ++i) {
        if (i % 256 == 0) poll_interrupt();
        try {
          y.row(i).segment(first, size) = chart->unconstrain(own.row(i));
        } catch (const std::invalid_argument& error) {
          refuse(name_of(columns), ": ", error.what(), ", but draw ", i, " has ",
                 listed(Vector(own.row(i))));
        }
      }
    }
    for (Index j = length(plain_); j < dim(); ++j) {
      poll_before_pass(y.size());
      const YeoJohnson& map = power_transforms_.emplace_back(y.col(j));
      for (double& value : y.col(j)) value = map.apply(value);
    }
    return y;
  }

  /// Works in place, and returns the log Jacobians.
  Vector constrain(Matrix& points) const {
    if (blocks_.empty()) return bounds_.constrain(points);
    Matrix y = std::exchange(points, Matrix::Zero(points.rows(), width_));
    points(Eigen::indexing::all, plain_) = y.leftCols(length(plain_));
    Vector log_jacobian = bounds_.constrain(points);
    for (Index k = 0; k < length(power_transforms_); ++k) {
      poll_before_pass(y.size());
      for (Index i = 0; i < y.rows(); ++i) {
        log_jacobian[i] += power_transforms_[k].invert(y(i, length(plain_) + k));
      }
    }
    for (const auto& [columns, chart, first, size] : blocks_) {
      Vector x(length(columns));
      for (Index i = 0; i < y.rows(); ++i) {
        if (i % 256 == 0) poll_interrupt();
        log_jacobian[i] += chart->constrain(y.row(i).segment(first, size), x);
        for (Index k = 0; k < x.size(); ++k) points(i, columns[k]) = x[k];
      }
    }
    return log_jacobian;
  }

  /// The columns that a chart may shift by multiples of 2 pi.
  Indices angles() const {
    Indices found;
    for (const Constrained& block : blocks_) {
      if (block.chart->wraps()) found.push_back(block.columns[0]);
    }
    return found;
  }

 private:
  struct Constrained {
    Indices columns;
    std::shared_ptr<const Chart> chart;
    Index first = 0;  // of its unconstrained coordinates
    Index size = 0;
  };

  std::string name_of(const Indices& columns) const {
    const Names& all = bounds_.names();
    return columns.size() == 1 ? text("parameter ", all[columns[0]])
                               : text("parameters ", all[columns[0]], " to ", all[columns.back()]);
  }

  BoundsTransform bounds_;
  Index width_;
  Indices plain_;
  std::vector<Constrained> blocks_;
  std::vector<YeoJohnson> power_transforms_;
  Names names_;
};

}  // namespace lowvar::detail
