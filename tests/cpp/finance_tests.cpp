#include "lowvar/formulas/adjoint_tape.hpp"
#include "support.hpp"

namespace {

using namespace lowvar;
using namespace test;
using finance::Contract;

double phi(double x) { return std::exp(-x * x / 2 - log_root_two_pi); }
double cdf(double x) { return std::erfc(-x / std::sqrt(2.0)) / 2; }

finance::PriceOptions few_paths(bool smoothed = true) {
  finance::PriceOptions options;
  options.sampler = Halton();  // any size, so partial packs are met
  options.n = 3000;
  options.seed = 1;
  options.smooth = smoothed;
  return options;
}

TEST_CASE("listed options") {
  using namespace finance;
  const BlackScholes model(100, 0.05, 0.3);
  const Vector times = Vector::LinSpaced(16, 1.0 / 16, 1);
  for (const bool smoothed : {true, false}) {
    const PriceOptions options = few_paths(smoothed);
    CHECK(near(price(Asian(120, times), model, options), 2.1611622));
    const VectorEstimate both = prices(
        {Barrier(100, times, 130, Knock::up_and_in), Barrier(100, times, 130, Knock::up_and_out)},
        model, options);
    CHECK(std::abs(both.value.sum() - 14.231255) < 0.1);
    CHECK(near(greeks(European(100, 1), model, options)[0].delta, cdf(0.095 / 0.3)));
  }
  PriceOptions options = few_paths(false);
  CHECK(near(price(Digital(100, 1, Right::put), model, options),
             std::exp(-0.05) * cdf(-0.005 / 0.3)));
  const Heston heston{100, 0.03, 0.04, 1.5, 0.05, 0.6, -0.7, 0.01, 8};
  options.controls = false;
  CHECK(near(price(Payoff([](const Point& s) { return s[15]; }, times), heston, options),
             100 * std::exp(-0.01)));
  CHECK(prices(Lookback(numbers({90, 400}), times), model, options).size() == 2);
  CHECK(price(Lookback(400, times), model, options).value > 0);
}

/// A chord's slopes account for the whole change, whatever jumps lie between its ends.
TEST_CASE("chords are exact") {
  const detail::Recorder recorder;
  const Symbol a = recorder.input(0);
  const Symbol b = recorder.input(1);
  const Symbol count = (a > 0) + (b > 0) + (a + b > 0.5);
  const Symbol f = where((count >= 2) | (a < -1), exp(a * count) / (3 + count), sqrt(abs(b))) +
                   max(a, b) * where(b > 0, log(b), pow(a, 3));
  const Matrix from = standard_normals(202).reshaped(101, 2);
  const Matrix to = from.rowwise() + Eigen::RowVector2d(0.4, -0.3);
  Matrix slopes = Matrix::Zero(101, 2);
  Vector none;
  detail::AdjointTape({f}, none).differentiate_between(from, to, Vector::Ones(101), {slopes, none});
  const detail::Tape tape({f}, none);
  CHECK((slopes * Eigen::Vector2d(0.4, -0.3) - (tape(to) - tape(from))).norm() < 1e-9);
}

TEST_CASE("recorded contracts") {
  const Contract autocall([](const auto& spot, const auto& pay) {
    Symbol alive = 1;
    for (const int year : {1, 2, 3}) {
      pay(year, where(alive & (spot(year) >= 100), 100 + 8 * year, 0));
      alive &= spot(year) < 100;
    }
    pay(3, alive * where(spot(3) >= 70, 100, spot(3)));
  });
  for (const bool smoothed : {true, false}) {
    const finance::Sensitivities risk =
        sensitivities(autocall, finance::BlackScholes(100, 0.03, 0.25, 0.01), few_paths(smoothed));
    CHECK(near(risk.price, 93.684702));
    CHECK(near(risk["spot"][0], 0.475660));
    CHECK(near(risk["volatility"][0], -62.617));
    CHECK(throws("no parameter", [&] { return risk["vega"]; }));
  }
}

/// Margrabe's option, as the best of two less the second, beside assets that do not matter.
TEST_CASE("many assets") {
  constexpr Index assets = 9;
  const Contract exchange(
      [](const auto& spot, const auto& pay) { pay(1, max(spot(1, 0), spot(1, 1)) - spot(1, 1)); },
      assets);
  Matrix correlation = Matrix::Constant(assets, assets, 0.5);
  correlation.diagonal().setOnes();
  const finance::BlackScholes model(Vector::Constant(assets, 100), 0.03,
                                    std::vector<finance::Curve>(assets, 0.3), {}, correlation);
  const finance::Sensitivities risk = sensitivities(exchange, model, few_paths());
  CHECK(near(risk["spot"][0], cdf(0.15)));
  CHECK(risk["spot"].value[2] == 0);
  CHECK(near(risk["volatility"][1], 50 * phi(0.15)));
  REQUIRE(risk["correlation"].size() == 36);
  CHECK(near(risk["correlation"][0], -30 * phi(0.15)));
}

/// One contract is smoothed, and the other needs the variable that smoothing takes out of the path.
TEST_CASE("a mixed book") {
  const finance::BlackScholes model(100, 0, 0.3);
  const Contract counted(
      [](const auto& spot, const auto& pay) { pay(1, (spot(0.5) > 1) + (spot(1) > 100) >= 2); });
  const finance::Sensitivities risk =
      sensitivities({finance::European(100, 1), counted}, model, few_paths());
  CHECK(near(risk["spot"][0], cdf(0.15) + phi(0.15) / 30));
}

TEST_CASE("own models") {
  finance::Model model;
  model.parameters = {{"spot", 100}, {"volatility", 0.3}};
  model.rate = 0.05;
  model.steps_per_year = 3;
  model.start = [](const auto& p) { return finance::Model::State{p.at("spot")}; };
  model.advance = [](const auto& p, const auto& step, auto& state) {
    const Symbol sigma = p.at("volatility");
    state[0] *= exp(step.interest - sigma * sigma * step.length / 2 + sigma * step.noise[0]);
  };
  const double d = 0.095 / 0.3;
  const finance::European call(100, 1);
  const finance::Sensitivities risk = sensitivities(call, model, few_paths());
  CHECK(near(risk.price, 14.231255));
  CHECK(near(risk["volatility"][0], 100 * phi(d)));
  CHECK(near(risk["rate"][0], 100 * std::exp(-0.05) * cdf(d - 0.3)));
  CHECK(near(greeks(call, model, few_paths())[0].gamma, phi(d) / 30));
  // A path's own derivative would miss that the chance of this crash moves with its level.
  model.parameters["level"] = 0;
  model.exact = true;
  model.advance = [](const auto& p, const auto& step, auto& state) {
    state[0] *= where(step.noise[0] < p.at("level"), 0.5, 1);
  };
  CHECK(near(sensitivities(finance::European(0, 1), model, few_paths())["level"][0],
             -50 * std::exp(-0.05) * phi(0)));
  model.advance = [](const auto&, const auto& step, auto& state) {
    state[0] += 99 * step.noise[0];
  };
  CHECK(throws("stay positive", [&] { return price(call, model, few_paths()); }));
  CHECK(throws("start and advance", [&] { return price(call, finance::Model()); }));
}

TEST_CASE("mistaken contracts") {
  using Spot = Contract::Spot;
  const auto refused = [](const char* words, const std::function<Symbol(const Spot&)>& amount) {
    return throws(words, [&] {
      const Contract two([&](const Spot& spot, const auto& pay) { pay(1, amount(spot)); }, 2);
      return price(two, finance::BlackScholes(100, 0, 0.2), few_paths());
    });
  };
  CHECK(refused("future", [](const Spot& spot) { return spot(2, 0); }));
  CHECK(refused("out of range", [](const Spot& spot) { return spot(1, 2); }));
  CHECK(refused("as in spot(time, asset)", [](const Spot& spot) { return spot(1); }));
  CHECK(refused("conditions", [](const Spot& spot) { return spot(1, 0) & spot(1, 1); }));
  CHECK(refused("the model has 1", [](const Spot& spot) { return mean(spot.all(1)); }));
  Symbol kept;
  const Contract first([&](const auto& spot, const auto& pay) { pay(1, kept = spot(1)); });
  CHECK(refused("another recording", [&](const Spot& spot) { return spot(1, 0) + kept; }));
  CHECK(refused("another recording", [&](const Spot&) { return kept; }));
}

}  // namespace
