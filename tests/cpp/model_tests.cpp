#include "support.hpp"

namespace {

using namespace lowvar;
using namespace test;

finance::PriceOptions short_run(bool controls = true) {
  finance::PriceOptions options;
  options.sampler = Halton();  // any size, so partial packs are met
  options.n = 1000;
  options.seed = 1;
  options.controls = controls;
  return options;
}

/// At a spot and a strike of 100, and a rate of 0.
double call_at_the_money(double deviation) { return 100 * std::erf(deviation / std::sqrt(8.0)); }

TEST_CASE("quoted curves") {
  using finance::Curve;
  const finance::BlackScholes model(
      100, Curve::from_discount_factors(numbers({0, 1, 2}), numbers({1, 1, 0.9})),
      Curve::from_implied_volatilities(numbers({0.5, 1}), numbers({0.3, 0.25})),
      Curve::from_zero_rates(numbers({1}), numbers({0})));
  const auto risk = sensitivities(finance::European(100, 1), model, short_run());
  CHECK(near(risk.price, call_at_the_money(0.25)));
  CHECK(std::abs(risk["volatility"].value[0]) < 1e-8);
  CHECK(std::abs(risk["volatility"].value[1] - 39.5838) < 1e-4);
  CHECK(throws("arbitrage", [] {
    return Curve::from_implied_volatilities(numbers({1, 2}), numbers({0.3, 0.1}));
  }));
}

TEST_CASE("jumps and dividends") {
  const finance::BlackScholes merton(100, 0.05, 0.15, 0, finance::Jumps{0.1, -0.9, 0.45});
  CHECK(near(price(finance::European(100, 0.25), merton, short_run()), 4.39124569));
  CHECK(sensitivities(finance::Digital(100, 0.25), merton, short_run())["jumps"].size() == 3);
  const finance::BlackScholes paying(100, 0.06, 0.3, 0, {}, {{0.5, 7}});
  CHECK(near(price(finance::European(100, 1), paying, short_run()), 11.106242));
  CHECK(throws("more than the spot",
               [] { return finance::BlackScholes(1, 0, 0.3, 0, {}, {{1, 2}}); }));
}

TEST_CASE("heston models") {
  const finance::Heston week{100, 0, 0.04, 3, 0.04, 1.5, -0.7, 0};
  const finance::European call(100, 7.0 / 360);
  CHECK(near(price(call, week, short_run()), 1.06447705));
  CHECK(near(price(call, week, short_run(false)), 1.06447705));
  finance::Correlated<finance::Heston> pair{{week, week}, Eigen::Matrix2d{{1, 0.5}, {0.5, 1}}};
  const finance::Basket second(100, 7.0 / 360, numbers({0, 1}));
  const auto risk = sensitivities(second, pair, short_run());
  CHECK(near(risk.price, 1.06447705));
  CHECK(near(risk["asset_correlation"][0], 0));
  pair.assets[1].rate = 0.01;
  CHECK(throws("same rate", [&] { return price(second, pair); }));
}

TEST_CASE("local volatilities") {
  using finance::LocalVolatility;
  const Vector prices = Vector::LinSpaced(40, 2, 7).array().exp();
  const LocalVolatility cev(100, 0, numbers({1}), prices,
                            3 * prices.transpose().cwiseSqrt().cwiseInverse());
  const finance::European call(100, 1);
  CHECK(near(price(call, cev, short_run()), 11.9344636));
  Matrix quotes(2, 3);
  quotes << 0.3, 0.25, 0.23, 0.28, 0.24, 0.22;
  const auto fitted = [&] {
    return LocalVolatility::from_implied(100, 0, numbers({0.5, 1}), numbers({80, 100, 120}),
                                         quotes);
  };
  const auto risk = sensitivities(call, fitted(), short_run());
  CHECK(near(risk.price, call_at_the_money(0.24)));
  CHECK(near(risk["volatility"][4], 39.608));
  quotes(1, 1) = 0.4;
  CHECK(throws("expiry 1 and the strike 100", fitted));
}

TEST_CASE("continuous watching") {
  using namespace finance;
  const Barrier barrier(100, numbers({1}), 90, Knock::down_and_out, Right::call, {},
                        Watching::continuous);
  CHECK(near(price(barrier, BlackScholes(100, 0.05, 0.25, 0.02), short_run()), 8.1388105));
  const Contract lookback([](const auto& spot, const auto& pay) {
    pay(0.5, spot(0.5) - min(spot.lowest(0, 0.5), 100));
  });
  CHECK(near(price(lookback, BlackScholes(120, 0.1, 0.3, 0.06), short_run()), 25.3533553));
}

/// Euler's steps of a geometric Brownian motion, which have a bias.
finance::Model euler_model() {
  finance::Model model;
  model.parameters = {{"spot", 100}, {"volatility", 0.15}};
  model.start = [](const auto& p) { return finance::Model::State{p.at("spot")}; };
  model.advance = [](const auto& p, const auto& step, auto& state) {
    state[0] *= 1 + step.interest + p.at("volatility") * step.noise[0];
  };
  return model;
}

TEST_CASE("own steps") {
  finance::Model model = euler_model();
  model.rate = 0.5;
  model.steps_per_year = 2;
  finance::PriceOptions options = short_run();
  const finance::European forward(0, 1);
  const Estimate biased = price(forward, model, options);
  CHECK(biased.value < 96);
  CHECK(near(biased, 100));
  options.atol = 0.3;
  CHECK(price(forward, model, options).has_diagnostic("not_converged"));
  model.steps_per_year = 0;
  const Estimate refined = price(forward, model, options);
  REQUIRE(refined.converged);
  CHECK(near(refined, 100));
  CHECK(refined.value > 99.7);
  // Without drift in the price, one that is stopped at a level keeps its mean.
  const finance::Contract stopped([](const auto& spot, const auto& pay) {
    pay(1, where(spot.lowest(0, 1) > 90, spot(1), 90));
  });
  CHECK(near(price(stopped, euler_model(), short_run()), 100));
}

TEST_CASE("early exercise") {
  const auto put = [](const auto& spot, double time) { return max(40 - spot(time), 0); };
  const finance::BlackScholes model(36, 0.06, 0.2);
  constexpr double truth = 4.198437;  // by convolution
  const Estimate estimate = price(finance::Bermudan(put, numbers({0.5, 1})), model, short_run());
  CHECK(near(estimate, truth));
  CHECK(estimate.standard_error < 1e-3);
  REQUIRE(estimate.bounds);
  CHECK(estimate.bounds->lower.value <= estimate.bounds->upper.value);
  const finance::Bermudan given(put, numbers({0.5, 1}), 1, [](const auto& spot, double time) {
    return std::vector<Symbol>{spot(time)};
  });
  CHECK(near(sensitivities(given, model, short_run()).price, truth));
  CHECK(throws("increasing", [&] { return finance::Bermudan(put, numbers({1, 1})); }));
}

}  // namespace
