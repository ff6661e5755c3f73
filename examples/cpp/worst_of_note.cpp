// A note on the worst of three assets: its price, and every risk in one pass.
#include <cstdio>
#include <lowvar/finance/sensitivities.hpp>

int main() try {
  namespace finance = lowvar::finance;
  const auto terms = [](const auto& spot, const auto& pay) {
    lowvar::Symbol alive = 1;
    lowvar::Symbol worst;
    for (int quarter = 1; quarter <= 12; ++quarter) {
      worst = min(spot.all(quarter / 4.0));
      pay(quarter / 4.0, where(alive & (worst >= 100), 100 + 2 * quarter, 0));
      alive &= worst < 100;
    }
    pay(3, where(alive, where(worst >= 60, 100, worst), 0));
  };
  const finance::Contract note(terms, 3);

  lowvar::Matrix correlation = lowvar::Matrix::Constant(3, 3, 0.5);
  correlation.diagonal().setOnes();
  const finance::BlackScholes model(lowvar::Vector::Constant(3, 100), 0.03, {0.2, 0.25, 0.3},
                                    {0.01, 0.01, 0.01}, correlation);
  finance::PriceOptions options;
  options.n = 1 << 18;
  options.seed = 1;

  const finance::Sensitivities risk = finance::sensitivities(note, model, options);
  std::printf("%-12s   %9.4f +- %.4f\n", "price", risk.price.value, risk.price.standard_error);
  for (const auto& [name, each] : risk.by_parameter) {
    for (int k = 0; k < each.size(); ++k) {
      std::printf("%-12s %d %9.4f +- %.4f\n", name.c_str(), k, each.value[k],
                  each.standard_error[k]);
    }
  }
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
