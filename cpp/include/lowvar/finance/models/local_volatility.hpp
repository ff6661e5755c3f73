// A volatility that depends on the time and the price.
#pragma once

#include "lowvar/finance/models/local_step.hpp"

namespace lowvar {
namespace detail {

struct LocalAsset {
  Market market;
  Pace pace;
  std::shared_ptr<const Surface> surface = nullptr;

  LocalAsset(Market own, double steps_per_year)
      : market(std::move(own)), pace(Pace::of(steps_per_year)) {
    market.check();
    pace.fewest *= 2;  // a skew is steepest at the start
  }

  RecordedAsset recorded() const {
    const ParameterList list = market.model([](ParameterList&) {}).parameters;
    ModelRecorder recorder(list, list.values);
    return RecordedMarket(market, recorder).assets[0];
  }
};

inline void check_grid(const Matrix& volatility, Index rows, const char* row, Index columns,
                       const char* column) {
  require(rows > 0 && columns > 0, "a surface needs at least one ", row, " and one ", column);
  require(volatility.rows() == rows && volatility.cols() == columns,
          "volatility must have a row for each ", row, " and a column for each ", column,
          ", which is the shape (", rows, ", ", columns, "), not (", volatility.rows(), ", ",
          volatility.cols(), ")");
  require_finite(volatility, "volatility");
  require_not_negative(volatility.minCoeff(), "volatility");
}

}  // namespace detail

namespace finance {

/// dS / S = (rate - dividend) dt + volatility(t, S) dW, on one asset; Correlated joins several.
/// If `steps_per_year` is 0 the steps are chosen. Either way their bias is in the error.
class LocalVolatility {
 public:
  /// From a grid with a row for each time. It is cubic in the log price, linear in time in its
  /// square, and flat beyond its ends.
  LocalVolatility(double spot, const Curve& rate, const Vector& times, const Vector& prices,
                  const Matrix& volatility, const Curve& dividend = 0,
                  const CashDividends& cash_dividends = {}, double steps_per_year = 0)
      : impl_({rate, {{spot, dividend, {}, cash_dividends}}, Matrix::Ones(1, 1)}, steps_per_year) {
    using namespace detail;
    check_grid(volatility, times.size(), "time", prices.size(), "price");
    require_times(times);
    require_finite(prices, "prices");
    require_rising(prices, "prices");
    impl_.surface = std::make_shared<const GridSurface>(times, prices, volatility);
  }

  /// Fitted to Black's volatilities on the forwards, with a row for each expiry. `strikes` is a
  /// vector, or has such rows too. The sensitivities hold the quotes fixed, and are by them.
  static LocalVolatility from_implied(double spot, const Curve& rate, const Vector& expiries,
                                      const Matrix& strikes, const Matrix& volatility,
                                      const Curve& dividend = 0,
                                      const CashDividends& cash_dividends = {},
                                      double steps_per_year = 0) {
    using namespace detail;
    constexpr double widest = 8;  // a deviation of the log price
    constexpr Index most_strikes = 256;
    LocalAsset own({rate, {{spot, dividend, {}, cash_dividends}}, Matrix::Ones(1, 1)},
                   steps_per_year);
    const bool shared =
        std::min(strikes.rows(), strikes.cols()) <= 1 && strikes.size() == volatility.cols();
    const Matrix rows =
        shared ? strikes.reshaped().transpose().replicate(expiries.size(), 1) : strikes;
    check_grid(volatility, expiries.size(), "expiry",
               rows.cols() == 1 && !shared ? rows.rows() : rows.cols(), "strike");
    require(rows.rows() == expiries.size(),
            "strikes must be a vector, or have a row for each expiry");
    require_columns(volatility.size(), "quotes");
    require(rows.cols() <= most_strikes, "there can be at most ", most_strikes, " strikes, not ",
            rows.cols());
    require_finite(expiries, "expiries");
    require_rising(expiries, "expiries");
    require_finite(rows, "strikes");
    for (const auto& row : rows.rowwise()) require_rising(row, "strikes");
    require(volatility.minCoeff() > 0, "an implied volatility must be positive, not 0");
    require((expiries.cwiseSqrt().asDiagonal() * volatility).maxCoeff() <= widest,
            "the implied volatilities reach ", 100 * volatility.maxCoeff(),
            "% a year; write 0.2 for 20%, and the expiries in years");
    own.surface = std::make_shared<const FittedSurface>(expiries, rows, volatility, own.recorded());
    own.pace.last = std::max(own.surface->grain_time / 10, 1e-4);
    return LocalVolatility(own);
  }

  /// The local volatility itself, just after `time`.
  Vector volatility_at(double time, const Vector& prices) const {
    using namespace detail;
    constexpr double moment = 1e-9;
    require(time >= 0 && time < 1e6, "time must be in years from today, not ", time);
    const Surface& surface = *impl_.surface;
    const Surface::Shares shares = surface.shares(time, time + moment);
    const CubicPieces& knots = *surface.knots(shares.begin()->first);
    const auto coefficients = knots.coefficients(surface.blended(shares, surface.values));
    const double log_forward = impl(impl_.recorded().log_forward(time, time)).value();
    return prices.unaryExpr([&](double price) {
      require(price > 0, "a price must be positive, not ", price);
      const Symbol x = surface.coordinate(std::log(price) - log_forward, log_forward);
      return std::abs(knots.value(coefficients, impl(x).value()));
    });
  }

 private:
  friend detail::Access;
  explicit LocalVolatility(detail::LocalAsset own) : impl_(std::move(own)) {}

  detail::LocalAsset impl_;
};

}  // namespace finance

namespace detail {

using EachSurface = std::vector<std::shared_ptr<const Surface>>;

inline std::shared_ptr<const Dynamics> local_volatility_on(const Market& shapes,
                                                           const EachSurface& surfaces,
                                                           const Pace& pace, ModelRecorder recorder,
                                                           const PathRequest& asked) {
  const RecordedMarket market(shapes, recorder);
  std::vector<LocalStep> steps;
  Diffusion diffusion{
      [&](const Step& step, const Start& start) { return steps[start.asset](step, start); }, pace};
  diffusion.normal = false;
  for (Index a = 0; a < market.size(); ++a) {
    steps.emplace_back(*surfaces[a], market.assets[a], recorder);
    for (const double time : surfaces[a]->breaks()) diffusion.breaks.push_back(time);
  }
  const auto dynamics = Walk(market, diffusion, asked, recorder).dynamics();
  for (const auto& surface : surfaces) dynamics->grain = std::min(dynamics->grain, surface->grain);
  return dynamics;
}

inline AnyModel any_model(const finance::Correlated<finance::LocalVolatility>& model) {
  std::vector<Market> each;
  EachSurface surfaces;
  Pace pace;
  for (const finance::LocalVolatility& one : model.assets) {
    each.push_back(impl(one).market);
    surfaces.push_back(impl(one).surface);
    pace.join(impl(one).pace);
  }
  const Market market = joined(each, model.correlation);
  Indices firsts;
  AnyModel any = market.model([&](ParameterList& list) {
    for (const auto& surface : surfaces) {
      firsts.push_back(list.values.size());
      list.add("volatility", surface->values);
    }
  });
  const auto own = std::make_shared<const ParameterList>(any.parameters);
  const auto assets_at = [market, own](const Vector& values) {
    ModelRecorder recorder(*own, values);
    return RecordedMarket(market, recorder).assets;
  };
  const std::vector<RecordedAsset> assets = assets_at(own->values);
  for (Index a = 0; a < length(surfaces); ++a) {
    surfaces[a]->add_slopes(assets[a], firsts[a], any.parameters);
    any.doubts.insert(any.doubts.end(), surfaces[a]->doubts.begin(), surfaces[a]->doubts.end());
    doubt_volatility(surfaces[a]->values.minCoeff(), any);  // a wing may be high
  }
  any.on = [=](const Vector& values, const PathRequest& asked) {
    return local_volatility_on(market, surfaces, pace, {*own, values}, asked);
  };
  any.volatility_direction = [=](Index a) {
    Vector direction = Vector::Zero(own->values.size());
    direction.segment(firsts[a], surfaces[a]->values.size()).setOnes();
    return direction;
  };
  any.with_spot = [=](Index a, double spot) {
    Vector values = own->values;
    values[a] = spot;
    values.segment(firsts[a], surfaces[a]->values.size()) =
        surfaces[a]->values_for(assets_at(values)[a]);
    return values;
  };
  return any;
}

inline AnyModel any_model(const finance::LocalVolatility& model) {
  return any_model(finance::Correlated<finance::LocalVolatility>{{model}});
}

}  // namespace detail
}  // namespace lowvar
