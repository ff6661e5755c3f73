#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/finance/models/local_step.hpp"
#include "lowvar/finance/models/local_volatility.hpp"
#include "lowvar/finance/models/roughness.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE LocalAsset::LocalAsset(Market own, double steps_per_year)
    : market(std::move(own)), stepping(StepPolicy::of(steps_per_year)) {
  market.check();
  stepping.fewest *= 2;  // a skew is steepest at the start
}

LOWVAR_INLINE void LocalAsset::set_surface(std::shared_ptr<Surface> made) {
  stepping.last = std::max(made->spacing_time / 10, 1e-4);
  made->findings += follow_surface(*made, recorded(), stepping);
  surface = std::move(made);
}

LOWVAR_INLINE RecordedAsset LocalAsset::recorded() const {
  const ParameterList list = market.model([](ParameterList&) {}).parameters;
  ModelRecorder recorder(list, list.values);
  return RecordedMarket(market, recorder).assets[0];
}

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

inline Matrix strikes_by_expiry(const Matrix& strikes, Index expiries, Index quotes_in_a_row) {
  const bool listed = strikes.rows() == expiries && strikes.cols() == quotes_in_a_row;
  if (listed || std::min(strikes.rows(), strikes.cols()) > 1) return strikes;
  return strikes.reshaped().transpose().replicate(expiries, 1);
}

inline void check_quotes(const Vector& expiries, const Matrix& strikes, const Matrix& volatility) {
  constexpr double widest = 8;    // standard deviation of the log price
  constexpr double longest = 60;  // years
  constexpr Index max_strikes = 256;
  check_grid(volatility, expiries.size(), "expiry", strikes.cols(), "strike");
  require(strikes.rows() == expiries.size(),
          "strikes must be a vector, or have a row for each expiry");
  require_columns(volatility.size(), "quotes");
  require(strikes.cols() <= max_strikes, "there can be at most ", max_strikes, " strikes, not ",
          strikes.cols());
  require_increasing(expiries, "expiries");
  require(expiries.maxCoeff() <= longest, "expiries must be in years, and at most ", longest,
          ", not ", expiries.maxCoeff());
  require_finite(strikes, "strikes");
  for (const auto& row : strikes.rowwise()) require_increasing(row, "strikes");
  require(volatility.minCoeff() > 0, "an implied volatility must be positive, not 0");
  require((expiries.cwiseSqrt().asDiagonal() * volatility).maxCoeff() <= widest,
          "the implied volatilities reach ", 100 * volatility.maxCoeff(),
          "% a year; write 0.2 for 20%");
}

}  // namespace detail

namespace finance {

LOWVAR_INLINE LocalVolatility::LocalVolatility(double spot, const Curve& rate, const Vector& times,
                                               const Vector& prices, const Matrix& volatility,
                                               const Curve& dividend,
                                               const CashDividends& cash_dividends,
                                               double steps_per_year)
    : impl_({rate, {{spot, dividend, {}, cash_dividends}}, Matrix::Ones(1, 1)}, steps_per_year) {
  using namespace detail;
  check_grid(volatility, times.size(), "time", prices.size(), "price");
  require_times(times);
  require_finite(prices, "prices");
  require_increasing(prices, "prices");
  impl_.set_surface(std::make_shared<GridSurface>(times, prices, volatility));
}

LOWVAR_INLINE LocalVolatility LocalVolatility::from_implied(
    double spot, const Curve& rate, const Vector& expiries, const Matrix& strikes,
    const Matrix& volatility, const Curve& dividend, const CashDividends& cash_dividends,
    double steps_per_year) {
  using namespace detail;
  LocalAsset own({rate, {{spot, dividend, {}, cash_dividends}}, Matrix::Ones(1, 1)},
                 steps_per_year);
  const Matrix rows = strikes_by_expiry(strikes, expiries.size(), volatility.cols());
  check_quotes(expiries, rows, volatility);
  own.set_surface(std::make_shared<FittedSurface>(expiries, rows, volatility, own.recorded()));
  return LocalVolatility(own);
}

LOWVAR_INLINE Vector LocalVolatility::volatility_at(double time, const Vector& prices) const {
  using namespace detail;
  constexpr double moment = 1e-9;
  require(time >= 0 && time < 1e6, "time must be in years from today, not ", time);
  const Surface& surface = *impl_.surface;
  const Surface::Slice slice = surface.over(time, time + moment);
  const double log_forward = impl(impl_.recorded().log_forward(time, time)).value();
  return prices.unaryExpr([&](double price) {
    require(price > 0, "a price must be positive, not ", price);
    const Symbol x = surface.coordinate(std::log(price) - log_forward, log_forward);
    return slice(impl(x).value());
  });
}

}  // namespace finance

namespace detail {

using EachSurface = std::vector<std::shared_ptr<const Surface>>;

inline std::shared_ptr<const Dynamics> local_volatility_on(const Market& shapes,
                                                           const EachSurface& surfaces,
                                                           const StepPolicy& stepping,
                                                           ModelRecorder recorder,
                                                           const PathRequest& request) {
  const RecordedMarket market(shapes, recorder);
  std::vector<LocalStep> steps;
  Diffusion diffusion{
      [&](const Step& step, const StepStart& start) { return steps[start.asset](step, start); },
      stepping};
  diffusion.normal = false;
  for (Index a = 0; a < market.size(); ++a) {
    steps.emplace_back(*surfaces[a], market.assets[a], recorder);
    for (const double time : surfaces[a]->breaks()) diffusion.breaks.push_back(time);
  }
  const auto dynamics = TimeStepper(market, diffusion, request, recorder).dynamics();
  for (const auto& surface : surfaces) {
    dynamics->knot_spacing = std::min(dynamics->knot_spacing, surface->knot_spacing);
  }
  return dynamics;
}

LOWVAR_INLINE AnyModel any_model(const finance::Correlated<finance::LocalVolatility>& model) {
  std::vector<Market> each;
  EachSurface surfaces;
  StepPolicy stepping;
  for (const finance::LocalVolatility& one : model.assets) {
    each.push_back(impl(one).market);
    surfaces.push_back(impl(one).surface);
    stepping.join(impl(one).stepping);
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
  any.misfit.setZero(own->values.size());
  for (Index a = 0; a < length(surfaces); ++a) {
    any.misfit.segment(firsts[a], surfaces[a]->misfits.size()) = surfaces[a]->misfits;
    surfaces[a]->add_slopes(assets[a], firsts[a], any.parameters);
    any.findings += surfaces[a]->findings;
    any.findings += check_volatility_units(surfaces[a]->values.minCoeff());  // a wing may be high
  }
  any.on = [=](const Vector& values, const PathRequest& request) {
    return local_volatility_on(market, surfaces, stepping, {*own, values}, request);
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

LOWVAR_INLINE AnyModel any_model(const finance::LocalVolatility& model) {
  return any_model(finance::Correlated<finance::LocalVolatility>{{model}});
}

}  // namespace detail
}  // namespace lowvar
