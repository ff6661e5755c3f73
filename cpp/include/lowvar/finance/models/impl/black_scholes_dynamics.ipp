#pragma once

#include "lowvar/core/loops.hpp"
#include "lowvar/finance/models/black_scholes_dynamics.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE BlackScholesDynamics::BlackScholesDynamics(Market market,
                                                         std::vector<finance::Curve> volatility,
                                                         const Vector& dates, const Matrix& axes)
    : market_(std::move(market)),
      volatility_(std::move(volatility)),
      intervals_(flat_intervals(dates, volatility_, market_.correlation, axes)),
      grid_(dates),
      assets_(length(volatility_)) {
  noises = {{dates, assets_}};
  prices = observed = columns = dim();
  rate = market_.rate;
  lognormal = proportional = true;
  log_forwards.resize(prices);
  variances.resize(prices);
  for (Index a = 0; a < assets_; ++a) {
    const Asset& asset = market_.assets[a];
    double log_forward = std::log(asset.spot);
    double variance = 0;
    for (Index k = 0; k < dates.size(); ++k) {
      log_forward +=
          integral(rate, start_of(k), dates[k]) - integral(asset.dividend, start_of(k), dates[k]);
      variance += integral_of_product(volatility_[a], volatility_[a], start_of(k), dates[k]);
      log_forwards[k * assets_ + a] = log_forward;
      variances[k * assets_ + a] = variance;
    }
  }
  drifts_ = log_forwards - variances / 2;
  for (Index j = prices - 1; j >= assets_; --j) drifts_[j] -= drifts_[j - assets_];
  find_boundary();
}

LOWVAR_INLINE void BlackScholesDynamics::evolve(const ConstMatrixRef& brownian, MatrixRef y) const {
  if (assets_ == 1) return evolve_one(brownian, y);
  thread_local ThreadScratch scratch;
  Block changes = scratch.block(y.rows(), assets_);
  for (const FlatInterval& interval : intervals_) {
    for (Index k = interval.first; k < interval.end; ++k) {
      multiply(step_of(brownian, k, changes), interval.transposed_root,
               y.middleCols(k * assets_, assets_));
      for (Index j = k * assets_; j < (k + 1) * assets_; ++j) {
        if (k == 0) y.col(j).array() += drifts_[j];
        if (k > 0) y.col(j).array() += y.col(j - assets_).array() + drifts_[j];
      }
    }
  }
}

LOWVAR_INLINE void BlackScholesDynamics::reverse(const ConstMatrixRef& brownian, MatrixRef adjoints,
                                                 VectorRef accumulator) const {
  if (assets_ == 1) return reverse_one(brownian, adjoints, accumulator);
  constexpr Index min_for_product = 8;  // assets
  thread_local ThreadScratch scratch, transposed;
  Block changes = scratch.block(adjoints.rows(), assets_);
  Matrix one_step(assets_, assets_);
  for (Index j = 0; j < prices; ++j) accumulator[j] += adjoints.col(j).sum();
  for (Index j = prices - assets_ - 1; j >= 0; --j) adjoints.col(j) += adjoints.col(j + assets_);
  for (Index r = 0; r < length(intervals_); ++r) {
    for (Index k = intervals_[r].first; k < intervals_[r].end; ++k) {
      const ConstMatrixRef step = step_of(brownian, k, changes);
      const auto later = adjoints.middleCols(k * assets_, assets_);
      if (assets_ < min_for_product) {
        one_step = later.transpose().lazyProduct(step);
      } else {
        Block rows = transposed.block(assets_, adjoints.rows());
        transpose(later, rows);
        multiply(rows, step, one_step);
      }
      accumulator.segment(root_place(r), one_step.size()) += one_step.reshaped();
    }
  }
}

LOWVAR_INLINE Vector BlackScholesDynamics::gradient(const Vector& accumulator) const {
  const Matrix means_bar = accumulator.head(prices).reshaped(assets_, grid_.size());
  const Matrix forwards_bar =
      means_bar + accumulator.segment(prices, prices).reshaped(assets_, grid_.size());
  Vector spot_bar = forwards_bar.rowwise().sum();
  std::vector<Vector> volatility_bar(assets_);
  Matrix correlation_bar = Matrix::Zero(assets_, assets_);
  for (Index a = 0; a < assets_; ++a) {
    spot_bar[a] /= market_.assets[a].spot;
    volatility_bar[a] = volatility_[a].values();
    volatility_bar[a].array() *=
        -integral_gradient(volatility_[a], grid_, means_bar.row(a)).array();
  }
  for (Index r = 0; r < length(intervals_); ++r) {
    const FlatInterval& interval = intervals_[r];
    const auto root_bar = Matrix::Map(accumulator.data() + root_place(r), assets_, assets_);
    for (const FlatInterval::Exposure& e : interval.exposures) {
      volatility_bar[e.asset][e.node] += root_bar.row(e.asset).dot(e.weights);
    }
    if (assets_ == 1) continue;
    correlation_bar +=
        interval.correlation->pairs_adjoint(interval.volatilities.asDiagonal() * root_bar)
            .cwiseProduct(interval.overlaps);
  }
  ParameterList bar;
  bar.add("spot", spot_bar);
  bar.add("rate", integral_gradient(rate, grid_, forwards_bar.colwise().sum()));
  for (const Vector& nodes : volatility_bar) bar.add("volatility", nodes);
  for (Index a = 0; a < assets_; ++a) {
    bar.add("dividend", -integral_gradient(market_.assets[a].dividend, grid_, forwards_bar.row(a)));
  }
  bar.add("correlation", upper_pairs(correlation_bar));
  return bar.values;
}

LOWVAR_INLINE Eigen::RowVectorXd BlackScholesDynamics::path_towards(const Vector& weights) const {
  Matrix later = weights.reshaped(assets_, grid_.size());
  for (Index k = grid_.size() - 2; k >= 0; --k) later.col(k) += later.col(k + 1);
  Matrix path(assets_, grid_.size());
  Vector slope(assets_);
  double variance = 0;
  for (const FlatInterval& interval : intervals_) {
    for (Index k = interval.first; k < interval.end; ++k) {
      slope = interval.transposed_root.lazyProduct(later.col(k));
      variance += (grid_[k] - start_of(k)) * slope.squaredNorm();
      path.col(k) = (grid_[k] - start_of(k)) * slope;
      if (k > 0) path.col(k) += path.col(k - 1);
    }
  }
  return path.reshaped().transpose() / (variance > 0 ? std::sqrt(variance) : 1);
}

LOWVAR_INLINE void BlackScholesDynamics::reverse_forwards(const Vector& adjoints,
                                                          VectorRef accumulator) const {
  accumulator.segment(prices, prices) += adjoints;
}

LOWVAR_INLINE ConstMatrixRef BlackScholesDynamics::step_of(const ConstMatrixRef& brownian, Index k,
                                                           Block& changes) const {
  if (k == 0) return brownian.leftCols(assets_);
  changes =
      brownian.middleCols(k * assets_, assets_) - brownian.middleCols((k - 1) * assets_, assets_);
  return changes;
}

LOWVAR_INLINE void BlackScholesDynamics::evolve_one(const ConstMatrixRef& w, MatrixRef& y) const {
  const double first_root = intervals_[0].transposed_root(0, 0);
  for (Index k = 0; k < intervals_[0].end; ++k) {
    y.col(k) = first_root * w.col(k).array() + (log_forwards[k] - variances[k] / 2);
  }
  for (const FlatInterval& interval : intervals_) {
    const double root = interval.transposed_root(0, 0);
    for (Index k = std::max(interval.first, intervals_[0].end); k < interval.end; ++k) {
      const auto step = [root, drift = drifts_[k]](Pack now, Pack before, Pack price) {
        return multiply_add(now - before, root, price + drift);
      };
      map_packs(y.rows(), y.col(k).data(), step, w.col(k).data(), w.col(k - 1).data(),
                y.col(k - 1).data());
    }
  }
}

LOWVAR_INLINE void BlackScholesDynamics::reverse_one(const ConstMatrixRef& w, MatrixRef& adjoints,
                                                     VectorRef& accumulator) const {
  Vector later = Vector::Zero(w.rows());
  for (Index r = length(intervals_) - 1; r >= 0; --r) {
    // Summation by parts gives a term for each date, and one at each end of the interval.
    const FlatInterval& interval = intervals_[r];
    double root_bar = later.dot(w.col(interval.end - 1));
    for (Index k = interval.first; k < interval.end; ++k) {
      accumulator[k] += adjoints.col(k).sum();
      root_bar += adjoints.col(k).dot(w.col(k));
      if (r > 0) later += adjoints.col(k);
    }
    accumulator[root_place(r)] += root_bar - (r > 0 ? later.dot(w.col(interval.first - 1)) : 0);
  }
}

LOWVAR_INLINE void BlackScholesDynamics::find_boundary() {
  Matrix marks = Matrix::Zero(assets_, assets_);
  for (const FlatInterval& interval : intervals_) {
    if (!interval.correlation->outside_range.any()) continue;
    const Vector outside = interval.correlation->outside_range.cast<double>();
    marks += outside * outside.transpose();
  }
  Index first = assets_ + rate.values().size();  // of the correlations, among the parameters
  for (Index a = 0; a < assets_; ++a) {
    first += volatility_[a].values().size() + market_.assets[a].dividend.values().size();
  }
  const Vector marked = upper_pairs(marks);
  for (Index k = 0; k < marked.size(); ++k) {
    if (marked[k] > 0) on_boundary.push_back(first + k);
  }
}

}  // namespace lowvar::detail
