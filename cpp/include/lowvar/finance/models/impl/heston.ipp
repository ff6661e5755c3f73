#pragma once

#include "lowvar/finance/models/heston.hpp"
#include "lowvar/finance/models/quadratic_exponential.hpp"

namespace lowvar::detail {

struct HestonNumbers {
  static constexpr const char* names[] = {"variance", "mean_reversion", "long_run_variance",
                                          "volatility_of_variance", "correlation"};
  std::array<double, 5> values;

  void check() const {
    for (int k = 0; k < 4; ++k) require_not_negative(values[k], names[k]);
    require(std::abs(values[4]) <= 1, "correlation must be from -1 to 1, not ", values[4]);
  }

  /// Steps per year that resolve the variance's shocks and, if those are large, its mean reversion.
  double min_steps() const {
    constexpr double most = 64;
    const auto [start, kappa, theta, xi, rho] = values;
    return std::min(std::max(8 * xi, 4 * std::min(kappa, xi * xi / (theta + 1e-100))), most);
  }

  /// In the form whose logarithm stays on its principal branch (Lord and Kahl 2010), and arranged
  /// so that xi may be 0.
  Complex log_moment(double time, Complex z) const {
    constexpr double small = 1e-3;  // below this, a Taylor series avoids cancellation
    const auto [start, kappa, theta, xi, rho] = values;
    const Complex s = z * (1.0 - z);
    const Complex beta = kappa - rho * xi * z;
    const Complex d = std::sqrt(beta * beta + xi * xi * s);
    const Complex x = d * time;
    const Complex span =
        std::abs(x) < small
            ? time * (1.0 - x / 2.0 * (1.0 - x / 3.0 * (1.0 - x / 4.0 * (1.0 - x / 5.0))))
            : (1.0 - std::exp(-x)) / d;
    const Complex by_start = -s * span / (2.0 + (beta - d) * span);
    if (kappa * theta == 0) return start * by_start;
    const Complex root = -s / (beta + d);
    const Complex y = xi * xi * root * span / 2.0;
    const Complex log_over_y = std::abs(y) < small
                                   ? 1.0 - y * (0.5 - y * (1.0 / 3 - y * (0.25 - y / 5.0)))
                                   : std::log(1.0 + y) / y;
    return start * by_start + kappa * theta * root * (time - span * log_over_y);
  }
};

inline std::shared_ptr<const Dynamics> heston_on(const Market& shapes, const StepPolicy& stepping,
                                                 bool rotated, ModelRecorder recorder,
                                                 const PathRequest& request) {
  const RecordedMarket market(shapes, recorder);
  std::vector<QuadraticExponential> schemes;
  std::vector<HestonNumbers> numbers(market.size());
  for (HestonNumbers& own : numbers) {
    Symbols x;
    for (int k = 0; k < 5; ++k) {
      own.values[k] = impl(x.emplace_back(recorder.number(HestonNumbers::names[k]))).value();
    }
    own.check();
    schemes.push_back({x[0], x[1], x[2], x[3], x[4]});
  }
  Diffusion diffusion{[schemes](const Step& step, const StepStart& start) mutable {
                        return schemes[start.asset].step(step.length, start.variance_noise);
                      },
                      stepping};
  diffusion.has_variance_noise = true;
  if (rotated) diffusion.rotation = map_vector(schemes, std::mem_fn(&QuadraticExponential::rho));
  diffusion.log_moment = [numbers](Index a, double time, Complex z) {
    return numbers[a].log_moment(time, z);
  };
  const auto dynamics = TimeStepper(market, diffusion, request, recorder).dynamics();
  for (const auto& scheme : schemes) dynamics->continuous &= scheme.is_differentiable();
  return dynamics;
}

/// The variances' Brownian motions have a correlation matrix K, and so have the prices' orthogonal
/// ones. Two prices then have correlation K cos(a - b), where cos a and cos b are their rhos.
/// If no K gives that, the variances have the correlation C cos(a - b) instead, where C is the
/// prices'.
class AssetCorrelation {
 public:
  AssetCorrelation(const std::vector<finance::Heston>& assets, const Matrix& of_prices)
      : angles_(length(assets)), of_prices_(of_prices) {
    for (Index a = 0; a < angles_.size(); ++a) angles_[a] = std::acos(assets[a].correlation);
  }

  /// K, if it is a correlation matrix.
  std::optional<Matrix> of_noises() const {
    Matrix all = Matrix::NullaryExpr(angles_.size(), angles_.size(), [this](Index a, Index b) {
      return of_prices_(a, b) / std::cos(angles_[a] - angles_[b]);
    });
    if (all.rows() == 1 || (all.allFinite() && spectrum(all).values.minCoeff() > -1e-10)) {
      return all;
    }
    return {};
  }

  void add_slopes(ParameterList& list) const {
    constexpr double min_sine = 1e-4;  // at a correlation of 1, the slope is infinite
    const Index own = list["correlation"].first;
    for (Index a = 0, at = list["asset_correlation"].first; a < angles_.size(); ++a) {
      for (Index b = a + 1; b < angles_.size(); ++b, ++at) {
        const double apart = angles_[a] - angles_[b];
        const double by_angle = list.values[at] * std::tan(apart);
        const auto add = [&](Index given, double slope) {
          list.quoted.add(given, at, Vector::Constant(1, slope));
        };
        add(at, 1 / std::cos(apart) - 1);
        add(own + a, -by_angle / std::max(std::sin(angles_[a]), min_sine));
        add(own + b, by_angle / std::max(std::sin(angles_[b]), min_sine));
      }
    }
  }

 private:
  Vector angles_;
  Matrix of_prices_;
};

LOWVAR_INLINE AnyModel any_model(const finance::Correlated<finance::Heston>& model) {
  std::vector<Market> each;
  std::vector<HestonNumbers> numbers;
  StepPolicy stepping;
  for (const finance::Heston& m : model.assets) {
    each.push_back({m.rate, {{m.spot, m.dividend, m.jumps, m.cash_dividends}}, {}});
    numbers.push_back({{m.variance, m.mean_reversion, m.long_run_variance, m.volatility_of_variance,
                        m.correlation}});
    numbers.back().check();
    stepping.join(StepPolicy::of(m.steps_per_year));
    stepping.needs.emplace_back(numbers.back().min_steps());
  }
  Market market = joined(each, model.correlation);
  const AssetCorrelation correlation(model.assets, market.correlation);
  const std::optional<Matrix> of_noises = correlation.of_noises();
  if (of_noises) market.correlation = *of_noises;
  market.correlation_name = "asset_correlation";
  AnyModel any = market.model([&](ParameterList& list) {
    for (int k = 0; k < 5; ++k) {
      for (const HestonNumbers& own : numbers) list.add(HestonNumbers::names[k], own.values[k]);
    }
  });
  if (numbers.size() > 1 && of_noises) correlation.add_slopes(any.parameters);
  any.on = [market, stepping, rotated = !of_noises, own = any.parameters](
               const Vector& values, const PathRequest& request) {
    return heston_on(market, stepping, rotated, {own, values}, request);
  };
  any.volatility_direction = [own = any.parameters](Index asset) -> Vector {
    const Index at = own["variance"].first + asset;
    return 2 * std::sqrt(own.values[at]) * Vector::Unit(own.values.size(), at);
  };
  for (const finance::Heston& m : model.assets) {
    any.findings += check_volatility_units(std::sqrt(std::max(m.variance, m.long_run_variance)));
  }
  return any;
}

LOWVAR_INLINE AnyModel any_model(const finance::Heston& model) {
  return any_model(finance::Correlated<finance::Heston>{{model}});
}

}  // namespace lowvar::detail
