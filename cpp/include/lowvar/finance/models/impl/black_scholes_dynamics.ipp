#pragma once

#include "lowvar/core/loops.hpp"
#include "lowvar/finance/models/black_scholes_dynamics.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE BlackScholesDynamics::BlackScholesDynamics(finance::BlackScholes model,
                                                         const Vector& dates, const Matrix& axes)
    : model_(std::move(model)),
      regimes_(regimes_on(dates, model_.volatility(), model_.correlation(), axes)),
      grid_(dates),
      assets_(model_.assets()) {
  noises = {{dates, assets_}};
  prices = observed = columns = dim();
  rate = model_.rate();
  proportional = true;
  log_forwards.resize(prices);
  variances.resize(prices);
  for (Index a = 0; a < assets_; ++a) {
    const finance::Curve& volatility = model_.volatility()[a];
    double log_forward = std::log(model_.spot()[a]);
    double variance = 0;
    for (Index k = 0; k < dates.size(); ++k) {
      log_forward += integral(rate, start_of(k), dates[k]) -
                     integral(model_.dividend()[a], start_of(k), dates[k]);
      variance += integral_of_product(volatility, volatility, start_of(k), dates[k]);
      log_forwards[k * assets_ + a] = log_forward;
      variances[k * assets_ + a] = variance;
    }
  }
  drifts_ = log_forwards - variances / 2;
  for (Index j = prices - 1; j >= assets_; --j) drifts_[j] -= drifts_[j - assets_];
  find_edges();
}

LOWVAR_INLINE void BlackScholesDynamics::evolve(const ConstMatrixRef& brownian, MatrixRef y) const {
  if (assets_ == 1) return evolve_one(brownian, y);
  thread_local ThreadScratch scratch;
  Block changes = scratch.block(y.rows(), assets_);
  for (const Regime& regime : regimes_) {
    for (Index k = regime.first; k < regime.end; ++k) {
      multiply(step_of(brownian, k, changes), regime.transposed_root,
               y.middleCols(k * assets_, assets_));
      for (Index j = k * assets_; j < (k + 1) * assets_; ++j) {
        if (k == 0) y.col(j).array() += drifts_[j];
        if (k > 0) y.col(j).array() += y.col(j - assets_).array() + drifts_[j];
      }
    }
  }
}

LOWVAR_INLINE void BlackScholesDynamics::reverse(const ConstMatrixRef& brownian, MatrixRef adjoints,
                                                 VectorRef tally) const {
  if (assets_ == 1) return reverse_one(brownian, adjoints, tally);
  constexpr Index worth_a_product = 8;  // assets
  thread_local ThreadScratch scratch, transposed;
  Block changes = scratch.block(adjoints.rows(), assets_);
  Matrix one_step(assets_, assets_);
  for (Index j = 0; j < prices; ++j) tally[j] += adjoints.col(j).sum();
  for (Index j = prices - assets_ - 1; j >= 0; --j) adjoints.col(j) += adjoints.col(j + assets_);
  for (Index r = 0; r < length(regimes_); ++r) {
    for (Index k = regimes_[r].first; k < regimes_[r].end; ++k) {
      const ConstMatrixRef step = step_of(brownian, k, changes);
      const auto later = adjoints.middleCols(k * assets_, assets_);
      if (assets_ < worth_a_product) {
        one_step = later.transpose().lazyProduct(step);
      } else {
        Block rows = transposed.block(assets_, adjoints.rows());
        transpose(later, rows);
        multiply(rows, step, one_step);
      }
      tally.segment(root_place(r), one_step.size()) += one_step.reshaped();
    }
  }
}

LOWVAR_INLINE Vector BlackScholesDynamics::gradient(const Vector& tally) const {
  const Matrix by_means = tally.head(prices).reshaped(assets_, grid_.size());
  const Matrix by_forwards =
      by_means + tally.segment(prices, prices).reshaped(assets_, grid_.size());
  BlackScholesNumbers by(model_);
  by.spot = by_forwards.rowwise().sum().cwiseQuotient(model_.spot());
  by.rate = integral_gradient(rate, grid_, by_forwards.colwise().sum());
  by.correlation.setZero();
  for (Index a = 0; a < assets_; ++a) {
    by.dividend[a] = -integral_gradient(model_.dividend()[a], grid_, by_forwards.row(a));
    by.volatility[a].array() *=
        -integral_gradient(model_.volatility()[a], grid_, by_means.row(a)).array();
  }
  for (Index r = 0; r < length(regimes_); ++r) {
    const Regime& regime = regimes_[r];
    const auto by_root = Matrix::Map(tally.data() + root_place(r), assets_, assets_);
    for (const Regime::Exposure& e : regime.exposures) {
      by.volatility[e.asset][e.node] += by_root.row(e.asset).dot(e.weights);
    }
    if (assets_ == 1) continue;
    by.correlation += regime.correlation->by_pairs(regime.volatilities.asDiagonal() * by_root)
                          .cwiseProduct(regime.overlaps);
  }
  return by.list().values;
}

LOWVAR_INLINE Eigen::RowVectorXd BlackScholesDynamics::path_towards(const Vector& weights) const {
  Matrix later = weights.reshaped(assets_, grid_.size());
  for (Index k = grid_.size() - 2; k >= 0; --k) later.col(k) += later.col(k + 1);
  Matrix path(assets_, grid_.size());
  Vector slope(assets_);
  double variance = 0;
  for (const Regime& regime : regimes_) {
    for (Index k = regime.first; k < regime.end; ++k) {
      slope = regime.transposed_root.lazyProduct(later.col(k));
      variance += (grid_[k] - start_of(k)) * slope.squaredNorm();
      path.col(k) = (grid_[k] - start_of(k)) * slope;
      if (k > 0) path.col(k) += path.col(k - 1);
    }
  }
  return path.reshaped().transpose() / (variance > 0 ? std::sqrt(variance) : 1);
}

LOWVAR_INLINE void BlackScholesDynamics::reverse_forwards(const Vector& adjoints,
                                                          VectorRef tally) const {
  tally.segment(prices, prices) += adjoints;
}

LOWVAR_INLINE ConstMatrixRef BlackScholesDynamics::step_of(const ConstMatrixRef& brownian, Index k,
                                                           Block& changes) const {
  if (k == 0) return brownian.leftCols(assets_);
  changes =
      brownian.middleCols(k * assets_, assets_) - brownian.middleCols((k - 1) * assets_, assets_);
  return changes;
}

LOWVAR_INLINE void BlackScholesDynamics::evolve_one(const ConstMatrixRef& w, MatrixRef& y) const {
  const double first_root = regimes_[0].transposed_root(0, 0);
  for (Index k = 0; k < regimes_[0].end; ++k) {
    y.col(k) = first_root * w.col(k).array() + (log_forwards[k] - variances[k] / 2);
  }
  for (const Regime& regime : regimes_) {
    const double root = regime.transposed_root(0, 0);
    for (Index k = std::max(regime.first, regimes_[0].end); k < regime.end; ++k) {
      const auto step = [root, drift = drifts_[k]](Pack now, Pack before, Pack price) {
        return multiply_add(now - before, root, price + drift);
      };
      map_packs(y.rows(), y.col(k).data(), step, w.col(k).data(), w.col(k - 1).data(),
                y.col(k - 1).data());
    }
  }
}

LOWVAR_INLINE void BlackScholesDynamics::reverse_one(const ConstMatrixRef& w, MatrixRef& adjoints,
                                                     VectorRef& tally) const {
  Vector later = Vector::Zero(w.rows());
  for (Index r = length(regimes_) - 1; r >= 0; --r) {
    // Summing by parts leaves each date its own term, and two at the ends of the regime.
    const Regime& regime = regimes_[r];
    double by_root = later.dot(w.col(regime.end - 1));
    for (Index k = regime.first; k < regime.end; ++k) {
      tally[k] += adjoints.col(k).sum();
      by_root += adjoints.col(k).dot(w.col(k));
      if (r > 0) later += adjoints.col(k);
    }
    tally[root_place(r)] += by_root - (r > 0 ? later.dot(w.col(regime.first - 1)) : 0);
  }
}

LOWVAR_INLINE void BlackScholesDynamics::find_edges() {
  BlackScholesNumbers marks(model_);
  marks.set_zero();
  for (const Regime& regime : regimes_) {
    if (!regime.correlation->outside_range.any()) continue;
    const Vector outside = regime.correlation->outside_range.cast<double>();
    marks.correlation += outside * outside.transpose();
  }
  const Vector marked = marks.list().values;
  for (Index k = 0; k < marked.size(); ++k) {
    if (marked[k] > 0) at_edge.push_back(k);
  }
}

}  // namespace lowvar::detail
