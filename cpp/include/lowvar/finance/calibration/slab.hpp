// The local volatility between two expiries: a function of the price over its forward alone, with a
// knot at each strike of the later one. This fits it to that expiry's quotes.
#pragma once

#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/cubic_pieces.hpp"
#include "lowvar/finance/calibration/call_sheet.hpp"
#include "lowvar/finance/calibration/smoothness.hpp"
#include "lowvar/finance/market/curve.hpp"

namespace lowvar::detail {

/// Cash dividends, over the forwards that they leave.
struct Drops {
  Vector times;
  Eigen::ArrayXXd shares;  // a row for each variant
};

class Slab {
 public:
  /// The mesh, the knots and the weights stay those of this smile when it is fitted to another.
  Slab(const Smile& smile, double start)
      : knots(Vector::NullaryExpr(smile.size(), [&](Index j) { return smile.log_moneyness(j); })),
        pieces(std::make_shared<const CubicPieces>(knots)),
        mesh(mesh_for(smile)),
        start_(start),
        end_(smile.expiry),
        spread_(smile.size(), mesh.size),
        units_(smile.size()),
        smoothness_(smile) {
    constexpr double least_vega = 1e-3;  // of that at the money; farther quotes count for less
    for (Index j = 0; j < smile.size(); ++j) {
      const auto unit = pieces->coefficients(Vector::Unit(smile.size(), j));
      for (Index k = 0; k < mesh.size; ++k) spread_(j, k) = pieces->value(unit, mesh.at(k));
      units_[j] = std::max(smile.vega(j), least_vega * std::sqrt(end_ / (2 * pi)));
    }
  }

  /// Takes a sheet through the slab, with a row of the knots' log volatilities for each variant.
  void advance(CallSheet& sheet, const Matrix& logs, const Drops& drops) const {
    const CallSheet::Rows a = product(logs.array().exp().matrix(), spread_).array().square() / 2;
    double now = start_;
    for (Index m = 0; m < drops.times.size(); ++m) {
      const double time = drops.times[m];
      if (time <= start_ + same_time || time > end_ + same_time) continue;
      diffuse(sheet, a, std::exchange(now, time), time);
      sheet.drop(drops.shares.col(m));
    }
    diffuse(sheet, a, now, end_);
  }

  /// The model's volatilities less the quotes, to first order.
  Vector misfits(const CallSheet& sheet, Index variant, const Smile& smile) const {
    return Vector::NullaryExpr(smile.size(), [&](Index j) {
      return (sheet.call(variant, smile.log_moneyness(j)) - smile.call(j)) / units_[j];
    });
  }

  /// The fit at some log volatilities, and its derivatives by them.
  struct Trial {
    Vector logs, misfits;
    Matrix slopes;
    Eigen::RowVectorXd calls;  // the sheet's row at the expiry
    Matrix call_slopes;
    double cost = 0;
    Vector gradient = {};  // these two are halves of the cost's
    Matrix curvature = {};

    /// How the best log volatilities move when the misfits move, in columns.
    Matrix response(const Matrix& moves) const {
      return -SymmetricSolver(curvature).solve(product(slopes.transpose(), moves));
    }
    Vector step() const { return -SymmetricSolver(curvature).solve(gradient); }
  };

  /// Also settles the stiffness. From a stiff fit, it foresees those that are less so, and takes
  /// the loosest that is still smooth, or else the stiffest that meets the quotes.
  Trial first_fit(const CallSheet& sheet, const Smile& smile, const Drops& drops) {
    constexpr double close = 1e-4;  // a misfit; twice what rounding to a basis point causes
    constexpr int loosenings = 10;
    smoothness_.stiffness = 1e-4;
    Trial stiff = fit(sheet, smile, drops, smile.volatilities.array().log());
    double chosen = smoothness_.stiffness;
    double misfit = smoothness_.largest_near(stiff.misfits);
    for (int k = 1; k <= loosenings; ++k) {
      smoothness_.stiffness = k < loosenings ? smoothness_.stiffness / 10 : 0;
      add_penalty(stiff);
      const Vector step = stiff.step();
      if (misfit <= close && !smoothness_.is_smooth(stiff.logs + step)) break;
      chosen = smoothness_.stiffness;
      misfit = smoothness_.largest_near(stiff.misfits + stiff.slopes * step);
    }
    smoothness_.stiffness = chosen;
    return fit(sheet, smile, drops, stiff.logs);
  }

  /// By Gauss and Newton's method. `sheet` and `drops` have one variant.
  Trial fit(const CallSheet& sheet, const Smile& smile, const Drops& drops,
            const Vector& guess) const {
    constexpr int most_trials = 60;
    constexpr double settled = 1e-7;  // of the cost, or in a log volatility
    constexpr double longest = 0.7;
    Trial best = trial(sheet, smile, drops, guess);
    double share = 1;
    for (int k = 0; k < most_trials; ++k) {
      const Vector step = best.step();
      const double size = largest_magnitude(step);
      if (share * size < settled || -best.gradient.dot(step) < settled * best.cost) break;
      Trial next =
          trial(sheet, smile, drops, best.logs + share * std::min(1.0, longest / size) * step);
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
    const Matrix weights = smoothness_.weights();
    const Vector pull = weights * t.logs;
    const Vector drift = t.logs - smoothness_.quoted;
    t.cost = t.misfits.squaredNorm() + t.logs.dot(pull) + Smoothness::anchor * drift.squaredNorm();
    t.gradient = t.slopes.transpose() * t.misfits + pull + Smoothness::anchor * drift;
    t.curvature = product(t.slopes.transpose(), t.slopes) + weights;
    t.curvature.diagonal().array() += Smoothness::anchor;
  }

  Mesh mesh_for(const Smile& smile) const {
    constexpr double reach = 7;  // deviations
    constexpr double most_points = 1000;
    const Eigen::ArrayXd deviations = smile.volatilities.array() * std::sqrt(smile.expiry);
    Index middle = 0;
    knots.cwiseAbs().minCoeff(&middle);
    const auto extent = [](double deviation) { return (reach + deviation / 2) * deviation; };
    const double left = extent(deviations.head(middle + 1).maxCoeff());
    const double right = extent(deviations.tail(smile.size() - middle).maxCoeff());
    double step = deviations[middle] / 12;
    for (Index j = 1; j < smile.size(); ++j) step = std::min(step, (knots[j] - knots[j - 1]) / 3);
    step = std::max(step, (left + right) / most_points);
    const auto count = [&](double width) { return static_cast<Index>(width / step) + 4; };
    return {step, count(left), count(left) + count(right) + 1};
  }

  /// In equal steps of the root of time, as the calls spread.
  void diffuse(CallSheet& sheet, const CallSheet::Rows& a, double from, double to) const {
    constexpr double from_today = 128;  // steps
    constexpr double fewest = 24;       // in a slab
    if (to <= from + same_time) return;
    const double root = std::sqrt(from);
    const double rise = std::sqrt(to) - root;
    const double count = std::ceil(
        std::max(from_today * rise / std::sqrt(end_), fewest * (to - from) / (end_ - start_)));
    for (Index k = 0; real(k) < count; ++k) {
      poll_interrupt();
      sheet.diffuse(a, rise / count * (2 * root + real(2 * k + 1) * rise / count));
    }
  }

  Trial trial(CallSheet sheet, const Smile& smile, const Drops& drops, const Vector& logs) const {
    constexpr double nudge = 1e-5;
    const Index n = logs.size();
    Matrix all = logs.transpose().replicate(n + 1, 1);
    all.topRows(n).diagonal().array() += nudge;
    sheet.u = sheet.u.replicate(n + 1, 1).eval();
    advance(sheet, all, {drops.times, drops.shares.replicate(n + 1, 1)});
    Trial t{logs, misfits(sheet, n, smile), Matrix(n, n), sheet.u.row(n),
            (sheet.u.topRows(n).rowwise() - sheet.u.row(n)) / nudge};
    for (Index j = 0; j < n; ++j) t.slopes.col(j) = (misfits(sheet, j, smile) - t.misfits) / nudge;
    add_penalty(t);
    return t;
  }

  double start_, end_;
  Matrix spread_;  // from the knots to the mesh
  Vector units_;   // of the misfits
  Smoothness smoothness_;
};

}  // namespace lowvar::detail
