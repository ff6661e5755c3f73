#include "support.hpp"

namespace {

using namespace lowvar;
using test::near;
using test::numbers;
using test::throws;

const double cube_truth = std::pow(std::exp(1.0) - 1, 3);

double smooth(const Point& x) { return std::exp(x.sum()); }

IntegrateOptions quick() {
  IntegrateOptions options;
  options.n = 3000;
  options.seed = 1;
  return options;
}

TEST_CASE("samplers") {
  for (const Sampler& sampler : test::all_samplers()) {
    IntegrateOptions options = quick();
    options.sampler = sampler;
    options.threads = 1;
    const Estimate serial = integrate(smooth, UnitCube(3), options);
    options.threads = 7;
    CHECK(near(serial, cube_truth));
    CHECK(integrate(smooth, UnitCube(3), options).value == serial.value);
  }
  CHECK(DigitalNet({Eigen::MatrixXi::Identity(4, 4)}, 3, Scramble::none).points(3, 1)(2, 0) ==
        2.0 / 3);
  // The same on every processor and in Python.
  CHECK(Sobol().points(4, 3, test::seeded(1))(3, 2) == 0.9922287257460202);
  CHECK(Faure().points(9, 3, test::seeded(1))(8, 2) == 0.44879321306851855);
  CHECK(t_value(Faure().points(125, 5, test::seeded(1)), 5) == 0);
  CHECK(discrepancy(numbers({0.25, 0.75}), Discrepancy::star) == 0.25);
  CHECK(std::abs(discrepancy(numbers({0.5})) - std::sqrt(1.0 / 12)) < 1e-15);
  CHECK(throws("21201", [] { Sobol().points(4, 21202); }));
}

TEST_CASE("integrands") {
  const auto block =
      vectorized([](const ConstBlock& x) { return Vector(x.col(0).cwiseProduct(x.col(1))); });
  CHECK(near(integrate(block, BrownianMotion(numbers({0.3, 1, 2.5})), quick()), 0.3));
  const auto bell = [](const auto& x) { return std::exp(-x[0] * x[0]); };
  CHECK(near(integrate(bell, Box(numbers({-HUGE_VAL}), numbers({HUGE_VAL})), quick()),
             std::sqrt(std::acos(-1.0))));
  const VectorEstimate both = integrate_columns(
      [](const Point& x) { return numbers({x[0], x[0] * x[0]}); }, UnitCube(1), quick());
  CHECK(near(ratio(both), 1.5));
  CHECK(near(apply(both, [](const Vector& m) { return m[1] - m[0] * m[0]; }), 1.0 / 12));
  IntegrateOptions tiny = quick();
  tiny.n = 32;
  const auto nested = [&](const Point& x) {
    return x[0] * integrate(smooth, UnitCube(1), tiny).value;
  };
  CHECK(near(integrate(nested, UnitCube(1), tiny), integrate(smooth, UnitCube(1), tiny).value / 2));
}

TEST_CASE("controls") {
  IntegrateOptions options = quick();
  options.controls = [](const Point& x) {
    return numbers({x.prod(), x.squaredNorm(), 2 * x.prod()});
  };
  options.control_means = numbers({0.125, 1, 0.25});
  for (int strategy = 0; strategy <= static_cast<int>(Strategy::likelihood); ++strategy) {
    options.coefficient = static_cast<Strategy>(strategy);
    const Estimate est = integrate(smooth, UnitCube(3), options);
    CHECK(near(est, cube_truth));
    CHECK(est.report.dropped == std::vector<Index>{2});
  }
  options.coefficient = Strategy::automatic;
  options.n = 0;
  options.atol = 1e-2;
  const Estimate first = integrate(smooth, UnitCube(3), options);
  options.atol = 2e-4;
  const Estimate whole = integrate(smooth, UnitCube(3), options);
  Count reported = 0;
  options.resume = first.checkpoint;
  options.progress = [&](const Progress& p) { reported = p.done; };
  CHECK(integrate(smooth, UnitCube(3), options).value == whole.value);
  CHECK(reported == whole.n);
  CHECK(whole.n > first.n);

  const RowMatrix u = IID().points(1001, 2, test::seeded(1));
  EstimateOptions rows;
  rows.controls = u.col(0);
  rows.control_means = Matrix::Constant(2, 1, 0.5);
  rows.stratum_probabilities = numbers({0.3, 0.7});
  Vector y(u.rows());
  for (Index i = 0; i < u.rows(); ++i) {
    rows.strata.push_back(u(i, 1) < 0.3 ? 5 : 9);
    y[i] = u(i, 1) < 0.3 ? std::exp(u(i, 0)) : -u(i, 0);
  }
  CHECK(near(estimate(y, rows), 0.3 * (std::exp(1.0) - 1) - 0.35));
  CHECK(allocate(100, numbers({0.5, 0.5}),
                 stratum_deviations(numbers({0, 1, 0, 3}), {0, 0, 1, 1}))[0] == 25);
}

}  // namespace
