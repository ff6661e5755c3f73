// A local volatility, as rows of values at knots. Two kinds say which rows hold when.
#pragma once

#include "lowvar/finance/calibration/calibration.hpp"
#include "lowvar/finance/stepping/recorded_market.hpp"
#include "lowvar/formulas/sweep.hpp"

namespace lowvar::detail {

class Surface {
 public:
  /// Rows on the same knots, each with its share of the mean variance over some time.
  using Shares = std::map<Index, double>;

  /// The volatility over some time, as a function of the coordinate.
  struct Slice {
    const CubicPieces& knots;
    CubicPieces::Coefficients coefficients;

    double operator()(double x) const { return std::abs(knots.value(coefficients, x)); }
  };

  virtual ~Surface() = default;

  /// Those of the rows that are after today; at least one.
  virtual Vector times() const = 0;

  virtual Shares shares(double from, double to) const = 0;
  virtual const std::shared_ptr<const CubicPieces>& knots(Index row) const = 0;
  /// Where a price lies among the knots.
  virtual Symbol coordinate(const Symbol& excess, const Symbol& log_forward) const = 0;
  /// Times that no step may cross.
  virtual std::vector<double> breaks() const { return {}; }

  /// If the values were fitted to quotes, tells the list how they depend on the numbers given.
  /// They are its parameters from `first` on.
  virtual void add_slopes(const RecordedAsset& /*asset*/, Index /*first*/,
                          ParameterList& /*list*/) const {}
  /// The values for an asset with other forwards.
  virtual Vector values_for(const RecordedAsset& /*asset*/) const { return values; }

  /// The volatilities at the knots of these rows, from all the values.
  Vector blended(const Shares& shares, const ConstVectorRef& all) const {
    Eigen::ArrayXd variances = Eigen::ArrayXd::Zero(columns);
    for (const auto& [row, share] : shares) {
      variances += share * all.segment(row * columns, columns).array().square();
    }
    return variances.sqrt();
  }

  Slice over(double from, double to) const {
    const Shares own = shares(from, to);
    const CubicPieces& pieces = *knots(own.begin()->first);
    return {pieces, pieces.coefficients(blended(own, values))};
  }

  Vector values;  // row by row
  Index columns = 0;
  /// Derivatives by quotes alternate from knot to knot. This is the usual distance between those,
  /// and the time in which the price moves that far.
  double grain = infinity, grain_time = infinity;
  std::vector<Diagnostic> doubts;
};

/// Knots at log prices. The variance is linear in time between the rows, and level beyond them.
class GridSurface : public Surface {
 public:
  GridSurface(Vector times, const Vector& prices, const Matrix& volatility)
      : times_(std::move(times)),
        knots_(std::make_shared<const CubicPieces>(prices.array().log())) {
    values = volatility.transpose().reshaped();
    columns = prices.size();
  }

  Vector times() const override {
    const Index count = (times_.array() > same_time).count();
    return count > 0 ? Vector(times_.tail(count)) : Vector::Ones(1);
  }

  Shares shares(double from, double to) const override {
    Shares all;
    const double whole = to - from;
    for (Index k = std::upper_bound(times_.begin(), times_.end(), from) - times_.begin(); from < to;
         ++k) {
      const double until = k < times_.size() ? std::min(to, times_[k]) : to;
      const double part = (until - from) / whole;
      const bool between = k > 0 && k < times_.size();
      const double later =
          between ? ((from + until) / 2 - times_[k - 1]) / (times_[k] - times_[k - 1]) : 0;
      all[std::max<Index>(k - 1, 0)] += part * (1 - later);
      if (between) all[k] += part * later;
      from = until;
    }
    return all;
  }

  const std::shared_ptr<const CubicPieces>& knots(Index /*row*/) const override { return knots_; }

  Symbol coordinate(const Symbol& excess, const Symbol& log_forward) const override {
    return excess + log_forward;
  }

 private:
  Vector times_;
  std::shared_ptr<const CubicPieces> knots_;
};

/// Knots at logs of the price over its forward. Each row holds up to its expiry, and the last ever
/// after.
class FittedSurface : public Surface {
 public:
  /// `strikes` has a row for each expiry.
  FittedSurface(Vector expiries, const Matrix& strikes, const Matrix& volatility,
                const RecordedAsset& asset)
      : expiries_(std::move(expiries)), calibration_(calibrated(strikes, volatility, asset)) {
    values = calibration_.volatilities();
    columns = strikes.cols();
    const Slab& last = calibration_.slabs().back();
    if (columns > 1) {
      Index middle = 0;
      last.knots.tail(columns - 1).cwiseAbs().minCoeff(&middle);
      grain = last.knots[middle + 1] - last.knots[middle];
      grain_time = std::pow(grain / volatility(volatility.rows() - 1, middle), 2);
    }
    if (const auto doubt = calibration_.doubt()) doubts.push_back(*doubt);
  }

  Shares shares(double from, double to) const override {
    const auto found = std::lower_bound(expiries_.begin(), expiries_.end() - 1, (from + to) / 2);
    return {{found - expiries_.begin(), 1}};
  }

  const std::shared_ptr<const CubicPieces>& knots(Index row) const override {
    return calibration_.slabs()[row].pieces;
  }

  Symbol coordinate(const Symbol& excess, const Symbol& /*log_forward*/) const override {
    return excess;
  }

  Vector times() const override { return expiries_; }
  std::vector<double> breaks() const override { return {expiries_.begin(), expiries_.end() - 1}; }

  void add_slopes(const RecordedAsset& asset, Index first, ParameterList& list) const override {
    const Symbols forwards = forwards_of(asset);
    const ReverseSweep sweep(forwards, list.values);
    Matrix by_parameters = Matrix::Zero(list.values.size(), length(forwards));
    for (Index k = 0; k < length(forwards); ++k) {
      sweep.differentiate_numbers(Vector::Unit(length(forwards), k), by_parameters.col(k));
    }
    const Matrix& slopes = calibration_.slopes();
    for (Index p = 0; p < by_parameters.rows(); ++p) {
      if (by_parameters.row(p).isZero(0)) continue;
      list.fitted.add(p, first,
                      slopes.leftCols(length(forwards)) * by_parameters.row(p).transpose());
    }
    for (Index q = 0; q < values.size(); ++q) {
      const Index from = q / columns * columns;  // a quote moves no earlier row
      const Vector own = slopes.col(length(forwards) + q) - Vector::Unit(values.size(), q);
      list.fitted.add(first + q, first + from, own.tail(own.size() - from));
    }
  }

  Vector values_for(const RecordedAsset& asset) const override {
    return calibration_.volatilities_under(values_of(forwards_of(asset)));
  }

 private:
  /// All that the fit needs of the market: each expiry's log forward, and then each drop's share.
  Symbols forwards_of(const RecordedAsset& asset) const {
    Symbols all;
    for (const double expiry : expiries_) all.push_back(asset.log_forward(expiry, expiry));
    for (const auto& drop : asset.drops) all.push_back(drop.share);
    return all;
  }

  Calibration calibrated(const Matrix& strikes, const Matrix& volatility,
                         const RecordedAsset& asset) const {
    const Vector forwards = values_of(forwards_of(asset));
    std::vector<Smile> smiles;
    smiles.reserve(expiries_.size());
    for (Index i = 0; i < expiries_.size(); ++i) {
      smiles.push_back({expiries_[i], strikes.row(i), volatility.row(i), forwards[i]});
    }
    const Index count = length(asset.drops);
    return {smiles,
            {Vector::NullaryExpr(count, [&](Index m) { return asset.drops[m].time; }),
             forwards.tail(count).transpose()}};
  }

  Vector expiries_;
  Calibration calibration_;
};

}  // namespace lowvar::detail
