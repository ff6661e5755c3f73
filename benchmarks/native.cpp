// The C++ side of the Numba benchmark in speed.py.
#include <lowvar/integration/integrate.hpp>

extern "C" double integrate_in_cpp() {
  lowvar::IntegrateOptions options;
  options.n = 1 << 22;
  options.seed = 1;
  const auto f = [](const lowvar::Point& x) { return std::cos(std::sqrt(x.squaredNorm())); };
  return lowvar::integrate(f, lowvar::UnitCube(8), options).value;
}
