// The local volatility between two expiries, fitted to the quotes of the later one. It depends on
// price / forward only, and has a knot at each strike.
#pragma once

#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/cubic_pieces.hpp"
#include "lowvar/finance/calibration/dupire_solver.hpp"
#include "lowvar/finance/calibration/regularization.hpp"
#include "lowvar/finance/market/curve.hpp"

namespace lowvar::detail {

/// Cash dividends, each as a share of the ex-dividend forward.
struct Dividends {
  Vector times;
  Eigen::ArrayXXd shares;  // a row for each scenario
};

class ExpirySlice {
 public:
  /// This smile fixes the mesh, the knots and the weights, also for later refits.
  ExpirySlice(const Smile& smile, double start)
      : knots(Vector::NullaryExpr(smile.size(), [&](Index j) { return smile.log_moneyness(j); })),
        pieces(std::make_shared<const CubicPieces>(knots)),
        mesh(mesh_for(smile)),
        start_(start),
        end_(smile.expiry),
        interpolation_(smile.size(), mesh.size),
        vegas_(smile.size()),
        regularization_(smile) {
    constexpr double min_vega = 1e-3;  // relative to the at-the-money vega
    for (Index j = 0; j < smile.size(); ++j) {
      const auto unit = pieces->coefficients(Vector::Unit(smile.size(), j));
      for (Index k = 0; k < mesh.size; ++k) interpolation_(j, k) = pieces->value(unit, mesh.at(k));
      vegas_[j] = std::max(smile.vega(j), min_vega * std::sqrt(end_ / (2 * pi)));
    }
  }

  /// Solves up to the expiry. `logs` has a row of log volatilities for each scenario.
  void advance(DupireSolver& pde, const Matrix& logs, const Dividends& dividends) const {
    const DupireSolver::Rows a =
        product(logs.array().exp().matrix(), interpolation_).array().square() / 2;
    double now = start_;
    for (Index m = 0; m < dividends.times.size(); ++m) {
      const double time = dividends.times[m];
      if (time <= start_ + same_time || time > end_ + same_time) continue;
      diffuse(pde, a, std::exchange(now, time), time);
      pde.apply_dividend(dividends.shares.col(m));
    }
    diffuse(pde, a, now, end_);
  }

  /// Model minus quoted implied volatilities, to first order.
  Vector misfits(const DupireSolver& pde, Index scenario, const Smile& smile) const {
    return Vector::NullaryExpr(smile.size(), [&](Index j) {
      return (pde.call(scenario, smile.log_moneyness(j)) - smile.call(j)) / vegas_[j];
    });
  }

  /// The least-squares problem, linearized at the log volatilities `logs`.
  struct Trial {
    Vector logs, misfits;
    Matrix slopes;
    Eigen::RowVectorXd calls;  // the solution u at the expiry
    Matrix call_slopes;
    double cost = 0;
    Vector gradient = {};  // gradient and Gauss-Newton Hessian of cost / 2
    Matrix curvature = {};

    /// The change in the optimal log volatilities for each column of changes in the misfits.
    Matrix response(const Matrix& moves) const {
      return -SymmetricSolver(curvature).solve(product(slopes.transpose(), moves));
    }
    Vector step() const { return -SymmetricSolver(curvature).solve(gradient); }
  };

  /// Also chooses the penalty. It linearizes at a heavily penalized fit, and takes the smallest
  /// penalty that keeps the fit smooth, or else the largest that matches the quotes.
  Trial first_fit(const DupireSolver& pde, const Smile& smile, const Dividends& dividends) {
    constexpr double close = 1e-4;  // twice the misfit from rounding quotes to a basis point
    constexpr int reductions = 10;
    regularization_.penalty = 1e-4;
    Trial heavy = fit(pde, smile, dividends, smile.volatilities.array().log());
    double chosen = regularization_.penalty;
    double misfit = regularization_.largest_near(heavy.misfits);
    for (int k = 1; k <= reductions; ++k) {
      regularization_.penalty = k < reductions ? regularization_.penalty / 10 : 0;
      add_penalty(heavy);
      const Vector step = heavy.step();
      if (misfit <= close && !regularization_.is_smooth(heavy.logs + step)) break;
      chosen = regularization_.penalty;
      misfit = regularization_.largest_near(heavy.misfits + heavy.slopes * step);
    }
    regularization_.penalty = chosen;
    return fit(pde, smile, dividends, heavy.logs);
  }

  /// Damped Gauss-Newton. `pde` and `dividends` have one scenario.
  Trial fit(const DupireSolver& pde, const Smile& smile, const Dividends& dividends,
            const Vector& guess) const {
    constexpr int max_trials = 60;
    constexpr double tolerance = 1e-7;  // relative in the cost, or in a log volatility
    constexpr double longest = 0.7;
    Trial best = trial(pde, smile, dividends, guess);
    double share = 1;
    for (int k = 0; k < max_trials; ++k) {
      const Vector step = best.step();
      const double size = largest_magnitude(step);
      if (share * size < tolerance || -best.gradient.dot(step) < tolerance * best.cost) break;
      Trial next =
          trial(pde, smile, dividends, best.logs + share * std::min(1.0, longest / size) * step);
      share = next.cost < best.cost ? std::min(2 * share, 1.0) : share / 4;
      if (next.cost < best.cost) best = std::move(next);
    }
    return best;
  }

  Vector knots;
  std::shared_ptr<const CubicPieces> pieces;
  Mesh mesh;

 private:
  void add_penalty(Trial& t) const {
    const Matrix weights = regularization_.weights();
    const Vector pull = weights * t.logs;
    const Vector drift = t.logs - regularization_.quoted;
    t.cost =
        t.misfits.squaredNorm() + t.logs.dot(pull) + Regularization::ridge * drift.squaredNorm();
    t.gradient = t.slopes.transpose() * t.misfits + pull + Regularization::ridge * drift;
    t.curvature = product(t.slopes.transpose(), t.slopes) + weights;
    t.curvature.diagonal().array() += Regularization::ridge;
  }

  Mesh mesh_for(const Smile& smile) const {
    constexpr double reach = 7;  // standard deviations
    constexpr double max_points = 1000;
    const Eigen::ArrayXd deviations = smile.volatilities.array() * std::sqrt(smile.expiry);
    Index middle = 0;
    knots.cwiseAbs().minCoeff(&middle);
    const auto extent = [](double deviation) { return (reach + deviation / 2) * deviation; };
    const double left = extent(deviations.head(middle + 1).maxCoeff());
    const double right = extent(deviations.tail(smile.size() - middle).maxCoeff());
    double step = deviations[middle] / 12;
    for (Index j = 1; j < smile.size(); ++j) step = std::min(step, (knots[j] - knots[j - 1]) / 3);
    step = std::max(step, (left + right) / max_points);
    const auto count = [&](double width) { return static_cast<Index>(width / step) + 4; };
    return {step, count(left), count(left) + count(right) + 1};
  }

  /// The steps are uniform in sqrt(t), because the solution changes fastest at first.
  void diffuse(DupireSolver& pde, const DupireSolver::Rows& a, double from, double to) const {
    constexpr double from_today = 128;  // steps
    constexpr double min_steps = 24;    // steps in a slice
    if (to <= from + same_time) return;
    const double root = std::sqrt(from);
    const double rise = std::sqrt(to) - root;
    const double count = std::ceil(
        std::max(from_today * rise / std::sqrt(end_), min_steps * (to - from) / (end_ - start_)));
    for (Index k = 0; real(k) < count; ++k) {
      poll_interrupt();
      pde.diffuse(a, rise / count * (2 * root + real(2 * k + 1) * rise / count));
    }
  }

  Trial trial(DupireSolver pde, const Smile& smile, const Dividends& dividends,
              const Vector& logs) const {
    constexpr double bump = 1e-5;
    const Index n = logs.size();
    Matrix all = logs.transpose().replicate(n + 1, 1);
    all.topRows(n).diagonal().array() += bump;
    pde.u = pde.u.replicate(n + 1, 1).eval();
    advance(pde, all, {dividends.times, dividends.shares.replicate(n + 1, 1)});
    Trial t{logs, misfits(pde, n, smile), Matrix(n, n), pde.u.row(n),
            (pde.u.topRows(n).rowwise() - pde.u.row(n)) / bump};
    for (Index j = 0; j < n; ++j) t.slopes.col(j) = (misfits(pde, j, smile) - t.misfits) / bump;
    add_penalty(t);
    return t;
  }

  double start_, end_;
  Matrix interpolation_;  // from the knots to the mesh
  Vector vegas_;          // turn price errors into misfits
  Regularization regularization_;
};

}  // namespace lowvar::detail
