// Local volatility surfaces, stored as rows of values at knots.
#pragma once

#include "lowvar/finance/calibration/calibration.hpp"
#include "lowvar/finance/stepping/recorded_market.hpp"
#include "lowvar/formulas/adjoint_tape.hpp"

namespace lowvar::detail {

class Surface {
 public:
  /// The weight of each row in the mean variance over a time interval. The rows share knots.
  using Shares = std::map<Index, double>;

  /// The root mean square volatility over a time interval, as a function of `coordinate`.
  struct Slice {
    const CubicPieces& knots;
    CubicPieces::Coefficients coefficients;

    double operator()(double x) const { return std::abs(knots.value(coefficients, x)); }
  };

  virtual ~Surface() = default;

  /// The times of the rows after today; at least one.
  virtual Vector times() const = 0;

  virtual Shares shares(double from, double to) const = 0;
  virtual const std::shared_ptr<const CubicPieces>& knots(Index row) const = 0;
  /// The variable in which the knots are given. `log_ratio` is log(price / forward).
  virtual Symbol coordinate(const Symbol& log_ratio, const Symbol& log_forward) const = 0;
  /// Times that no step may cross.
  virtual std::vector<double> breaks() const { return {}; }

  /// If the values were calibrated, adds their Jacobian in the inputs to `list`, where they are the
  /// parameters from `first` on.
  virtual void add_slopes(const RecordedAsset& /*asset*/, Index /*first*/,
                          ParameterList& /*list*/) const {}
  /// The values recalibrated to other forwards.
  virtual Vector values_for(const RecordedAsset& /*asset*/) const { return values; }

  /// The volatilities at the knots, from the weighted mean of the rows' variances.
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
  /// The knot spacing at the money, over which bucketed vegas alternate in sign, and the time in
  /// which the log price diffuses that far.
  double knot_spacing = infinity, spacing_time = infinity;
  Vector misfits;  // of the quote at each knot; empty if it was not calibrated
  Findings findings;
};

/// Knots in the log price. The variance is linear in time between the rows, and flat beyond them.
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

  Symbol coordinate(const Symbol& log_ratio, const Symbol& log_forward) const override {
    return log_ratio + log_forward;
  }

 private:
  Vector times_;
  std::shared_ptr<const CubicPieces> knots_;
};

/// Knots in log(price / forward). Each row holds up to its expiry, and the last from then on.
class FittedSurface : public Surface {
 public:
  /// `strikes` has a row for each expiry.
  FittedSurface(Vector expiries, const Matrix& strikes, const Matrix& volatility,
                const RecordedAsset& asset)
      : expiries_(std::move(expiries)), calibration_(calibrated(strikes, volatility, asset)) {
    values = calibration_.volatilities();
    columns = strikes.cols();
    const ExpirySlice& last = calibration_.slices().back();
    if (columns > 1) {
      Index middle = 0;
      last.knots.tail(columns - 1).cwiseAbs().minCoeff(&middle);
      knot_spacing = last.knots[middle + 1] - last.knots[middle];
      spacing_time = std::pow(knot_spacing / volatility(volatility.rows() - 1, middle), 2);
    }
    misfits = calibration_.misfits();
    findings = calibration_.check_fit();
  }

  Shares shares(double from, double to) const override {
    const auto found = std::lower_bound(expiries_.begin(), expiries_.end() - 1, (from + to) / 2);
    return {{found - expiries_.begin(), 1}};
  }

  const std::shared_ptr<const CubicPieces>& knots(Index row) const override {
    return calibration_.slices()[row].pieces;
  }

  Symbol coordinate(const Symbol& log_ratio, const Symbol& /*log_forward*/) const override {
    return log_ratio;
  }

  Vector times() const override { return expiries_; }
  std::vector<double> breaks() const override { return {expiries_.begin(), expiries_.end() - 1}; }

  void add_slopes(const RecordedAsset& asset, Index first, ParameterList& list) const override {
    const Symbols forwards = forwards_of(asset);
    const AdjointTape adjoint(forwards, list.values);
    Matrix parameters_bar = Matrix::Zero(list.values.size(), length(forwards));
    for (Index k = 0; k < length(forwards); ++k) {
      adjoint.differentiate_numbers(Vector::Unit(length(forwards), k), parameters_bar.col(k));
    }
    const Matrix& slopes = calibration_.slopes();
    for (Index p = 0; p < parameters_bar.rows(); ++p) {
      if (parameters_bar.row(p).isZero(0)) continue;
      list.fitted.add(p, first,
                      slopes.leftCols(length(forwards)) * parameters_bar.row(p).transpose());
    }
    for (Index q = 0; q < values.size(); ++q) {
      const Index from = q / columns * columns;  // a quote affects no earlier row
      const Vector own = slopes.col(length(forwards) + q) - Vector::Unit(values.size(), q);
      list.fitted.add(first + q, first + from, own.tail(own.size() - from));
    }
  }

  Vector values_for(const RecordedAsset& asset) const override {
    return calibration_.volatilities_under(values_of(forwards_of(asset)));
  }

 private:
  /// The market inputs of the fit: each expiry's log forward, then each relative cash dividend.
  Symbols forwards_of(const RecordedAsset& asset) const {
    Symbols all;
    for (const double expiry : expiries_) all.push_back(asset.log_forward(expiry, expiry));
    for (const auto& dividend : asset.dividends) all.push_back(dividend.share);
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
    const Index count = length(asset.dividends);
    return {smiles,
            {Vector::NullaryExpr(count, [&](Index m) { return asset.dividends[m].time; }),
             forwards.tail(count).transpose()}};
  }

  Vector expiries_;
  Calibration calibration_;
};

}  // namespace lowvar::detail
