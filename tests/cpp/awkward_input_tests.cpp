// Awkward points, functions, values and controls, at every entry point that takes them.
#include <stdexcept>

#include "entry_points.hpp"

namespace test {
namespace {

TEST_CASE("awkward points") {
  for (const Sampler& sampler : all_samplers()) {
    const Count n = sampler.balanced_size(200, 3);
    const PointSet points = sampler.points(n, 3, seeded(0));
    CHECK(points.minCoeff() > 0);
    CHECK(points.maxCoeff() < 1);
    CHECK(points.diagnostics.empty());
    PointOptions other = seeded(0);
    CHECK(sampler.points(n, 3, other) == points);
    CHECK(sampler.points(n, 3, seeded(1)) != points);
    other.replicate = 1;
    CHECK(sampler.points(n, 3, other) != points);
    CHECK(sampler.points(0, 3).size() == 0);
    for (const Index dim : {0, -1, 1 << 24}) {
      CHECK(throws("dim must be from 1 to", [&] { sampler.points(4, dim); }));
    }
    other.start = Count{1} << 48;
    CHECK(throws("limit", [&] { sampler.points(1, 3, other); }));
  }
  const PointSet odd = Sobol().points(100, 19, seeded(1));
  REQUIRE(odd.diagnostics.size() == 1);
  CHECK(odd.diagnostics[0].code == "unbalanced");
  CHECK(odd.diagnostics[0].message.find("64 or 128") != std::string::npos);
  CHECK(odd.leftCols(3) == Sobol().points(100, 3, seeded(1)));
  // Aligned runs of a net have one point in each interval, however far along they lie.
  for (const int bits : {30, 32, 48}) {
    PointOptions far = seeded(1);
    far.start = (Count{1} << bits) - 64;
    CHECK(t_value(Sobol().points(64, 2, far)) == 0);
  }
  CHECK(throws<std::bad_alloc>("GiB", [] { Sobol().points(Count{1} << 40, 1000); }));
}

struct Mine : std::exception {
  const char* what() const noexcept override { return "mine"; }
};

TEST_CASE("awkward functions") {
  const auto beyond = [](double bad) -> Function {
    return [=](const Point& x) { return x[0] > 1.3 ? bad : 1; };
  };
  const auto step = [](const Point& x) { return x[0] > 1.3; };
  const Function failing = [](const Point& x) { return x[0] > 1.3 ? throw Mine() : 1.0; };
  const Function short_block = vectorized([](const ConstBlock&) { return numbers({1}); });
  const Function nested = [&](const Point& x) {
    return step(x) && estimate(numbers({0, 2})).value == 1;
  };
  for (const auto& entry : callers()) {
    const Caller& call = entry.second;
    INFO(entry.first);
    CHECK(throws("NaN", [&] { call(beyond(NAN)); }));
    CHECK(throws("at the point", [&] { call(beyond(HUGE_VAL)); }));
    CHECK(throws<Mine>("mine", [&] { call(failing); }));
    CHECK(throws("returned shape (1, 1)", [&] { call(short_block); }));
    const double expected = call(step);
    CHECK(call([&](const Point& x) { return step(x) ? 1.0F : 0.0F; }) == expected);
    CHECK(call([&](const Point& x) { return numbers({step(x) ? 1.0 : 0.0}); }) == expected);
    CHECK(call(nested) == expected);
  }
}

double wave(double z) { return std::cos(z + 1); }
const double wave_mean = std::cos(1.0) * std::exp(-0.5);

TEST_CASE("awkward values") {
  for (const auto& entry : averages()) {
    const Average& average = entry.second;
    INFO(entry.first);
    const Estimate plain = average(wave);
    CHECK(near(plain, wave_mean));
    CHECK(plain.diagnostics.empty());
    const Estimate offset = average([](double z) { return 1e9 + wave(z); });
    CHECK(std::abs(offset.value - 1e9 - plain.value) < 1e-5);
    CHECK(std::abs(offset.standard_error - plain.standard_error) < 1e-5);
    for (const double unit : {1e-200, 1e200}) {
      const Estimate scaled = average([=](double z) { return unit * wave(z); });
      CHECK(std::abs(scaled.value / unit - plain.value) < 1e-10);
      CHECK(std::abs(scaled.standard_error / unit - plain.standard_error) < 1e-10);
    }
    CHECK(average([](double) { return 0.0; }).has_diagnostic("no_variation"));
    CHECK(average([](double) { return 0.1; }).has_diagnostic("no_variation") !=
          (entry.first == "expectation"));
    CHECK(average([](double z) {
            return std::pow(std::erfc(z / std::sqrt(2.0)), -0.9);
          }).has_diagnostic("heavy_tail"));
  }
}

TEST_CASE("awkward runs") {
  const auto each_run = [](const RunOptions& run, const Scalar& f) {
    IntegrateOptions plain;
    finance::PriceOptions pricing;
    static_cast<RunOptions&>(plain) = static_cast<RunOptions&>(pricing) = run;
    const auto last = [&](const Point& x) { return f(x[x.size() - 1]); };
    return std::vector<Estimate>{integrate(last, line(), plain), path_sampling(last, line(), plain),
                                 finance::price(payoff_of(f), unit_model(), pricing),
                                 finance::greeks(payoff_of(f), unit_model(), pricing)[0].price};
  };
  RunOptions run;
  run.seed = 1;
  run.max_n = 4096;
  run.rtol = 1e-3;
  for (const Scalar& f : {Scalar([](double z) { return wave(z) - wave_mean; }),
                          Scalar([](double z) { return z > 99 ? 1 : 0; })}) {
    for (const Estimate& est : each_run(run, f)) {
      CHECK(!est.converged);
      CHECK(est.n == 4096);
      CHECK(est.has_diagnostic("not_converged"));
    }
  }
  const Sampler fixed = Sobol(Scramble::none);
  finance::PriceOptions pricing;
  IntegrateOptions plain;
  ImportanceOptions importance;
  MarginalLikelihoodOptions marginal;
  pricing.sampler = plain.sampler = importance.sampler = marginal.sampler = fixed;
  const char* reason = "no error estimate";
  CHECK(throws(reason, [&] { integrate(log_normal, line(), plain); }));
  CHECK(throws(reason, [&] { path_sampling(log_normal, line(), plain); }));
  CHECK(throws(reason, [&] { finance::price(payoff_of(wave), unit_model(), pricing); }));
  CHECK(throws(reason, [&] { importance_sampling(log_normal, {line()}, importance); }));
  CHECK(throws(reason, [&] { marginal_likelihood(log_normal, draws(), marginal); }));
}

TEST_CASE("awkward controls") {
  const double mean = std::exp(-2.0);
  const auto mixed = [](double a, double b) {
    return std::vector<Vector>{numbers({a, b}), numbers({a, 0.7, a, b, 0.3 * a - 2 * b + 5}),
                               numbers({1e6 * a, 1e-6 * b}), numbers({1e200 * a, 1e-200 * b})};
  };
  for (const auto& entry : controlled_averages()) {
    INFO(entry.first);
    const auto run = [&](std::size_t k, double error) {
      return entry.second(
          wave, [&](const Point& x) { return mixed(std::sin(x[0]), std::cos(2 * x[0]))[k]; },
          mixed(0, mean + error)[k]);
    };
    const Estimate plain = run(0, 0);
    CHECK(near(plain, wave_mean));
    CHECK(plain.diagnostics.empty());
    for (const std::size_t k : {1, 2, 3}) CHECK(std::abs(run(k, 0).value - plain.value) < 1e-8);
    const Estimate wrong = run(0, 0.2);
    CHECK(wrong.has_diagnostic("wrong_control_mean"));
    CHECK(wrong.diagnostics[0].message.find("control 1") != std::string::npos);
  }
  IntegrateOptions options = quick<IntegrateOptions>();
  options.controls = [](const Point& x) { return numbers({x[0], std::sin(x[0])}); };
  options.control_means = numbers({0, 0});
  options.replicates = 3;
  CHECK(near(integrate(log_normal, line(), options), -0.5 - log_root_two_pi));
  options.coefficient = Strategy::replicates;
  CHECK(throws("at least 4 replicates", [&] { integrate(log_normal, line(), options); }));
}

TEST_CASE("awkward matrices") {
  const Vector zero = numbers({0, 0, 0});
  const auto domains = [&](const Matrix& c) {
    return std::vector<Domain>{Normal(zero, c), StudentT(5, zero, c),
                               BrownianMotion(numbers({1}), Construction::pca, c)};
  };
  const auto model = [](const Matrix& c) {
    return finance::BlackScholes(numbers({1, 1, 1}), 0, {0.2, 0.2, 0.2}, {}, c);
  };
  Matrix c = Matrix::Ones(3, 3);
  for (const Domain& domain : domains(c)) {
    const Matrix x = domain.transform(Sobol().points(1, 3, seeded(1)));
    CHECK(std::abs(x(0, 0) - x(0, 2)) < 1e-12);
    CHECK(x(0, 0) != 0);
  }
  CHECK(near(finance::price(finance::Basket(1, 1), model(c), quick<finance::PriceOptions>()),
             std::erf(0.1 / std::sqrt(2.0))));
  CHECK(throws("no density", [&] { Transition::normal(c); }));
  c(0, 2) = c(2, 0) = -0.9;
  const char* indefinite = "semi-definite";
  CHECK(throws(indefinite, [&] { return Normal(zero, c); }));
  CHECK(throws(indefinite, [&] { return StudentT(5, zero, c); }));
  CHECK(throws(indefinite, [&] { return BrownianMotion(numbers({1}), Construction::pca, c); }));
  CHECK(throws(indefinite, [&] { return model(c); }));
  CHECK(throws(indefinite, [&] { return Transition::normal(c); }));
  const Vector times = numbers({1, 3, 2});
  CHECK(throws("[2] is", [&] { return BrownianMotion(times); }));
  CHECK(throws("[2] is", [&] { return finance::Asian(1, times); }));
  CHECK(throws("[2] is", [&] { return finance::Curve(times, zero); }));
  CHECK(throws("[2] is", [&] { return path_sampling(c, times); }));
}

}  // namespace
}  // namespace test
