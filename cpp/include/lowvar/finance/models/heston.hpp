// Heston's stochastic variance.
#pragma once

#include "lowvar/finance/models/stepped.hpp"

namespace lowvar::finance {

/// One asset with dV = mean_reversion (long_run_variance - V) dt + volatility_of_variance sqrt(V)
/// dW, by Andersen's quadratic-exponential scheme. The error bar leaves out its time-step bias.
struct Heston {
  double spot = 0;
  Curve rate;
  double variance = 0;
  double mean_reversion = 0;
  double long_run_variance = 0;
  double volatility_of_variance = 0;
  double correlation = 0;
  Curve dividend;
  double steps_per_year = 32;
};

}  // namespace lowvar::finance

namespace lowvar::detail {

/// Andersen (2008), Journal of Computational Finance 11(3), with the correction that makes the
/// discounted price a martingale. It is arranged so that xi and kappa may be 0.
class QuadraticExponential {
 public:
  Symbol variance, kappa, theta, xi, rho;

  /// Whether a path's own derivatives tell all. They miss the root of a variance of 0, and the
  /// paths that leave 0 if those are too rare to be met.
  bool follows_parameters() const {
    constexpr double rarest = 1e-3;
    const double leaves_zero = 4 * impl(kappa).value() * impl(theta).value();  // over xi^2
    return impl(variance).value() > 0 && std::abs(impl(rho).value()) < 1 &&
           leaves_zero >= rarest * std::pow(impl(xi).value(), 2);
  }

  /// Moves the variance, and returns the change in the log price over its forward.
  Symbol step(double dt, const Symbol& price_noise, const Symbol& variance_noise) {
    constexpr double switch_at = 1.5;
    const Symbol x = kappa * dt;
    const Symbol span =
        impl(x).value() < 1e-4 ? dt * (1 - x / 2 + x * x / 6) : (1 - exp(-x)) / kappa;
    const Symbol decay = kappa * span;
    const Symbol mean = multiply_add(variance, 1 - decay, theta * decay + 1e-100);
    const Symbol spread = multiply_add(variance, (1 - decay) * span, theta * decay * span / 2);
    const Symbol psi = spread * (xi * xi) / (mean * mean);
    const Symbol tilt = rho * (1 + x / 2) - xi * rho * rho * (dt / 4);
    const Symbol z = variance_noise * (1 / std::sqrt(dt));
    Draw draw = quadratic(mean, spread, min(psi, switch_at), tilt, z);
    if (impl(xi).value() > 0) {
      const Symbol low = psi < switch_at;
      const Draw other = exponential(mean, max(psi, switch_at), tilt / xi, z);
      draw = {where(low, draw.variance, other.variance), where(low, draw.move, other.move)};
    }
    const Symbol own = (variance + draw.variance) * ((1 - rho * rho) / 2);
    variance = draw.variance;
    return multiply_add(sqrt(own), price_noise, multiply_add(own, -dt / 2, draw.move));
  }

 private:
  /// The next variance, and the part of the log price's change that follows from it.
  struct Draw {
    Symbol variance, move;
  };

  /// V = mean (1 + c z)^2 / (1 + c^2), so that (V - mean) / xi = b (2 z + c (z^2 - 1)).
  Draw quadratic(const Symbol& mean, const Symbol& spread, const Symbol& psi, const Symbol& tilt,
                 const Symbol& z) const {
    const Symbol rest = 2 - psi;
    const Symbol size = sqrt(spread / (rest + sqrt(2 * rest)));
    const Symbol c = xi * size / mean;
    const Symbol shrink = 1 / multiply_add(c, c, 1);
    const Symbol shifted = multiply_add(c, z, 1);
    const Symbol b = tilt * size * shrink;
    const Symbol room = multiply_add(b * c, -2, 1);
    return {mean * shrink * shifted * shifted,
            multiply_add(b, z * (shifted + 1) - 2 * b / room, 0.5 * log(room))};
  }

  /// V is 0, or with the probability `positive` exponential.
  static Draw exponential(const Symbol& mean, const Symbol& psi, const Symbol& tilt,
                          const Symbol& z) {
    const Symbol positive = 2 / (psi + 1);
    const Symbol scale = mean / positive;
    const Symbol next = scale * max(log(positive / normal_cdf(-z)), 0);
    const Symbol moment = 1 - positive + positive / max(1 - tilt * scale, 0);
    return {next, tilt * next - log(moment)};
  }
};

inline std::shared_ptr<const Dynamics> heston_on(const finance::Heston& model, const Vector& values,
                                                 const Vector& dates) {
  StepRecorder steps(values, dates, 2, model.steps_per_year);
  const Symbol spot = steps.next_number();
  const RecordedCurve rate = steps.next_curve(model.rate);
  QuadraticExponential scheme{steps.next_number(), steps.next_number(), steps.next_number(),
                              steps.next_number(), steps.next_number()};
  const RecordedCurve dividend = steps.next_curve(model.dividend);
  const bool continuous = scheme.follows_parameters();
  Symbol excess = 0;
  std::vector<double> log_forwards;
  steps.run(
      [&](const auto& step) { excess += scheme.step(step.length, step.noise[0], step.noise[1]); },
      [&](double date) {
        const Symbol log_forward = log(spot) + rate.integral(0, date) - dividend.integral(0, date);
        log_forwards.push_back(impl(log_forward).value());
        return Symbols{log_forward + excess};
      });
  const auto dynamics = std::make_shared<SteppedDynamics>(
      steps, rate.shape, "the Heston scheme is unstable at this step size; raise steps_per_year");
  dynamics->log_forwards = Vector::Map(log_forwards.data(), length(log_forwards));
  dynamics->proportional = true;
  dynamics->continuous = continuous;
  return dynamics;
}

inline void check_heston(const ParameterList& parameters) {
  const auto value = [&](const char* name) { return parameters.values[parameters[name].first]; };
  require(value("spot") > 0 && value("spot") < infinity, "spot must be positive and finite, not ",
          value("spot"));
  for (const char* name :
       {"variance", "mean_reversion", "long_run_variance", "volatility_of_variance"}) {
    require(value(name) >= 0 && value(name) < infinity, name,
            " must be finite and not negative, but is ", value(name));
  }
  require(std::abs(value("correlation")) <= 1, "correlation must be from -1 to 1, not ",
          value("correlation"));
}

inline AnyModel any_model(const finance::Heston& model) {
  require(model.steps_per_year > 0 && model.steps_per_year < infinity,
          "steps_per_year must be positive and finite, not ", model.steps_per_year);
  ParameterList own;
  own.add("spot", model.spot);
  own.add("rate", model.rate.values());
  own.add("variance", model.variance);
  own.add("mean_reversion", model.mean_reversion);
  own.add("long_run_variance", model.long_run_variance);
  own.add("volatility_of_variance", model.volatility_of_variance);
  own.add("correlation", model.correlation);
  own.add("dividend", model.dividend.values());
  check_heston(own);
  const auto on = [model, own](const Vector& values, const Vector& dates) {
    check_heston({own.groups, values});
    return heston_on(model, values, dates);
  };
  const Vector direction =
      2 * std::sqrt(model.variance) * Vector::Unit(own.values.size(), own["variance"].first);
  AnyModel any{Vector::Constant(1, model.spot), own, on, [=](Index) { return Vector(direction); }};
  doubt_rates(model.rate, "rate", any);
  doubt_rates(model.dividend, "dividend", any);
  doubt_volatility(std::sqrt(std::max(model.variance, model.long_run_variance)), any);
  return any;
}

}  // namespace lowvar::detail
