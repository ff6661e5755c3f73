// Two narrow peaks in eight dimensions, whose integral is 1, from the function alone.
#include <cstdio>
#include <lowvar/integration/integrate.hpp>

int main() try {
  const auto two_peaks = [](const lowvar::Point& x) {
    const double variance = 0.05 * 0.05;
    const auto bell = [&](double centre) {
      return std::exp(-(x.array() - centre).square().sum() / (2 * variance));
    };
    return (bell(1.0 / 3) + bell(2.0 / 3)) / 2 / std::pow(2 * std::acos(-1.0) * variance, 4);
  };
  lowvar::IntegrateOptions options;
  options.rtol = 1e-4;
  options.adapt = true;
  options.seed = 1;
  const lowvar::Estimate est = lowvar::integrate(two_peaks, lowvar::UnitCube(8), options);
  std::printf("integral %.6f +- %.6f\n", est.value, est.standard_error);
  if (est.adaptation) std::printf("components %td\n", est.adaptation->masses.size());
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
