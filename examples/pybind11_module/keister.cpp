// Your own extension module on lowvar's headers: Keister's integral of cos(|x|) exp(-|x|^2).
#include <pybind11/pybind11.h>

#include <lowvar/domains/distribution.hpp>
#include <lowvar/integration/integrate.hpp>

namespace {

std::pair<double, double> integral(lowvar::Index dim, lowvar::Count n, std::uint64_t seed) {
  const double mass = std::pow(std::acos(-1.0), static_cast<double>(dim) / 2);
  const auto f = [mass](const lowvar::Point& z) {
    return mass * std::cos(std::sqrt(z.squaredNorm() / 2));
  };
  lowvar::IntegrateOptions options;
  options.n = n;
  options.seed = seed;
  const lowvar::Estimate estimate =
      lowvar::integrate(f, lowvar::Normal(lowvar::Vector::Zero(dim)), options);
  return {estimate.value, estimate.standard_error};
}

}  // namespace

PYBIND11_MODULE(keister, m) {
  m.def("integral", &integral, pybind11::call_guard<pybind11::gil_scoped_release>());
}
