// Every entry point as a small job, grouped by what it is given.
#pragma once

#include <map>

#include "lowvar/core/evaluate.hpp"
#include "support.hpp"

namespace test {

using namespace lowvar;

using Scalar = std::function<double(double)>;

template <class Options>
Options quick() {
  Options options;
  options.n = 2048;
  options.seed = 1;
  options.threads = 2;
  return options;
}

inline IntegrateOptions bayesian() {
  auto options = quick<IntegrateOptions>();
  options.error = ErrorMethod::bayesian;
  return options;
}

inline Normal line() { return Normal(numbers({0})); }
inline double log_normal(const Point& x) { return -x[0] * x[0] / 2 - log_root_two_pi; }
inline const Vector& draws() {
  static const Vector z = standard_normals(2048);
  return z;
}

inline Matrix at_draws(const Function& f) {
  return detail::evaluate_rows(f, draws(), "f", 1, detail::Allowed::logarithm);
}
inline Function of_point(const Scalar& f) {
  return [=](const Point& x) { return f(x[x.size() - 1]); };
}

inline finance::BlackScholes unit_model() { return {1, 0, 1}; }
/// A function of the normal variable behind the price under unit_model.
inline finance::Payoff payoff_of(const Scalar& f) {
  return {[=](const Point& s) { return f(std::log(s[0]) + 0.5); }, numbers({1})};
}

inline MeasureFit one_sampler(FitOptions options = {}) {
  options.known_log_c = {{0, 0.0}};
  return fit_measure(at_draws(log_normal), numbers({2048}), options);
}

/// Hands a function points whose first coordinate reaches past 1.3.
using Caller = std::function<double(const Function&)>;

std::map<std::string, Caller> callers();

/// The mean of a function of one standard normal variable.
using Average = std::function<Estimate(const Scalar&)>;

std::map<std::string, Average> averages();

/// The same mean, with controls and their means.
using ControlledAverage = std::function<Estimate(const Scalar&, const Function&, const Vector&)>;

std::map<std::string, ControlledAverage> controlled_averages();

}  // namespace test
