// A model and a contract that the library does not have: a commodity whose log price reverts to a
// level (Schwartz 1997), and a note that accrues a coupon while the price stays in a range.
#include <cstdio>
#include <lowvar/finance/sensitivities.hpp>

namespace finance = lowvar::finance;

finance::Model mean_reverting(double spot, double level, double speed, double volatility) {
  finance::Model model;
  model.parameters = {
      {"spot", spot}, {"level", level}, {"speed", speed}, {"volatility", volatility}};
  model.rate = 0.03;
  model.start = [](const auto& p) { return finance::Model::State{p.at("spot")}; };
  model.exact = true;  // so a step goes from one date of a contract to the next
  model.advance = [](const auto& p, const auto& step, auto& state) {
    const auto kept = exp(-p.at("speed") * step.length);
    const auto scale = sqrt((1 - kept * kept) / (2 * p.at("speed") * step.length));
    state[0] = exp(kept * log(state[0]) + (1 - kept) * log(p.at("level")) +
                   p.at("volatility") * scale * step.noise[0]);
  };
  return model;
}

finance::Contract range_accrual(double low, double high, int months) {
  return finance::Contract([=](const auto& spot, const auto& pay) {
    for (int month = 1; month <= months; ++month) {
      const auto price = spot(month / 12.0);
      pay(month / 12.0, (low < price) & (price < high));
    }
  });
}

int main() try {
  finance::PriceOptions options;
  options.seed = 1;
  const finance::Sensitivities risk =
      finance::sensitivities(range_accrual(60, 80, 12), mean_reverting(85, 70, 2, 0.4), options);
  std::printf("%-10s %8.4f +- %.4f\n", "price", risk.price.value, risk.price.standard_error);
  for (const auto& [name, each] : risk.by_parameter) {
    std::printf("%-10s %8.4f +- %.4f\n", name.c_str(), each.value[0], each.standard_error[0]);
  }
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
