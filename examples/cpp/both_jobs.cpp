// Prices an Asian option, then fits a ratio of normalizing constants.
#include <cstdio>
#include <lowvar/lowvar.hpp>

int main() try {
  namespace finance = lowvar::finance;
  const finance::BlackScholes model(100, 0.05, 0.3);
  const finance::Asian option(120, lowvar::Vector::LinSpaced(16, 1.0 / 16, 1));
  finance::PriceOptions options;
  options.atol = 1e-5;
  options.seed = 1;
  const lowvar::Estimate price = finance::price(option, model, options);
  std::printf("price %.6f +- %.6f\n", price.value, price.standard_error);

  // 5000 draws from each of N(0, 1) and N(0, 4), whose constants differ by a factor of 2.
  lowvar::PointOptions draws;
  draws.seed = 1;
  lowvar::Vector x =
      lowvar::Normal(lowvar::Vector::Zero(1)).transform(lowvar::IID().points(10000, 1, draws));
  x.tail(5000) *= 2;
  lowvar::Matrix log_q(x.size(), 2);
  log_q << -x.array().square() / 2, -x.array().square() / 8;
  const lowvar::MeasureFit fit = lowvar::fit_measure(log_q, lowvar::Vector::Constant(2, 5000));
  const lowvar::Estimate log_ratio = fit.log_ratio(1, 0);
  std::printf("log_ratio %.4f +- %.4f\n", log_ratio.value, log_ratio.standard_error);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
